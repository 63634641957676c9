package dev.dutybot.core.people;

import dev.dutybot.core.roster.Absence;
import dev.dutybot.core.roster.Cover;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Duty;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Roster;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.roster.Shifts;
import dev.dutybot.core.team.Team;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What a person's leaving at an instant does to the roster. Whatever lies before that instant stays. */
final class Departure {
    /** Duties that have begun, that somebody else covers, or that undo could bring back. */
    final List<Long> released = new ArrayList<>();
    /** Duties and absences that lie wholly ahead. */
    final List<Long> removed = new ArrayList<>();

    final List<Long> endedCovers = new ArrayList<>();
    final List<Long> droppedCovers = new ArrayList<>();
    /** The days of the person's own entries that are not over. */
    final List<LocalDate> days = new ArrayList<>();

    private final Team team;
    private final Lineup lineup;
    private final PersonId person;
    private final Instant now;
    private int shiftsLost;

    Departure(Holdings holdings, Team team, Lineup lineup, PersonId person, Instant now) {
        this.team = team;
        this.lineup = lineup;
        this.person = person;
        this.now = now;
        LocalDate first = Days.around(now, now).first();
        List<Holdings.Row<Duty>> duties = holdings.duties(team.id(), person).stream()
                .filter(row -> !row.entry().day().isBefore(first))
                .toList();
        Map<Long, List<Cover>> covers =
                holdings
                        .covers(
                                team.id(),
                                duties.stream().map(row -> row.entry().id()).toList())
                        .stream()
                        .collect(Collectors.groupingBy(Cover::duty));
        duties.forEach(row -> leave(
                row.entry(), row.present(), covers.getOrDefault(row.entry().id(), List.of())));
        for (Holdings.Row<Absence> row : holdings.absences(team.id(), person)) {
            if (row.entry().day().isAfter(team.dayOf(now))) {
                days.add(row.entry().day());
                if (row.present()) {
                    removed.add(row.entry().id());
                }
            }
        }
    }

    /** How many of their shifts are running or ahead. */
    int shiftsLost() {
        return shiftsLost;
    }

    private void leave(Duty duty, boolean present, List<Cover> covers) {
        List<Shift> whole =
                shifts(new Duty(duty.id(), duty.rota(), duty.person(), duty.day(), duty.hours(), null), List.of());
        // Undo restores handovers too, so a replaced duty that looks over may turn out to be running.
        if (present && !whole.isEmpty() && !whole.get(0).endExclusive().isAfter(now)) {
            // A later handover for the next day would stretch it past now again.
            covers.stream().filter(it -> it.person().equals(person)).forEach(cover -> end(cover, true));
            if (duty.person().equals(person) && duty.releasedAt() == null) {
                released.add(duty.id());
            }
            return;
        }
        boolean begun = whole.isEmpty() || whole.get(0).start().isBefore(now);
        if (present
                && shifts(duty, covers).stream()
                        .anyMatch(it -> it.person().id().equals(person)
                                && it.endExclusive().isAfter(now))) {
            shiftsLost++;
        }
        covers.stream().filter(it -> it.person().equals(person)).forEach(cover -> end(cover, begun));
        if (!duty.person().equals(person)) {
            return;
        }
        days.add(duty.day());
        if (present && !begun && covers.stream().allMatch(it -> it.person().equals(person))) {
            removed.add(duty.id());
        } else if (duty.releasedAt() == null) {
            released.add(duty.id());
        }
    }

    private void end(Cover cover, boolean dutyBegun) {
        if (!dutyBegun || (cover.start() != null && !cover.start().isBefore(now))) {
            droppedCovers.add(cover.id());
        } else if (cover.endExclusive() == null || cover.endExclusive().isAfter(now)) {
            endedCovers.add(cover.id());
        }
    }

    private List<Shift> shifts(Duty duty, List<Cover> covers) {
        return Shifts.of(new Roster(team, new Days(duty.day(), duty.day()), lineup, List.of(duty), covers, List.of()));
    }
}
