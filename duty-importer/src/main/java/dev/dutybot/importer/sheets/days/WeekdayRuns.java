package dev.dutybot.importer.sheets.days;

import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.sheets.words.CalendarWords;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.table.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Weeks that are headed by their weekdays, with a date on only one of them or in a title such as "Week of 1 March". */
public final class WeekdayRuns {
    private static final int FEWEST = 3;
    private static final int TITLE_ROWS = 4;
    private static final int TITLE_COLUMNS = 60;

    private WeekdayRuns() {}

    /** The days of every such week on the line; none unless each has its date. */
    public static Axis on(View view, int line, DayLabels labels, boolean fromTitles) {
        List<Slot> slots = new ArrayList<>();
        List<int[]> run = new ArrayList<>();
        for (int position = view.firstPosition(); position <= view.endPosition(); position++) {
            String text = view.text(line, position);
            DayLabel label = labels.of(text, view.sheet());
            int bits = label != null ? label.weekdays() : text.length() > 1 ? CalendarWords.weekdays(text) : 0;
            int day = Integer.bitCount(bits) == 1 ? Integer.numberOfTrailingZeros(bits) : -1;
            int step = run.isEmpty() || day < 0 ? 0 : Math.floorMod(day - run.get(run.size() - 1)[1], 7);
            if ((day < 0 && !text.isEmpty()) || step > 3 || position == view.endPosition()) {
                List<Slot> dated = dated(view, line, run, labels, fromTitles);
                if (dated.isEmpty() && run.size() >= FEWEST) {
                    return new Axis(view, line, List.of());
                }
                slots.addAll(dated);
                run.clear();
            }
            if (day >= 0) {
                run.add(new int[] {position, day, run.isEmpty() ? 0 : run.get(run.size() - 1)[2] + step});
            }
        }
        return new Axis(view, line, slots);
    }

    /** @param run for each cell its position, its weekday, and how many days it is after the first */
    private static List<Slot> dated(View view, int line, List<int[]> run, DayLabels labels, boolean fromTitles) {
        if (run.size() < FEWEST || run.get(run.size() - 1)[2] < FEWEST - 1) {
            return List.of();
        }
        List<int[]> written = run.stream()
                .filter(cell -> labels.at(view, line, cell[0]) != null)
                .toList();
        DayLabel label = written.isEmpty() ? null : labels.at(view, line, written.get(0)[0]);
        int[] anchor = written.isEmpty() ? run.get(0) : written.get(0);
        if (written.isEmpty() && fromTitles) {
            label = title(view, line, run.get(0)[0], labels);
        }
        if (label == null || 2 * written.size() > run.size()) {
            return List.of();
        }
        DayLabel date = label.withoutEnd();
        return run.stream()
                .map(cell -> new Slot(
                        line,
                        cell[0],
                        date,
                        null,
                        1 << anchor[1],
                        cell[2] - anchor[2],
                        written.isEmpty() ? Slot.Origin.TITLE : Slot.Origin.WRITTEN))
                .toList();
    }

    /** The nearest date above the run. Whether it falls on the run's first weekday is checked once it has its year. */
    private static @Nullable DayLabel title(View view, int line, int position, DayLabels labels) {
        Sheet sheet = view.sheet();
        int top = view.row(line, position);
        for (int row = top; row >= Math.max(0, top - TITLE_ROWS); row--) {
            for (int column = 0; column < Math.min(sheet.width(), TITLE_COLUMNS); column++) {
                Optional<DayLabel> date =
                        Titles.dates(sheet.text(row, column), sheet).findFirst();
                if (date.isPresent()) {
                    return date.get();
                }
            }
        }
        DayLabel named = labels.of(sheet.name(), sheet);
        return named != null && !named.isBare()
                ? named
                : Titles.dates(sheet.name(), sheet).findFirst().orElse(null);
    }
}
