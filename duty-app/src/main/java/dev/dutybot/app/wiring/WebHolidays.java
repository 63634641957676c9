package dev.dutybot.app.wiring;

import dev.dutybot.core.Tokens;
import dev.dutybot.core.holidays.HolidaySource;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.schedule.HolidayCalendar;
import dev.dutybot.importer.DutyScheduleParseError;
import dev.dutybot.importer.HolidayCalendars;
import dev.dutybot.web.outgoing.AddressRule;
import dev.dutybot.web.outgoing.DownloadFailure;
import dev.dutybot.web.outgoing.Downloads;
import java.time.Duration;
import java.util.Locale;

/** Core's holiday source: the web module's download, read by the importer. */
final class WebHolidays implements HolidaySource {
    private final Downloads downloads;
    private final String address;

    WebHolidays(String address, AddressRule rule) {
        this.downloads = new Downloads(5, Duration.ofSeconds(30), rule);
        this.address = address;
    }

    @Override
    public String addressHash() {
        return Tokens.hash(address);
    }

    @Override
    public HolidayCalendar read(Days days) throws Unavailable {
        try {
            return HolidayCalendars.parse(downloads.get(address), days.first(), days.last(), Locale.ENGLISH);
        } catch (DownloadFailure | DutyScheduleParseError e) {
            throw new Unavailable(String.valueOf(e.getMessage()));
        }
    }
}
