package dev.dutybot.importer.sheets.days;

import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Remarks;
import dev.dutybot.importer.sheets.reading.Period;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How many days each row or column of a table stands for. */
public final class Spans {
    private static final int WEEK = 7;
    private static final int LONGEST_WEEK = 10;

    private Spans() {}

    /**
     * The last day of each.
     *
     * @param ends the end that is written for each day, or null
     */
    public static List<LocalDate> of(
            Axis axis, List<Day> days, Period each, Function<Day, @Nullable LocalDate> ends, Remarks remarks) {
        TreeSet<LocalDate> starts = days.stream().map(Day::date).collect(Collectors.toCollection(TreeSet::new));
        List<LocalDate> written = days.stream()
                .filter(day -> !day.date().equals(ends.apply(day)))
                .flatMap(day -> Stream.ofNullable(ends.apply(day)))
                .toList();
        // Where one row ends on the day that the next starts, that day is the handover and belongs to the next.
        boolean handsOver = 2 * written.stream().filter(starts::contains).count() >= Math.max(1, written.size() - 1);
        List<LocalDate> lasts = new ArrayList<>();
        boolean told = false;
        for (Day day : days) {
            LocalDate end = ends.apply(day);
            LocalDate last = day.date();
            if (end != null && end.isBefore(last)) {
                remarks.problem(Message.BAD_END, axis.place(day.slot()));
            } else if (end != null) {
                last = handsOver && end.isAfter(last) ? end.minusDays(1) : end;
            } else if (each == Period.WEEK || each == Period.FORTNIGHT) {
                LocalDate next = starts.higher(last);
                last = each == Period.WEEK && next != null && !next.isAfter(last.plusDays(LONGEST_WEEK))
                        ? next.minusDays(1)
                        : last.plusDays((each == Period.WEEK ? WEEK : 2 * WEEK) - 1);
                if (each == Period.WEEK) {
                    remarks.warnOnce(Message.READ_AS_WEEKS, axis.place(day.slot()));
                } else if (!told) {
                    remarks.warn(Message.READ_AS_FORTNIGHTS, axis.place(day.slot()));
                }
                told = true;
            }
            lasts.add(last);
        }
        return lasts;
    }
}
