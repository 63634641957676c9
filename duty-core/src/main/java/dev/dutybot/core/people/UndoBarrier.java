package dev.dutybot.core.people;

import dev.dutybot.core.importing.PlanChange;
import dev.dutybot.core.importing.PlanChanges;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.team.TeamId;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The plan change that a removal or a merge leaves, so that no undo reaches across it. */
final class UndoBarrier {
    private UndoBarrier() {}

    /** Speaks for the person from the first to the last of the days, and takes the entries out of the roster. */
    static void raise(
            PlanChanges changes,
            TeamId team,
            Lineup lineup,
            PersonId person,
            List<LocalDate> days,
            List<Long> entries) {
        if (days.isEmpty()) {
            return;
        }
        PlanChange.Scope scope = new PlanChange.Scope(
                new Days(Collections.min(days), Collections.max(days)),
                lineup.lines().stream().map(line -> line.rota().id()).collect(Collectors.toSet()),
                Set.of(person),
                false);
        PlanChange change = new PlanChange(
                PlanChange.Origin.PEOPLE, scope, new PlanChange.Created(Set.of(), Set.of(), null), Map.of());
        changes.remove(team, changes.open(team, change), entries);
    }
}
