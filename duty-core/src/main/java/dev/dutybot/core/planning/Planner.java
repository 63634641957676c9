package dev.dutybot.core.planning;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.holidays.DaysOff;
import dev.dutybot.core.holidays.Holidays;
import dev.dutybot.core.importing.ChangeId;
import dev.dutybot.core.importing.PlanChange;
import dev.dutybot.core.importing.PlanChanges;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Duty;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.People;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Roster;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.core.team.Teams;
import java.time.DayOfWeek;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Previewing and applying a generated roster. */
public final class Planner {
    /** A shift can reach this many days beyond its own, whatever its zone and hours. */
    private static final int REACH = 3;

    private final TeamEdits edits;
    private final Teams teams;
    private final Rosters rosters;
    private final People people;
    private final PlanChanges changes;
    private final Holidays holidays;
    private final Recipes recipes;

    public Planner(
            TeamEdits edits,
            Teams teams,
            Rosters rosters,
            People people,
            PlanChanges changes,
            Holidays holidays,
            Recipes recipes) {
        this.edits = edits;
        this.teams = teams;
        this.rosters = rosters;
        this.people = people;
        this.changes = changes;
        this.holidays = holidays;
        this.recipes = recipes;
    }

    public Plan preview(Actor actor, TeamId team, PlanRequest request) {
        return edits.call(
                actor, team, Role.ADMIN, edit -> propose(actor, edit, request).plan(rosters.lineup(team)));
    }

    /** Given a preview's fingerprint, refuses to apply anything but that plan. */
    public Plan apply(Actor actor, TeamId team, PlanRequest request, @Nullable String fingerprint) {
        return edits.call(actor, team, Role.ADMIN, edit -> {
            Plan plan = apply(actor, edit, request, fingerprint, "plan");
            ChangeId change = plan.change();
            if (change != null) {
                Map<String, PersonId> ids = people.spellings(team);
                Set<PersonId> chosen = request.people().stream()
                        .map(name -> requireNonNull(ids.get(Names.key(name))))
                        .collect(Collectors.toSet());
                recipes.remember(team, change, new Recipes.Recipe(request.rules(), chosen));
            }
            return plan;
        });
    }

    private Plan apply(
            Actor actor, TeamEdits.Edit edit, PlanRequest request, @Nullable String fingerprint, String action) {
        Proposal proposal = propose(actor, edit, request);
        Plan plan = proposal.plan(rosters.lineup(edit.team().id()));
        if (fingerprint != null && !fingerprint.equals(plan.fingerprint())) {
            throw Refusal.PLAN_CHANGED.with();
        }
        if (proposal.changesNothing()) {
            return plan;
        }
        ChangeId change = store(edit.team(), request, proposal);
        String days = request.days().first() + "/" + request.days().last();
        edit.record(
                action,
                Map.of("days", days, "count", String.valueOf(proposal.removed.size())),
                Map.of(
                        "days",
                        days,
                        "count",
                        String.valueOf(proposal.added.size()),
                        "entries",
                        plan.loads().stream()
                                .map(it -> it.person() + " " + it.days())
                                .collect(Collectors.joining("\n"))));
        return plan.storedAs(change);
    }

    void extend(TeamId team, PlanRequest request) {
        edits.call(Actor.OPERATOR, team, Role.ADMIN, edit -> apply(Actor.OPERATOR, edit, request, null, "extend_plan"));
    }

    private Proposal propose(Actor actor, TeamEdits.Edit edit, PlanRequest request) {
        TeamId team = edit.team().id();
        Days days = request.days();
        int margin = request.rules().restDays() + REACH;
        Days around = new Days(
                days.first().minusDays(Math.max(margin, request.rules().historyDays())),
                days.last().plusDays(margin));
        Roster roster = rosters.load(team, around);
        Cast cast = Cast.of(request, roster.lineup(), people.spellings(team));
        edit.quota().requirePeople(roster.lineup().headcount(), cast.newPeople().size());
        edit.quota()
                .requireRotas(roster.lineup().lines().size(), cast.newRotas().size());
        int shifts = (int) days.stream().count() * cast.lines().size();
        edit.quota().requireImport(shifts);
        edit.quota().requireEntries(() -> changes.size(team), shifts);
        DaysOff daysOff = holidays.daysOff(actor, team, around);
        Openings openings = new Openings(
                request, roster, cast, daysOff, edit.now(), rota -> rosters.plannedDaysAfter(team, rota, days.last()));
        return new Proposal(
                request,
                cast,
                openings,
                daysOff,
                requireNonNullElse(firstZone(edit.team(), request), edit.team().zone()));
    }

    private static @Nullable ZoneId firstZone(Team team, PlanRequest request) {
        return team.chosenZone() == null && request.handover() != null
                ? request.handover().zone()
                : null;
    }

    private ChangeId store(Team team, PlanRequest request, Proposal proposal) {
        TeamId id = team.id();
        List<Person> created = people.add(id, proposal.cast.newPeople());
        Map<String, PersonId> personIds = new HashMap<>();
        Stream.concat(proposal.cast.people().stream(), created.stream())
                .forEach(it -> personIds.put(it.name(), it.id()));
        Map<String, RotaId> rotaIds = new HashMap<>();
        Set<RotaId> newRotas = new HashSet<>();
        // Unchanged handovers are listed too: undoing an earlier import must leave these days theirs.
        Map<RotaId, PlanChange.Retiming> timing = new HashMap<>();
        for (Lineup.Line line : proposal.cast.lines()) {
            Rota rota = line.rota();
            PlanChange.Retiming retiming = requireNonNull(proposal.openings.retimings.get(rota.id()));
            if (proposal.cast.newRotas().contains(rota.name())) {
                rota = addRota(id, rota.name(), request.rules());
                newRotas.add(rota.id());
            }
            rotaIds.put(rota.name(), rota.id());
            timing.put(rota.id(), retiming);
            rosters.setHandovers(id, rota.id(), retiming.after());
        }
        ZoneId zone = firstZone(team, request);
        if (zone != null) {
            teams.setZone(id, zone);
        }
        ChangeId change = changes.open(
                id,
                new PlanChange(
                        PlanChange.Origin.PLAN,
                        new PlanChange.Scope(request.days(), timing.keySet(), Set.copyOf(personIds.values()), true),
                        new PlanChange.Created(
                                newRotas, created.stream().map(Person::id).collect(Collectors.toSet()), zone),
                        timing));
        changes.remove(id, change, proposal.removed.stream().map(Duty::id).toList());
        changes.add(
                id,
                change,
                proposal.added.stream()
                        .map(it -> new PlanChanges.NewEntry(
                                requireNonNull(personIds.get(it.person())), rotaIds.get(it.rota()), it))
                        .toList());
        changes.trimHistory(team, change);
        return change;
    }

    /** A rota made for working days must not have its weekends reported as gaps. */
    private Rota addRota(TeamId team, String name, PlanRules rules) {
        Rota rota = rosters.addRota(team, name);
        if (rules.cadence() == PlanRules.Cadence.WORKING) {
            rosters.updateRota(
                    team, new Rota(rota.id(), name, EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY), Set.of()));
        }
        return rota;
    }
}
