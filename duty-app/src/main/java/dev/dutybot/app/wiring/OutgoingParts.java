package dev.dutybot.app.wiring;

import dev.dutybot.app.settings.Settings;
import dev.dutybot.core.holidays.OwnHolidayRefresh;
import dev.dutybot.core.holidays.OwnHolidays;
import dev.dutybot.core.outgoing.Addresses;
import dev.dutybot.core.outgoing.Announcer;
import dev.dutybot.core.outgoing.Dispatch;
import dev.dutybot.core.outgoing.OutgoingNotices;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.core.watch.Watcher;
import dev.dutybot.persistence.OutgoingRunner;
import dev.dutybot.persistence.Storage;
import dev.dutybot.web.http.Network;
import dev.dutybot.web.outgoing.AddressRule;
import dev.dutybot.web.outgoing.HttpCarrier;
import java.util.List;

/** Everything that deals with an address that a team's admin typed. */
public record OutgoingParts(Installation duty, List<Network> allowed) {
    public static OutgoingParts of(Installation duty, Settings settings) {
        return new OutgoingParts(duty, settings.outgoing().allowed());
    }

    public OutgoingNotices notices() {
        return new OutgoingNotices(
                duty.team().edits(),
                duty.team().access(),
                duty.storage().ofRosters().rosters(),
                this::accept,
                stores().destinations(),
                dispatch());
    }

    public OwnHolidays holidays() {
        return new OwnHolidays(duty.team().edits(), duty.team().access(), this::accept, stores().calendars());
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
                own -> new WebHolidays(own.address().whole(), rule(own.team())),
                duty.clock());
        return new OutgoingRunner(duty.database(), duty.clock(), dispatch()::attempt, refresh::run);
    }

    private Addresses.Address accept(TeamId team, String typed) {
        return rule(team).accept(typed);
    }

    /** Anyone can become the admin of a team that is signed up for, so the operator's networks stay closed to it. */
    private AddressRule rule(TeamId id) {
        boolean trusted = duty.storage()
                .ofTeams()
                .teams()
                .find(id)
                .filter(team -> !team.tenancy().signedUp())
                .isPresent();
        return AddressRule.allowing(trusted ? allowed : List.of());
    }

    private Dispatch dispatch() {
        return new Dispatch(duty.storage().transactions(), stores().queue(), new HttpCarrier(this::rule), duty.clock());
    }

    private Storage.OfOutgoing stores() {
        return duty.storage().ofOutgoing();
    }
}
