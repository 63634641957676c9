package dev.dutybot.core.holidays;

import dev.dutybot.core.schedule.Holiday;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Tells days off from working days. Listed days and weekends are off. But where a calendar lists nearly all of a
 * year's weekends, as a production calendar does, a weekend day that it leaves out is a working day.
 */
public final class DaysOff {
    /** Of about 104. School holidays reach 40, and a production calendar leaves out a handful. */
    private static final int NEARLY_ALL_WEEKEND_DAYS = 85;

    private final Set<LocalDate> listed;
    private final Map<Integer, Long> weekendDaysByYear;

    /** Takes the holidays of whole years. */
    DaysOff(List<Holiday> holidays) {
        listed = holidays.stream().map(Holiday::date).collect(Collectors.toUnmodifiableSet());
        weekendDaysByYear = listed.stream()
                .filter(DaysOff::isWeekend)
                .collect(Collectors.groupingBy(LocalDate::getYear, Collectors.counting()));
    }

    public boolean includes(LocalDate day) {
        return listed.contains(day)
                || (isWeekend(day) && weekendDaysByYear.getOrDefault(day.getYear(), 0L) < NEARLY_ALL_WEEKEND_DAYS);
    }

    private static boolean isWeekend(LocalDate day) {
        return day.getDayOfWeek() == DayOfWeek.SATURDAY || day.getDayOfWeek() == DayOfWeek.SUNDAY;
    }
}
