package dev.dutybot.app.wiring;

import dev.dutybot.app.settings.HolidaySettings;
import dev.dutybot.core.feeds.Feeds;
import dev.dutybot.core.holidays.HolidayRefresh;
import dev.dutybot.core.holidays.Holidays;
import dev.dutybot.core.team.Access;
import dev.dutybot.persistence.Storage;
import dev.dutybot.web.outgoing.AddressRule;

/** The use cases about holidays and feeds. */
public record CalendarParts(Holidays holidays, Feeds feeds) {
    public static CalendarParts of(Installation duty) {
        Storage storage = duty.storage();
        Access access = duty.team().access();
        return new CalendarParts(
                new Holidays(access, storage.ofCalendars().holidays()),
                new Feeds(
                        duty.team().edits(),
                        access,
                        storage.ofCalendars().feeds(),
                        storage.ofRosters().rosters(),
                        duty.clock()));
    }

    public static HolidayRefresh refresh(Installation duty, HolidaySettings settings) {
        Storage storage = duty.storage();
        return new HolidayRefresh(
                storage.transactions(),
                storage.ofTeams().teams(),
                storage.ofCalendars().holidays(),
                settings.url()
                        .map(url -> new WebHolidays(url.toString(), AddressRule.ANYWHERE))
                        .orElse(null),
                duty.clock());
    }
}
