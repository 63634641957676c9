package dev.dutybot.core.reports;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.holidays.DaysOff;
import dev.dutybot.core.holidays.Holidays;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Roster;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.roster.Shifts;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts shifts and hours on whoever holds them, for anyone with a role in the team. */
public final class Reports {
    private final Access access;
    private final Rosters rosters;
    private final Holidays holidays;

    public Reports(Access access, Rosters rosters, Holidays holidays) {
        this.access = access;
        this.rosters = rosters;
        this.holidays = holidays;
    }

    /** A shift belongs to the period of its day in the plan. A null rota stands for all of them. */
    public Report of(Actor actor, TeamId team, Days days, @Nullable String rota) {
        access.require(actor, team, Role.USER);
        Roster roster = rosters.load(team, days);
        if (rota != null && roster.lineup().line(rota).isEmpty()) {
            throw Refusal.UNKNOWN_ROTA.with(rota);
        }
        // In the team's zone a shift's hours may lie before its day, or well after it.
        DaysOff off = holidays.daysOff(
                actor, team, new Days(days.first().minusDays(2), days.last().plusDays(4)));
        Map<Long, Shifts.Span> wholes = new HashMap<>();
        roster.plan().forEach(duty -> wholes.put(duty.id(), Shifts.span(roster, duty)));
        Map<PersonId, Report.Row> rows = new HashMap<>();
        roster.lineup().people().values().stream()
                .filter(person -> !person.removed())
                .forEach(person -> rows.put(person.id(), Report.Row.empty(person)));
        for (Shift shift : Shifts.of(roster)) {
            if (shift.rota() != null
                    && (rota == null || shift.rota().isNamed(roster.lineup().presentName(rota)))) {
                Report.Row row = rows.getOrDefault(shift.person().id(), Report.Row.empty(shift.person()));
                Shifts.Span whole = requireNonNull(wholes.get(shift.id().entry()));
                rows.put(shift.person().id(), count(row, shift, whole, roster.team(), off));
            }
        }
        return new Report(
                days,
                rows.values().stream()
                        .sorted(Comparator.comparing(
                                        (Report.Row row) -> row.total().time())
                                .reversed()
                                .thenComparing(row -> row.person().name(), String.CASE_INSENSITIVE_ORDER))
                        .toList());
    }

    /** The shift counts on its day in the plan, and each hour on the day on which it passes. */
    private static Report.Row count(Report.Row before, Shift shift, Shifts.Span whole, Team team, DaysOff off) {
        double share =
                (double) Duration.between(shift.start(), shift.endExclusive()).toMillis()
                        / Duration.between(whole.start(), whole.endExclusive()).toMillis();
        Report.Row row = before.plus(new Tally(share, Duration.ZERO), shift.date(), off);
        Instant from = shift.start();
        for (LocalDate day = team.dayOf(from); from.isBefore(shift.endExclusive()); day = day.plusDays(1)) {
            Instant midnight = day.plusDays(1).atStartOfDay(team.zone()).toInstant();
            Instant until = midnight.isBefore(shift.endExclusive()) ? midnight : shift.endExclusive();
            row = row.plus(new Tally(0, Duration.between(from, until)), day, off);
            from = until;
        }
        return row;
    }
}
