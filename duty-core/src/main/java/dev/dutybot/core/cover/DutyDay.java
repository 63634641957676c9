package dev.dutybot.core.cover;

import dev.dutybot.core.roster.Cover;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Duty;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Roster;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.roster.Shifts;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** One planned duty, with the shifts that it comes to. */
record DutyDay(Roster roster, Duty duty, List<Shift> shifts) {

    static Optional<DutyDay> find(Rosters rosters, Covers covers, TeamId team, long dutyId) {
        return covers.dayOf(team, dutyId)
                .map(day -> rosters.load(team, new Days(day, day)))
                .flatMap(roster -> roster.plan().stream()
                        .filter(duty -> duty.id() == dutyId)
                        .findFirst()
                        .map(duty -> new DutyDay(
                                roster,
                                duty,
                                Shifts.of(roster).stream()
                                        .filter(it -> it.id().entry() == dutyId)
                                        .toList())));
    }

    Optional<Shift> shift(Shift.Id id) {
        return shifts.stream().filter(it -> it.id().equals(id)).findFirst();
    }

    /** A bound on the duty's own edge is left open, so that the cover follows the handover if that moves. */
    long cover(Covers covers, PersonId person, Instant start, Instant endExclusive) {
        Shifts.Span whole = Shifts.span(roster, duty);
        return covers.add(
                roster.team().id(),
                duty.id(),
                person,
                start.isAfter(whole.start()) ? start : null,
                endExclusive.isBefore(whole.endExclusive()) ? endExclusive : null);
    }

    /** Once the duty is back as planned, covers that cancel out would only stand in the way of an undo. */
    void dropIdleCovers(Covers covers) {
        if (duty.releasedAt() == null && shifts.stream().allMatch(it -> it.coverFor() == null)) {
            covers.remove(
                    roster.team().id(),
                    roster.covers().stream()
                            .filter(it -> it.duty() == duty.id())
                            .map(Cover::id)
                            .toList());
        }
    }
}
