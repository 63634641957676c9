package dev.dutybot.core.timeoff;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.roster.Absence;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.Roster;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.roster.Shifts;
import dev.dutybot.core.roster.Stretch;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** People's own vacations and unavailable days. No import or undo touches them, and they move no duty. */
public final class TimeOff {
    private static final int MAX_DAYS = 366;
    private static final int YEARS_AHEAD = 2;

    private final TeamEdits edits;
    private final Access access;
    private final Rosters rosters;
    private final OwnAbsences absences;

    public TimeOff(TeamEdits edits, Access access, Rosters rosters, OwnAbsences absences) {
        this.edits = edits;
        this.access = access;
        this.rosters = rosters;
        this.absences = absences;
    }

    /** Days in a row of one kind, with the person's shifts that reach into them and are not over. */
    public record Leave(Kind kind, Days days, List<Stretch> clashes) {}

    /** Takes the place of whatever the person entered for those days before. */
    public Leave add(Actor actor, TeamId team, Days days, Kind kind) {
        if (kind == Kind.DUTY) {
            throw new IllegalArgumentException("A duty is not an absence");
        }
        return edits.call(actor, team, Role.USER, edit -> {
            Person person = rosters.lineup(team).self(actor);
            LocalDate today = edit.team().dayOf(edit.now());
            if (days.isEmpty()) {
                throw Refusal.BACKWARD_RANGE.with();
            }
            if (days.first().isBefore(today) || days.last().isAfter(today.plusYears(YEARS_AHEAD))) {
                throw Refusal.BAD_TIME_OFF.with(today, today.plusYears(YEARS_AHEAD));
            }
            if (days.stream().count() > MAX_DAYS) {
                throw Refusal.RANGE_TOO_LONG.with(MAX_DAYS);
            }
            Roster roster = rosters.load(
                    team, new Days(days.first().minusDays(3), days.last().plusDays(3)));
            List<Absence> before = own(roster, person, days);
            Set<LocalDate> kept = before.stream()
                    .filter(it -> it.kind() == kind)
                    .map(Absence::day)
                    .collect(Collectors.toSet());
            List<LocalDate> fresh =
                    days.stream().filter(it -> !kept.contains(it)).toList();
            if (!fresh.isEmpty()) {
                absences.remove(
                        team,
                        before.stream()
                                .filter(it -> it.kind() != kind)
                                .map(Absence::id)
                                .toList());
                absences.add(team, person.id(), fresh, kind);
                edit.record(
                        "add_time_off",
                        Map.of(),
                        Map.of("person", person.name(), "days", days.first() + "/" + days.last(), "kind", kind.code()));
            }
            return leave(kind, days, edit.team(), duties(roster, person, edit.now()));
        });
    }

    /** Removes what the actor entered for those days. What a file said of them stays. */
    public void remove(Actor actor, TeamId team, Days days) {
        edits.run(actor, team, Role.USER, edit -> {
            Person person = rosters.lineup(team).self(actor);
            List<Absence> own = own(rosters.load(team, days), person, days);
            if (own.isEmpty()) {
                throw Refusal.UNKNOWN_TIME_OFF.with();
            }
            absences.remove(team, own.stream().map(Absence::id).toList());
            edit.record(
                    "remove_time_off",
                    Map.of(
                            "person",
                            person.name(),
                            "days",
                            own.get(0).day() + "/" + own.get(own.size() - 1).day()),
                    Map.of());
        });
    }

    /** The actor's own, from today on. Somebody who is not on the roster has none. */
    public List<Leave> coming(Actor actor, TeamId team, Instant now) {
        LocalDate today = access.require(actor, team, Role.USER).dayOf(now);
        Days ahead = new Days(today, today.plusYears(YEARS_AHEAD));
        Roster roster =
                rosters.load(team, new Days(today.minusDays(3), ahead.last().plusDays(3)));
        Person person = roster.lineup().personOf(actor).orElse(null);
        if (person == null) {
            return List.of();
        }
        List<Shift> duties = duties(roster, person, now);
        List<Absence> own = own(roster, person, ahead);
        List<Leave> leaves = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < own.size(); i++) {
            Absence last = own.get(i);
            if (i + 1 == own.size()
                    || own.get(i + 1).kind() != last.kind()
                    || !own.get(i + 1).day().equals(last.day().plusDays(1))) {
                leaves.add(leave(last.kind(), new Days(own.get(first).day(), last.day()), roster.team(), duties));
                first = i + 1;
            }
        }
        return leaves;
    }

    private static Leave leave(Kind kind, Days days, Team team, List<Shift> duties) {
        Instant start = days.first().atStartOfDay(team.zone()).toInstant();
        Instant end = days.last().plusDays(1).atStartOfDay(team.zone()).toInstant();
        return new Leave(
                kind,
                days,
                Stretch.of(duties.stream()
                        .filter(it -> it.start().isBefore(end) && start.isBefore(it.endExclusive()))
                        .toList()));
    }

    private static List<Shift> duties(Roster roster, Person person, Instant now) {
        return Shifts.of(roster).stream()
                .filter(it -> it.kind() == Kind.DUTY
                        && it.person().id().equals(person.id())
                        && it.endExclusive().isAfter(now))
                .toList();
    }

    private static List<Absence> own(Roster roster, Person person, Days days) {
        return roster.absences().stream()
                .filter(it -> !it.imported() && it.person().equals(person.id()) && days.contains(it.day()))
                .sorted(Comparator.comparing(Absence::day))
                .toList();
    }
}
