package dev.dutybot.importer.sheets;

import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.importer.reading.Answers;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Remarks;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.days.DayLabels;
import dev.dutybot.importer.sheets.days.Timeline;
import dev.dutybot.importer.sheets.layout.Proposal;
import dev.dutybot.importer.sheets.reading.Layout;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.table.Workbook;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which of a workbook's sheets to read. */
final class SheetChoice {
    private final Answers answers;
    private final Remarks remarks;

    SheetChoice(Answers answers, Remarks remarks) {
        this.answers = answers;
        this.remarks = remarks;
    }

    List<Workbook.Tab> wanted(List<Workbook.Tab> tabs) {
        String name = answers.options().sheet().orElse("*");
        return name.equals("*") ? tabs.stream().filter(tab -> !tab.hidden()).toList() : List.of(named(name, tabs));
    }

    Workbook.Tab named(String name, List<Workbook.Tab> tabs) {
        return tabs.stream()
                .filter(tab -> tab.name().equals(name))
                .findFirst()
                .or(() -> tabs.stream()
                        .filter(tab -> Names.key(tab.name()).equals(Names.key(name)))
                        .findFirst())
                .orElseThrow(() -> remarks.findings()
                        .refuse(
                                Message.NO_SUCH_SHEET,
                                Place.FILE,
                                Wording.excerpt(name),
                                listed(tabs.stream().map(Workbook.Tab::name))));
    }

    private static String listed(Stream<String> names) {
        return names.map(Wording::excerpt).collect(Collectors.joining(", "));
    }

    /** Beside a grid or a list, a sheet with one date over some names is a list of the staff or a cover page. */
    static List<Proposal> rosters(List<Proposal> found) {
        Predicate<Proposal> oneDay = it -> it.layout() == Layout.CALENDAR
                && it.tables().size() == 1
                && it.tables().get(0).lanes(Role.DATES).size() <= 1;
        return 2 * found.stream().filter(oneDay).count() > found.size() + 1L
                        || found.stream().allMatch(oneDay)
                ? found
                : found.stream().filter(oneDay.negate()).toList();
    }

    /** Sheets are read as one when they are of one kind and follow each other, as months do. */
    void checkThatTheyBelongTogether(List<Proposal> found, DayLabels labels) {
        boolean oneKind = found.stream()
                        .map(it -> List.of(it.layout(), it.absences()))
                        .distinct()
                        .count()
                == 1;
        List<Table> tables = found.stream().flatMap(it -> it.tables().stream()).toList();
        if (found.size() == 1
                || (oneKind
                        && (answers.options().sheet().isPresent()
                                || Timeline.areConsecutive(tables, labels, answers.options())))) {
            return;
        }
        List<Question.Choice> choices = new ArrayList<>();
        found.forEach(it -> choices.add(new Question.Choice(
                it.sheet().name(), Wording.excerpt(it.sheet().name()))));
        if (oneKind) {
            choices.add(remarks.choice("*", Message.ALL_SHEETS));
        }
        remarks.ask(
                "sheet",
                null,
                choices,
                null,
                Message.ASK_SHEET,
                Place.FILE,
                listed(found.stream().map(it -> it.sheet().name())));
        remarks.findings().refuseIfAny();
    }
}
