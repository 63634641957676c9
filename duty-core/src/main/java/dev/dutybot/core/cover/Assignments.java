package dev.dutybot.core.cover;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;

/** An admin hands a shift to someone else, who is told and not asked. */
public final class Assignments {
    private final TeamEdits edits;
    private final Rosters rosters;
    private final Covers covers;

    public Assignments(TeamEdits edits, Rosters rosters, Covers covers) {
        this.edits = edits;
        this.rosters = rosters;
        this.covers = covers;
    }

    /**
     * Returns the shift that the person has afterwards. A running shift changes hands from now on, since its first
     * part has been served; one that is over changes whole, as a correction of the record.
     */
    public Shift assign(Actor actor, TeamId team, Shift.Id id, PersonId to) {
        return edits.call(actor, team, Role.ADMIN, edit -> {
            DutyDay before = DutyDay.find(rosters, covers, team, id.entry()).orElseThrow(Refusal.UNKNOWN_SHIFT::with);
            Shift shift = before.shift(id).orElseThrow(Refusal.UNKNOWN_SHIFT::with);
            Person person = before.roster().lineup().people().get(to);
            if (person == null || person.removed()) {
                throw Refusal.UNKNOWN_PERSON.with();
            }
            if (shift.person().id().equals(to)) {
                return shift;
            }
            // The id of a running shift passes to its served part at a change of hands, so this request may be a late
            // one.
            Optional<Shift> running = before.shifts().stream()
                    .filter(it -> it.contains(edit.now()))
                    .findFirst();
            if (running.isPresent() && !shift.endExclusive().isAfter(edit.now())) {
                return running.filter(it -> it.person().id().equals(to)).orElseThrow(Refusal.SHIFT_MOVED_ON::with);
            }
            Instant start = shift.contains(edit.now()) ? edit.now().truncatedTo(ChronoUnit.SECONDS) : shift.start();
            before.cover(covers, to, start, shift.endExclusive());
            DutyDay after = DutyDay.find(rosters, covers, team, id.entry()).orElseThrow();
            after.dropIdleCovers(covers);
            edit.record("assign_shift", describe(shift, shift.person(), start), describe(shift, person, start));
            return after.shifts().stream()
                    .filter(it -> it.contains(start))
                    .findFirst()
                    .orElseThrow();
        });
    }

    private static Map<String, String> describe(Shift shift, Person person, Instant start) {
        return Map.of(
                "person", person.name(),
                "rota", requireNonNull(shift.rota()).name(),
                "start", start.toString(),
                "end", shift.endExclusive().toString());
    }
}
