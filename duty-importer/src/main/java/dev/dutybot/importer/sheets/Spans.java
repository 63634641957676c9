package dev.dutybot.importer.sheets;

import dev.dutybot.importer.reading.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How many days each row or column of a table stands for. */
final class Spans {
    private static final int WEEK = 7;
    private static final int LONGEST_WEEK = 10;

    private Spans() {}

    /**
     * The last day of each.
     *
     * @param ends the end that is written for each day, or null
     */
    static List<LocalDate> of(DatedBlock table, Function<DatedBlock.Day, @Nullable LocalDate> ends, Remarks remarks) {
        TreeSet<LocalDate> starts =
                table.days().stream().map(DatedBlock.Day::date).collect(Collectors.toCollection(TreeSet::new));
        long weekly = starts.stream()
                .filter(date -> date.plusDays(WEEK).equals(starts.higher(date)))
                .count();
        boolean close = starts.stream().anyMatch(date -> starts.contains(date.plusDays(1)));
        boolean weeks = !close
                && ((weekly > 0 && 2 * weekly >= starts.size() - 1L)
                        || table.block().isHeadedWeeks());
        // Without a heading that says so, dates a fortnight apart are as likely every other Saturday.
        boolean fortnights = table.block().isHeadedStarts()
                && starts.size() > 2
                && starts.headSet(starts.last()).stream()
                        .allMatch(date -> date.plusDays(2 * WEEK).equals(starts.higher(date)));
        List<LocalDate> written = table.days().stream()
                .filter(day -> !day.date().equals(ends.apply(day)))
                .flatMap(day -> Stream.ofNullable(ends.apply(day)))
                .toList();
        // Where one row ends on the day that the next starts, that day is the handover and belongs to the next.
        boolean handsOver = 2 * written.stream().filter(starts::contains).count() >= Math.max(1, written.size() - 1);
        List<LocalDate> lasts = new ArrayList<>();
        boolean told = false;
        for (DatedBlock.Day day : table.days()) {
            LocalDate end = ends.apply(day);
            LocalDate last = day.date();
            if (end != null && end.isBefore(last)) {
                remarks.problem(Message.BAD_END, table.block().axis().place(day.slot()));
            } else if (end != null) {
                last = handsOver && end.isAfter(last) ? end.minusDays(1) : end;
            } else if (fortnights && day.slot().label().time() == null) {
                last = last.plusDays(2 * WEEK - 1);
                if (!told) {
                    remarks.warn(
                            Message.READ_AS_FORTNIGHTS, table.block().axis().place(day.slot()));
                }
                told = true;
            } else if (weeks) {
                LocalDate next = starts.higher(last);
                last = next != null && !next.isAfter(last.plusDays(LONGEST_WEEK))
                        ? next.minusDays(1)
                        : last.plusDays(WEEK - 1);
                if (!told) {
                    remarks.warn(Message.READ_AS_WEEKS, table.block().axis().place(day.slot()));
                }
                told = true;
            }
            lasts.add(last);
        }
        return lasts;
    }
}
