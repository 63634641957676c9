package dev.dutybot.importer.sheets.audit;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.schedule.Question;
import dev.dutybot.importer.reading.Activity;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Remarks;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.days.DatedTable;
import dev.dutybot.importer.sheets.days.Day;
import dev.dutybot.importer.sheets.days.Slot;
import dev.dutybot.importer.sheets.entries.Interpreter;
import dev.dutybot.importer.sheets.reading.Layout;
import dev.dutybot.importer.sheets.reading.Line;
import dev.dutybot.importer.sheets.reading.Reason;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.Placeholders;
import dev.dutybot.importer.sheets.words.PlainWords;
import dev.dutybot.importer.sheets.words.Struck;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Accounts for the rows and columns of a table that were not read: a question where one may matter, else a warning or nothing. */
public final class LineAudit {
    private static final int SAMPLE = 200;

    private final DatedTable dated;
    private final Table table;
    private final View view;
    private final Remarks remarks;

    public LineAudit(DatedTable dated, Remarks remarks) {
        this.dated = dated;
        this.table = dated.table();
        this.view = table.view();
        this.remarks = remarks;
    }

    /** Asks about what the reading itself leaves open. */
    public void askUnclear() {
        table.lanes().forEach((lane, line) -> {
            if (line.role() == Role.UNCLEAR && table.layout() == Layout.DAY_LIST) {
                askMeaning(lane, line, line.activity());
            } else if (line.role() == Role.UNCLEAR) {
                askRole(
                        view.lineName(lane),
                        List.of(Role.ROTAS, Role.HEADINGS, Role.MARKS),
                        Message.ASK_ROLE,
                        head(lane),
                        first(lane));
            }
        });
        for (int at : table.crossings(Role.UNCLEAR)) {
            int line = table.lanes(Role.PEOPLE).stream()
                    .filter(lane -> !view.text(lane, at).isEmpty())
                    .findFirst()
                    .orElse(view.firstLine());
            askRole(
                    view.positionName(at),
                    List.of(Role.PEOPLE, Role.ROTAS, Role.IGNORE),
                    Message.ASK_ROLE,
                    view.place(line, at),
                    view.text(line, at));
        }
    }

    private void askMeaning(int lane, Line line, @Nullable Activity likely) {
        String subject = line.heading().isEmpty() ? view.lineName(lane) + ":" + view.lineName(lane) : line.heading();
        if (line.reason() == Reason.TITLE) {
            remarks.askMeaning(
                    subject,
                    likely,
                    null,
                    Message.ASK_LIST,
                    dated.axis().place(dated.axis().first()),
                    Wording.excerpt(subject));
        } else {
            Activity own = subject.matches("[A-Z\\d]+:[A-Z\\d]+") ? null : Activity.inRota(subject);
            remarks.askMeaning(
                    subject,
                    likely,
                    own,
                    Message.ASK_COLUMN,
                    head(lane),
                    Wording.excerpt(subject),
                    Wording.excerpt(first(lane)));
        }
    }

    private void askRole(String line, List<Role> roles, Message message, Place place, String text) {
        String subject = (view.sheet().name().isEmpty() ? "" : view.sheet().name() + "!") + line;
        List<Question.Choice> choices = roles.stream()
                .map(role -> remarks.choice(
                        subject + "=" + role.code(),
                        message == Message.ASK_ROLE || role == Role.IGNORE
                                ? Message.valueOf("AS_" + role.name())
                                : Message.READ_IT))
                .toList();
        remarks.ask("role", subject, choices, null, message, place, Wording.excerpt(text));
    }

    /** Looks at what was left out, now that the file's people and marks are known. */
    public void checkLeftOut(Interpreter file) {
        table.lanes().forEach((lane, line) -> {
            if (line.role() == Role.IGNORE && line.reason() != Reason.ANSWER && table.layout() != Layout.CALENDAR) {
                checkLane(lane, line, file);
            }
        });
        if (table.layout() == Layout.CALENDAR) {
            checkCalendar(file);
        } else {
            checkCrossings(file);
        }
    }

    /** Columns of names that were taken for notes, and names that stand over the first date. */
    private void checkCalendar(Interpreter file) {
        List<Integer> rows = table.lanes(Role.PEOPLE);
        table.crossings().forEach((at, line) -> {
            boolean leftOut = line.role() == Role.IGNORE && line.reason() != Reason.ANSWER;
            List<Integer> filled = rows.stream()
                    .filter(row -> leftOut && !view.text(row, at).isEmpty())
                    .limit(SAMPLE)
                    .toList();
            List<Integer> named = filled.stream()
                    .filter(row ->
                            !Placeholders.isNumber(view.text(row, at)) && file.namesItsPeople(view.text(row, at)))
                    .toList();
            if (named.size() > 1 && 2 * named.size() > filled.size()) {
                askRole(
                        view.positionName(at),
                        List.of(Role.PEOPLE, Role.IGNORE),
                        Message.ASK_ROLE,
                        view.place(named.get(0), at),
                        view.text(named.get(0), at));
            } else if (!filled.isEmpty() && line.reason() == Reason.NOTES) {
                remarks.warn(
                        Message.SKIPPED_COLUMN,
                        view.place(filled.get(0), at),
                        Wording.excerpt(view.text(filled.get(0), at)));
            }
        });
        for (int row : table.lanes(Role.IGNORE)) {
            view.positions()
                    .filter(at -> table.lane(row).reason() != Reason.ANSWER && file.namesItsPeople(view.text(row, at)))
                    .findFirst()
                    .ifPresent(at -> remarks.warn(
                            Message.CELL_WITHOUT_DAY, view.place(row, at), Wording.excerpt(view.text(row, at))));
        }
    }

    private void checkLane(int lane, Line line, Interpreter file) {
        List<String> cells = dated.axis().across(lane, SAMPLE);
        boolean isList = table.layout() == Layout.DAY_LIST;
        String name = table.crossings(Role.PEOPLE).stream()
                .map(at -> view.text(lane, at))
                .findFirst()
                .orElse("");
        if (line.reason() == Reason.STRUCK) {
            remarks.warn(
                    Message.STRUCK_OUT,
                    head(lane),
                    Wording.excerpt(Struck.in(name).removed()));
        } else if (line.reason() == Reason.ERROR) {
            remarks.warn(Message.ERROR_OUTSIDE, head(lane), Wording.excerpt(isList ? first(lane) : name));
        } else if (isList
                && line.reason() != Reason.SIGNATURE
                && holdsOtherPeople(lane, Heading.of(line.heading()).isAside() ? 2 : 1, file)) {
            askMeaning(lane, line.because(Reason.EVIDENT), null);
        } else if (!isList
                && line.reason() != Reason.LEGEND
                && holdsMarks(cells, name.isEmpty() && continuesAPerson(lane, cells) ? 1 : 2, file)) {
            askRole(
                    view.lineName(lane),
                    List.of(Role.MARKS, Role.IGNORE),
                    name.isEmpty() ? Message.ASK_NAMELESS : Message.ASK_LEFT_OUT,
                    head(lane),
                    name.isEmpty() ? cells.get(0) : name);
        } else if ((line.reason() == Reason.NOTES || line.reason() == Reason.NO_NAME)
                && !(name.isEmpty() && cells.isEmpty())) {
            remarks.warn(
                    view.turned() ? Message.SKIPPED_COLUMN : Message.SKIPPED_ROW,
                    head(lane),
                    Wording.excerpt(name.isEmpty() ? cells.get(0) : name));
        }
    }

    /** Whether the lane mostly names the file's people, and not just the one who is on duty then. */
    private boolean holdsOtherPeople(int lane, int fewest, Interpreter file) {
        List<Integer> people = table.lanes(Role.PEOPLE);
        List<Integer> filled = dated.days().stream()
                .limit(SAMPLE)
                .map(Day::position)
                .filter(at -> !Placeholders.isNobody(view.text(lane, at)))
                .toList();
        long others = filled.stream()
                .filter(at -> !Placeholders.isNumber(view.text(lane, at)) && file.namesItsPeople(view.text(lane, at)))
                .filter(at ->
                        people.stream().noneMatch(other -> view.text(other, at).contains(view.text(lane, at))))
                .count();
        return others >= fewest && 10 * others >= 7L * filled.size();
    }

    /** Whether the lane has plain marks, right after a person who has some too. */
    private boolean continuesAPerson(int lane, List<String> cells) {
        return cells.stream().allMatch(text -> PlainWords.read(text).isPresent())
                && table.lane(lane - 1).role() == Role.MARKS
                && !dated.axis().across(lane - 1, 1).isEmpty();
    }

    private static boolean holdsMarks(List<String> cells, int fewest, Interpreter file) {
        long marks = cells.stream()
                .filter(text -> !text.matches("[\\d.,]+") && file.isMark(text))
                .count();
        return marks >= fewest && 10 * marks >= 7L * cells.size();
    }

    /** Names or marks beside something that is not a day would be lost. */
    private void checkCrossings(Interpreter file) {
        Set<Integer> days = dated.axis().slots().stream().map(Slot::position).collect(Collectors.toSet());
        List<Integer> content = table.lanes(table.layout() == Layout.GRID ? Role.MARKS : Role.PEOPLE);
        for (int position = view.firstPosition(); position < view.endPosition(); position++) {
            int at = position;
            Line crossing = table.crossings().get(at);
            if (days.contains(at)
                    || !(table.isOpen(at) || requireNonNull(crossing).reason() == Reason.NO_DAY)) {
                continue;
            }
            String label = view.text(dated.axis().line(), at);
            List<String> lost = content.stream()
                    .map(lane -> view.text(lane, at))
                    .filter(text -> !text.isEmpty() && !text.equals(label))
                    .limit(SAMPLE)
                    .toList();
            Place place = view.place(dated.axis().line(), at);
            if (lost.isEmpty()) {
                continue;
            }
            boolean belongs = table.layout() == Layout.GRID
                    ? holdsMarks(lost, 2, file)
                    : lost.stream().allMatch(file::namesItsPeople);
            if (table.isOpen(at) && !label.isEmpty()) {
                remarks.problem(Message.NO_SUCH_DAY, place, Wording.excerpt(label));
            } else if (belongs && !table.isOpen(at) && dated.axis().isUndated(at) && days.contains(at - 1)) {
                askRole(
                        view.positionName(at),
                        List.of(table.layout() == Layout.GRID ? Role.MARKS : Role.PEOPLE, Role.IGNORE),
                        Message.ASK_UNDATED,
                        place,
                        lost.get(0));
            } else {
                remarks.warn(
                        view.turned() ? Message.SKIPPED_ROW : Message.SKIPPED_COLUMN,
                        place,
                        Wording.excerpt((label + " " + lost.get(0)).strip()));
            }
        }
    }

    /** Where the lane has its heading, or else its first cell. */
    private Place head(int lane) {
        int at = Stream.of(Role.PEOPLE, Role.ROTAS)
                .flatMap(role -> table.crossings(role).stream())
                .findFirst()
                .orElse(dated.axis().first().position());
        return view.place(lane, at);
    }

    private String first(int lane) {
        return dated.axis().across(lane, 1).stream().findFirst().orElse("");
    }
}
