package dev.dutybot.core.importing;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Handovers;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.People;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Roster;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.roster.Shifts;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.core.team.Teams;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Taking back an import or a generated plan. What it replaced returns with its ids and covers. */
public final class Undo {
    private final TeamEdits edits;
    private final Teams teams;
    private final Rosters rosters;
    private final People people;
    private final PlanChanges changes;

    public Undo(TeamEdits edits, Teams teams, Rosters rosters, People people, PlanChanges changes) {
        this.edits = edits;
        this.teams = teams;
        this.rosters = rosters;
        this.people = people;
        this.changes = changes;
    }

    /** How many entries went and how many came back. */
    public record Undone(PlanChange.Origin origin, Days days, int removed, int restored) {}

    public Undone last(Actor actor, TeamId team) {
        return edits.call(actor, team, Role.ADMIN, edit -> undo(edit, changes.last(team)));
    }

    public Undone of(Actor actor, TeamId team, ChangeId change) {
        return edits.call(actor, team, Role.ADMIN, edit -> undo(edit, changes.find(team, change)));
    }

    private Undone undo(TeamEdits.Edit edit, Optional<PlanChanges.Stored> found) {
        TeamId team = edit.team().id();
        PlanChanges.Stored stored =
                found.filter(it -> it.change().origin().canBeUndone()).orElseThrow(Refusal.NOTHING_TO_UNDO::with);
        if (stored.undone()) {
            throw Refusal.ALREADY_UNDONE.with();
        }
        PlanChange change = stored.change();
        List<PlanChanges.Stored> since = changes.after(team, stored.id());
        List<PlanChange> later = since.stream().map(PlanChanges.Stored::change).toList();
        List<PlanChanges.Touched> touched = changes.touched(team, stored.id());
        NavigableSet<LocalDate> conflicts = conflicts(change, touched, later);
        if (!conflicts.isEmpty()) {
            throw Refusal.UNDO_CONFLICT.with(conflicts.toArray());
        }

        changes.revert(team, stored.id());
        restoreHandovers(team, change, since);
        // A later file that lists someone with no entries still needs them.
        Set<PersonId> newPeople = new HashSet<>(change.created().people());
        later.forEach(other -> newPeople.removeAll(other.scope().people()));
        people.dropUnused(team, newPeople);
        removeAgain(edit, change.created().returned(), later);
        Set<RotaId> newRotas = new HashSet<>(change.created().rotas());
        later.forEach(other -> newRotas.removeAll(other.handovers().keySet()));
        rosters.dropUnusedRotas(team, newRotas);
        if (later.isEmpty() && edit.team().zone().equals(change.created().zone())) {
            teams.setZone(team, null);
        }

        int added = (int) touched.stream().filter(PlanChanges.Touched::added).count();
        Days days = change.scope().days();
        String range = days.first() + "/" + days.last();
        edit.record(
                "undo",
                Map.of("days", range, "count", String.valueOf(added)),
                Map.of("days", range, "count", String.valueOf(touched.size() - added)));
        return new Undone(change.origin(), days, added, touched.size() - added);
    }

    /** Whoever has since been linked, planned or given a shift is wanted, and stays. */
    private void removeAgain(TeamEdits.Edit edit, Set<PersonId> returned, List<PlanChange> later) {
        if (returned.isEmpty()) {
            return;
        }
        Roster roster = rosters.load(edit.team().id(), Days.onwards(edit.now()));
        Set<PersonId> unwanted = new HashSet<>(returned);
        later.forEach(other -> unwanted.removeAll(other.scope().people()));
        unwanted.removeIf(id -> roster.lineup().person(id).account() != null);
        Shifts.of(roster).stream()
                .filter(it -> it.rota() != null && it.endExclusive().isAfter(edit.now()))
                .forEach(it -> unwanted.remove(it.person().id()));
        people.setRemoved(edit.team().id(), unwanted, true);
    }

    private static NavigableSet<LocalDate> conflicts(
            PlanChange change, List<PlanChanges.Touched> touched, List<PlanChange> later) {
        NavigableSet<LocalDate> days = new TreeSet<>();
        for (PlanChanges.Touched entry : touched) {
            if ((entry.added() && entry.covered())
                    || later.stream().anyMatch(it -> it.scope().includes(entry.rota(), entry.person(), entry.day()))) {
                days.add(entry.day());
            }
        }
        change.handovers()
                .forEach((rota, timing) -> change.scope().days().stream()
                        .filter(day -> timing.before().on(day).isPresent()
                                && !timing.before()
                                        .on(day)
                                        .equals(timing.after().on(day)))
                        .filter(day -> later.stream().anyMatch(it -> retimes(it, rota, day)))
                        .forEach(days::add));
        return days;
    }

    /** Later changes forget this one's handovers too, or undoing them would bring those back. */
    private void restoreHandovers(TeamId team, PlanChange change, List<PlanChanges.Stored> since) {
        Lineup lineup = rosters.lineup(team);
        change.handovers().forEach((rota, timing) -> {
            if (lineup.find(rota).isEmpty()) {
                return;
            }
            Days days = change.scope().days();
            List<Days> timedSince = new ArrayList<>();
            for (PlanChanges.Stored other : since) {
                PlanChange.Retiming theirs = other.change().handovers().get(rota);
                if (theirs != null) {
                    Handovers before = without(theirs.before(), timing, days, timedSince);
                    timedSince.add(other.change().scope().days());
                    Handovers after = without(theirs.after(), timing, days, timedSince);
                    changes.setRetiming(team, other.id(), rota, new PlanChange.Retiming(before, after));
                }
            }
            rosters.setHandovers(team, rota, without(lineup.line(rota).handovers(), timing, days, timedSince));
        });
    }

    /** Takes one import's retiming out of a timeline. A day that a later import has timed keeps that time. */
    private static Handovers without(Handovers timeline, PlanChange.Retiming timing, Days days, List<Days> timedSince) {
        if (timedSince.isEmpty()) {
            return timing.before();
        }
        NavigableSet<LocalDate> edges = new TreeSet<>();
        Stream.of(timeline, timing.before(), timing.after())
                .forEach(it -> edges.addAll(it.byFirstDay().keySet()));
        Stream.concat(Stream.of(days), timedSince.stream())
                .forEach(it -> edges.addAll(List.of(it.first(), it.last().plusDays(1))));
        Handovers restored = timeline;
        for (LocalDate day : edges) {
            boolean timed = timedSince.stream()
                    .anyMatch(it -> days.contains(day) ? it.contains(day) : !day.isBefore(it.first()));
            if (!timed
                    && timing.before().on(day).isPresent()
                    && timeline.on(day).equals(timing.after().on(day))) {
                restored = restored.with(timing.before(), day, edges.higher(day));
            }
        }
        return restored;
    }

    private static boolean retimes(PlanChange change, RotaId rota, LocalDate day) {
        return change.origin() != PlanChange.Origin.HANDOVER
                && change.handovers().containsKey(rota)
                && change.scope().days().contains(day);
    }
}
