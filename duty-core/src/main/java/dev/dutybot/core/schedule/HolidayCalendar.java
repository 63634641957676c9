package dev.dutybot.core.schedule;

import java.util.List;

/**
 * What a holiday calendar says about a range of days.
 *
 * @param holidays by date and then summary, without repeats
 * @param warnings one for each event that was skipped
 */
public record HolidayCalendar(List<Holiday> holidays, List<Problem> warnings) {
    /**
     * Copies the lists.
     *
     * @param holidays by date and then summary, without repeats
     * @param warnings one for each event that was skipped
     */
    public HolidayCalendar {
        holidays = List.copyOf(holidays);
        warnings = List.copyOf(warnings);
    }
}
