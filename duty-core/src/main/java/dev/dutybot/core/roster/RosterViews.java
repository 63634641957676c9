package dev.dutybot.core.roster;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reading a team's roster, for anyone with a role in it. A null rota stands for all of them. */
public final class RosterViews {
    private final Access access;
    private final Rosters rosters;

    public RosterViews(Access access, Rosters rosters) {
        this.access = access;
        this.rosters = rosters;
    }

    public OnDuty onDuty(Actor actor, TeamId team, Instant at, @Nullable String rota) {
        access.require(actor, team, Role.USER);
        OnDuty all = OnDuty.find(rosters, team, at);
        if (rota == null) {
            return all;
        }
        String name = requireRota(rosters.lineup(team), rota);
        return new OnDuty(
                all.team(),
                at,
                all.rotas().stream().filter(it -> it.rota().isNamed(name)).toList());
    }

    /** The duties and absences of the days, by start and then name. Absences belong to every rota. */
    public List<Shift> shifts(Actor actor, TeamId team, Days days, @Nullable String rota) {
        access.require(actor, team, Role.USER);
        Roster roster = rosters.load(team, days);
        if (rota == null) {
            return Shifts.of(roster);
        }
        String name = requireRota(roster.lineup(), rota);
        return Shifts.of(roster).stream()
                .filter(shift -> shift.rota() == null || shift.rota().isNamed(name))
                .toList();
    }

    public Lineup lineup(Actor actor, TeamId team) {
        access.require(actor, team, Role.USER);
        return rosters.lineup(team);
    }

    private static String requireRota(Lineup lineup, String name) {
        if (lineup.line(name).isEmpty() && !Names.key(name).equals(Rota.MAIN)) {
            throw Refusal.UNKNOWN_ROTA.with(name);
        }
        return lineup.presentName(name);
    }
}
