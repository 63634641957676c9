package dev.dutybot.core.holidays;

import dev.dutybot.core.outgoing.Addresses;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import java.util.Map;
import java.util.Optional;

/** An admin gives the team a holiday calendar in place of the installation's. */
public record OwnHolidays(TeamEdits edits, Access access, Addresses addresses, OwnCalendars calendars) {
    public Optional<OwnCalendars.Own> of(Actor actor, TeamId team) {
        access.require(actor, team, Role.ADMIN);
        return calendars.of(team);
    }

    public void set(Actor actor, TeamId team, String typed) {
        edits.run(actor, team, Role.ADMIN, edit -> {
            Addresses.Address address =
                    addresses.accept(team, typed.strip().replaceFirst("(?i)^webcals?://", "https://"));
            Map<String, String> before = describe(team);
            calendars.set(team, address);
            edit.record("set_holiday_calendar", before, describe(team));
        });
    }

    public void remove(Actor actor, TeamId team) {
        edits.run(actor, team, Role.ADMIN, edit -> {
            Map<String, String> before = describe(team);
            if (!before.isEmpty()) {
                calendars.remove(team);
                edit.record("remove_holiday_calendar", before, Map.of());
            }
        });
    }

    private Map<String, String> describe(TeamId team) {
        return calendars
                .of(team)
                .map(it -> Map.of("address", it.address().label()))
                .orElse(Map.of());
    }
}
