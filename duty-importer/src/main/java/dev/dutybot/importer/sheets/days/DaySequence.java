package dev.dutybot.importer.sheets.days;

import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Remarks;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.words.CalendarWords;
import dev.dutybot.importer.table.Sheet;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Checks that days follow each other as a calendar's do. */
final class DaySequence {
    /** A step this long is likelier a mistyped year than a gap. */
    static final int FAR_DAYS = 300;

    private final Axis axis;
    private final Remarks remarks;

    DaySequence(Axis axis, Remarks remarks) {
        this.axis = axis;
        this.remarks = remarks;
    }

    /** Whether no two sheets share more than a few lead-in days. */
    static boolean sheetsFollowEachOther(List<DatedTable> tables) {
        Map<Sheet, TreeSet<LocalDate>> bySheet = new LinkedHashMap<>();
        for (DatedTable table : tables) {
            table.days()
                    .forEach(day -> bySheet.computeIfAbsent(table.axis().view().sheet(), sheet -> new TreeSet<>())
                            .add(day.date()));
        }
        List<TreeSet<LocalDate>> sheets = List.copyOf(bySheet.values());
        for (int i = 0; i < sheets.size(); i++) {
            for (int j = 0; j < sheets.size(); j++) {
                int shared = sheets.get(i)
                        .subSet(sheets.get(j).first(), true, sheets.get(j).last(), true)
                        .size();
                if (i != j && 2 * shared > sheets.get(i).size()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A day number with no month of its own may fall only at a month's end. */
    void checkDrop(Slot slot, int drop) {
        if (drop > 0 && drop < Axis.NEW_MONTH_DROP) {
            outOfOrder(slot);
        }
    }

    void check(List<Day> all) {
        List<Day> days = all.stream()
                .filter(day -> day.slot().origin() != Slot.Origin.CONTINUED)
                .toList();
        checkWeekdays(days);
        checkStrays(days);
        checkSwaps(days);
    }

    private void checkWeekdays(List<Day> days) {
        List<Day> misfits = days.stream()
                .filter(day -> day.slot().weekdays() != 0
                        && !CalendarWords.fits(
                                day.slot().weekdays(),
                                day.date().minusDays(day.slot().shift()).getDayOfWeek()))
                .toList();
        if (!misfits.isEmpty()) {
            Day day = misfits.get(0);
            if (day.slot().origin() == Slot.Origin.TITLE) {
                remarks.problem(
                        Message.WEEK_WITHOUT_DATE,
                        axis.place(day.slot()),
                        day.date().toString());
            }
            remarks.warn(
                    Message.WRONG_WEEKDAY, axis.place(day.slot()), day.date().toString(), misfits.size());
        }
    }

    /** A mistyped month or year would stretch the file's range, and an import would clear all the days between. */
    private void checkStrays(List<Day> days) {
        long[] steps = IntStream.range(1, days.size())
                .mapToLong(i ->
                        days.get(i).date().toEpochDay() - days.get(i - 1).date().toEpochDay())
                .toArray();
        if (10 * LongStream.of(steps).filter(step -> Math.abs(step) <= 7).count() < 6L * steps.length
                || steps.length < 3) {
            return;
        }
        // In a list that is not in order of days, only a wrong year stands out.
        int far =
                LongStream.of(steps).filter(step -> step < 0).count() > Math.max(3, steps.length / 30) ? FAR_DAYS : 21;
        for (int i = 0; i < days.size(); i++) {
            boolean stray;
            if (i == 0 || i == steps.length) {
                int next = i == 0 ? 0 : i - 1;
                stray = Math.abs(steps[next]) > FAR_DAYS && Math.abs(steps[i == 0 ? 1 : next - 1]) <= FAR_DAYS;
            } else {
                stray = Math.abs(steps[i - 1]) > far
                        && Math.abs(steps[i]) > far
                        && Math.abs(steps[i - 1] + steps[i]) <= 14;
            }
            if (stray) {
                outOfOrder(days.get(i).slot());
            }
        }
    }

    /** A spreadsheet set to another country swaps day and month up to the 12th, so those days step by months. */
    private void checkSwaps(List<Day> days) {
        boolean daily = IntStream.range(1, days.size())
                .anyMatch(i -> days.get(i).date().getDayOfMonth() > 12
                        && days.get(i - 1).date().plusDays(1).equals(days.get(i).date()));
        IntStream.range(2, daily ? days.size() : 0)
                .filter(i -> days.get(i).date().getDayOfMonth() <= 12
                        && days.get(i - 2)
                                .date()
                                .plusMonths(1)
                                .equals(days.get(i - 1).date())
                        && days.get(i - 1)
                                .date()
                                .plusMonths(1)
                                .equals(days.get(i).date()))
                .findFirst()
                .ifPresent(i -> {
                    Slot slot = days.get(i - 1).slot();
                    remarks.problem(Message.NO_SUCH_DAY, axis.place(slot), Wording.excerpt(axis.text(slot)));
                });
    }

    private void outOfOrder(Slot slot) {
        remarks.problem(Message.DAY_OUT_OF_ORDER, axis.place(slot), Wording.excerpt(axis.text(slot)));
    }
}
