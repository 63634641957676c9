package dev.dutybot.core.holidays;

import dev.dutybot.core.roster.Days;
import dev.dutybot.core.schedule.HolidayCalendar;

/** The port to a holiday calendar on the web. */
public interface HolidaySource {
    String addressHash();

    HolidayCalendar read(Days days) throws Unavailable;

    /** Its message names the cause, and never the address. */
    final class Unavailable extends Exception {
        private static final long serialVersionUID = 1L;

        public Unavailable(String cause) {
            super(cause, null, false, false);
        }
    }
}
