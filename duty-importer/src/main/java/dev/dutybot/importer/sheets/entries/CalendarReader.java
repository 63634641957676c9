package dev.dutybot.importer.sheets.entries;

import dev.dutybot.importer.reading.Activity;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.days.CalendarCells;
import dev.dutybot.importer.sheets.days.DatedTable;
import dev.dutybot.importer.sheets.days.Day;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.sheets.words.Placeholders;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads a table in which a cell of names belongs to the nearest date above it, or else to its sheet's name. */
final class CalendarReader {
    private final DatedTable dated;
    private final Table table;
    private final View view;
    private final Interpreter.Parts parts;
    private final Map<Integer, NavigableMap<Integer, Day>> days = new HashMap<>();
    private final List<Integer> open;
    /** How many columns a day has; all of them where each date heads a block. */
    private int width = Integer.MAX_VALUE;

    CalendarReader(DatedTable dated, Interpreter.Parts parts) {
        this.dated = dated;
        this.table = dated.table();
        this.view = table.view();
        this.parts = parts;
        this.open = view.positions().filter(table::isOpen).boxed().toList();
        for (Day day : dated.days()) {
            NavigableMap<Integer, Day> row = days.computeIfAbsent(day.slot().line(), line -> new TreeMap<>());
            Day before = row.isEmpty() ? null : row.lastEntry().getValue();
            if (before == null || !before.date().equals(day.date())) {
                row.put(day.position(), day);
                width = before == null ? width : Math.min(width, day.position() - before.position());
            }
        }
    }

    void read() {
        dated.days()
                .forEach(day -> parts.entries()
                        .cover(day.date(), last(day), dated.axis().place(day.slot())));
        NavigableMap<Integer, Day> row = days.getOrDefault(-1, Collections.emptyNavigableMap());
        boolean several = open.stream()
                        .filter(at -> table.lanes(Role.PEOPLE).stream()
                                .anyMatch(line -> !view.text(line, at).isEmpty()))
                        .limit(2)
                        .count()
                > 1;
        int headings = -1;
        int labelled = -1;
        for (int line = view.firstLine(); line < view.endLine(); line++) {
            int own = line;
            switch (table.lane(line).role()) {
                case DATES -> {
                    row = days.getOrDefault(line, Collections.emptyNavigableMap());
                    labelled = -1;
                    row.values()
                            .forEach(day -> add(
                                    CalendarCells.rest(view.text(own, day.position()), view.sheet(), parts.labels()),
                                    Activity.PLAIN,
                                    day,
                                    own,
                                    day.position()));
                }
                case ROTAS, HOURS -> headings = line;
                case PEOPLE -> {
                    labelled = Stream.of(Role.ROTAS, Role.HOURS)
                                    .flatMap(role -> table.crossings(role).stream())
                                    .anyMatch(at -> !view.text(own, at).isEmpty())
                            ? line
                            : labelled;
                    readNames(line, row, headings, labelled, several);
                }
                default -> {}
            }
        }
    }

    /** @param several whether there is more than one column of names, so that each has a rota of its own */
    private void readNames(int line, NavigableMap<Integer, Day> row, int headings, int labelled, boolean several) {
        for (int at : open) {
            String text = view.text(line, at);
            if (text.isEmpty()) {
                continue;
            }
            Map.Entry<Integer, Day> above = width == Integer.MAX_VALUE ? row.firstEntry() : row.floorEntry(at);
            if (above == null || at - above.getKey() >= width) {
                parts.remarks().warn(Message.CELL_WITHOUT_DAY, view.place(line, at), Wording.excerpt(text));
                continue;
            }
            String heading = view.text(headings, at);
            List<Activity> column = several
                    ? parts.clocks().label(heading, view.place(Math.max(0, headings), at))
                    : parts.clocks().inHeading(heading, view.place(Math.max(0, headings), at));
            List<Activity> around = Activity.within(
                    column, labelled < 0 ? Activity.PLAIN : LaneLabels.of(table, labelled, true, parts.clocks()));
            add(text, around, above.getValue(), line, at);
        }
    }

    private void add(String text, List<Activity> around, Day day, int line, int position) {
        if (Placeholders.isDitto(text)) {
            parts.remarks().warn(Message.NAME_IN_DOUBT, view.place(line, position), text);
        } else if (!text.isEmpty()
                && !parts.answers().options().answers("person").isEmpty()) {
            Legend.Mark mark = parts.legend().within(around, parts.legend().mark(text, view, line, position));
            parts.owner(view.place(line, position))
                    .forEach(person -> parts.entries().add(person, day.date(), last(day), mark, view, line, position));
        } else if (!text.isEmpty()) {
            parts.addNames(text, around, day.date(), last(day), view, line, position);
        }
    }

    private static LocalDate last(Day day) {
        return day.until() == null || day.until().isBefore(day.date()) ? day.date() : day.until();
    }
}
