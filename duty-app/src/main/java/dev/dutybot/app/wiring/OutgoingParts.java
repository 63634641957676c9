package dev.dutybot.app.wiring;

import dev.dutybot.app.settings.Settings;
import dev.dutybot.core.holidays.OwnHolidayRefresh;
import dev.dutybot.core.holidays.OwnHolidays;
import dev.dutybot.core.outgoing.Announcer;
import dev.dutybot.core.outgoing.Dispatch;
import dev.dutybot.core.outgoing.OutgoingNotices;
import dev.dutybot.core.watch.Watcher;
import dev.dutybot.persistence.OutgoingRunner;
import dev.dutybot.persistence.Storage;
import dev.dutybot.web.outgoing.AddressRule;
import dev.dutybot.web.outgoing.HttpCarrier;

/** Everything that deals with an address that a team's admin typed, under one rule. */
public record OutgoingParts(Installation duty, AddressRule rule) {
    public static OutgoingParts of(Installation duty, Settings settings) {
        return new OutgoingParts(duty, AddressRule.allowing(settings.outgoing().allowed()));
    }

    public OutgoingNotices notices() {
        return new OutgoingNotices(
                duty.team().edits(),
                duty.team().access(),
                duty.storage().ofRosters().rosters(),
                rule,
                stores().destinations(),
                dispatch());
    }

    public OwnHolidays holidays() {
        return new OwnHolidays(duty.team().edits(), duty.team().access(), rule, stores().calendars());
    }

    public Watcher watcher() {
        return new Announcer(duty.storage().ofRosters().rosters(), stores().destinations(), dispatch());
    }

    public OutgoingRunner start() {
        Storage storage = duty.storage();
        OwnHolidayRefresh refresh = new OwnHolidayRefresh(
                storage.transactions(),
                storage.ofTeams().teams(),
                stores().calendars(),
                storage.ofCalendars().holidays(),
                address -> new WebHolidays(address.whole(), rule),
                duty.clock());
        return new OutgoingRunner(duty.database(), duty.clock(), dispatch()::attempt, refresh::run);
    }

    private Dispatch dispatch() {
        return new Dispatch(duty.storage().transactions(), stores().queue(), new HttpCarrier(rule), duty.clock());
    }

    private Storage.OfOutgoing stores() {
        return duty.storage().ofOutgoing();
    }
}
