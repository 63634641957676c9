package dev.dutybot.importer.sheets;

import dev.dutybot.core.schedule.Question;
import dev.dutybot.importer.names.NameAudit;
import dev.dutybot.importer.reading.Activity;
import dev.dutybot.importer.reading.Answers;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Remarks;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.days.DatedTable;
import dev.dutybot.importer.sheets.days.DayLabels;
import dev.dutybot.importer.sheets.layout.Periods;
import dev.dutybot.importer.sheets.layout.Proposal;
import dev.dutybot.importer.sheets.reading.Layout;
import dev.dutybot.importer.sheets.reading.Period;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.Term;
import dev.dutybot.importer.table.Sheet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The other ways to read a file, each put as what it would give. */
final class OtherReadings {
    private static final List<String> LAYOUTS =
            List.of("grid-across", "grid-down", "day-list-down", "day-list-across", "calendar");
    private static final int PEOPLE_NAMED = 3;

    private final Answers answers;
    private final DayLabels labels;
    private final Remarks remarks;

    OtherReadings(Answers answers, DayLabels labels, Remarks remarks) {
        this.answers = answers;
        this.labels = labels;
        this.remarks = remarks;
    }

    /** Asks which of two readings that score alike has the team's people. */
    static void askBetween(Proposal proposal, Remarks remarks) {
        String own = people(proposal.tables());
        String rival = people(proposal.rival());
        if (!rival.isEmpty() && !own.isEmpty()) {
            List<Question.Choice> choices = List.of(
                    new Question.Choice(proposal.tables().get(0).kind(), own),
                    new Question.Choice(proposal.rival().get(0).kind(), rival));
            remarks.ask(
                    "layout",
                    null,
                    choices,
                    null,
                    Message.ASK_LAYOUT,
                    proposal.tables().get(0).region().place(),
                    own,
                    rival);
        }
    }

    private static String people(List<Table> tables) {
        return String.join(", ", Proposal.people(tables, PEOPLE_NAMED));
    }

    /** @param tabs the names of a workbook's visible sheets */
    List<Question> of(List<Sheet> sheets, List<Table> tables, List<DatedTable> dated, List<String> tabs) {
        List<Question> questions = new ArrayList<>();
        Sheet sheet = tables.isEmpty()
                ? sheets.stream().findFirst().orElse(null)
                : tables.get(0).view().sheet();
        if (sheet != null) {
            add(questions, "layout", Message.OTHER_PEOPLE, layouts(sheet, people(tables)));
        }
        for (Map.Entry<String, String> answer : answers.used()) {
            switch (answer.getKey() + " " + answer.getValue()) {
                case "date-order dmy" ->
                    add(
                            questions,
                            "date-order",
                            Message.OTHER_DATES,
                            List.of(remarks.choice("mdy", Message.MONTH_FIRST)));
                case "date-order mdy" ->
                    add(
                            questions,
                            "date-order",
                            Message.OTHER_DATES,
                            List.of(remarks.choice("dmy", Message.DAY_FIRST)));
                case "pairs one" ->
                    add(questions, "pairs", Message.OTHER_PAIRS, List.of(remarks.choice("two", Message.TWO_PEOPLE)));
                case "pairs two" ->
                    add(questions, "pairs", Message.OTHER_PAIRS, List.of(remarks.choice("one", Message.ONE_PERSON)));
                default ->
                    add(
                            questions,
                            "year",
                            Message.OTHER_YEAR,
                            answer.getKey().equals("year")
                                            && answers.options().month().isEmpty()
                                    ? years(Integer.parseInt(answer.getValue()))
                                    : List.of());
            }
        }
        dated.stream()
                .findFirst()
                .filter(Periods::mayBeWeeks)
                .ifPresent(first -> add(
                        questions,
                        "each",
                        Message.OTHER_PERIOD,
                        List.of(
                                first.table().each() == Period.DAY
                                        ? remarks.choice("week", Message.EACH_WEEK)
                                        : remarks.choice("day", Message.EACH_DAY))));
        if (tables.stream().anyMatch(table -> table.layout() == Layout.GRID)) {
            boolean onDuty = answers.blank().filter(Activity::isDuty).isPresent();
            add(
                    questions,
                    "code",
                    Message.OTHER_BLANK,
                    List.of(
                            onDuty
                                    ? remarks.choice("=ignore", Message.IGNORE)
                                    : remarks.choice("=duty", Message.DUTY)));
        }
        Set<String> read =
                tables.stream().map(table -> table.view().sheet().name()).collect(Collectors.toSet());
        add(
                questions,
                "sheet",
                Message.OTHER_SHEET,
                tabs.stream()
                        .filter(tab -> !read.equals(Set.of(tab)) && tabs.size() > 1)
                        .map(tab -> new Question.Choice(tab, Wording.excerpt(tab)))
                        .toList());
        return questions;
    }

    private static boolean arePeople(List<String> names) {
        return 2
                        * names.stream()
                                .filter(name -> name.length() < 2
                                        || NameAudit.isNoName(name, true)
                                        || Heading.of(name) != Heading.OTHER
                                        || Term.MARK.fits(name))
                                .count()
                < names.size();
    }

    private static List<Question.Choice> years(int year) {
        return Stream.of(year - 1, year + 1)
                .map(other -> new Question.Choice(other.toString(), other.toString()))
                .toList();
    }

    private List<Question.Choice> layouts(Sheet sheet, String own) {
        Set<String> seen = new HashSet<>(List.of(own, ""));
        List<Question.Choice> choices = new ArrayList<>();
        for (String layout : LAYOUTS) {
            String people = new SheetSearch(new Answers(answers.options()), labels, null, layout)
                    .sample(sheet)
                    .filter(it -> arePeople(Proposal.people(it.tables(), PEOPLE_NAMED)))
                    .map(it -> people(it.tables()))
                    .orElse("");
            if (seen.add(people)) {
                choices.add(new Question.Choice(layout, people));
            }
        }
        return choices;
    }

    private void add(List<Question> questions, String option, Message message, List<Question.Choice> choices) {
        if (!choices.isEmpty()) {
            questions.add(
                    new Question(option, option.equals("code") ? "" : null, remarks.say(message), null, choices, null));
        }
    }
}
