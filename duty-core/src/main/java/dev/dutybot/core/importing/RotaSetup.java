package dev.dutybot.core.importing;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Duty;
import dev.dutybot.core.roster.Handover;
import dev.dutybot.core.roster.Handovers;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.Roster;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.core.team.TypedName;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An admin's changes to a team's rotas. Each returns the rota as it is afterwards. */
public final class RotaSetup {
    private static final LocalDate FOR_EVER = LocalDate.of(2999, 12, 31);

    private final TeamEdits edits;
    private final Rosters rosters;
    private final PlanChanges changes;

    public RotaSetup(TeamEdits edits, Rosters rosters, PlanChanges changes) {
        this.edits = edits;
        this.rosters = rosters;
        this.changes = changes;
    }

    public Rota add(Actor actor, TeamId team, String typed) {
        return edits.call(actor, team, Role.ADMIN, edit -> {
            edit.quota().requireRotas(rosters.lineup(team).lines().size(), 1);
            Rota rota = rosters.addRota(team, freeName(team, typed, other -> true));
            edit.record("add_rota", Map.of(), describe(rota));
            return rota;
        });
    }

    public Rota rename(Actor actor, TeamId team, RotaId id, String typed) {
        return update(
                actor,
                team,
                id,
                rota -> rota.renamed(freeName(team, typed, other -> !other.id().equals(id))));
    }

    public Rota setWorking(Actor actor, TeamId team, RotaId id, DayOfWeek day, boolean working) {
        return update(actor, team, id, rota -> {
            Set<DayOfWeek> days = Stream.of(DayOfWeek.values())
                    .filter(it -> it == day ? working : rota.workingDays().contains(it))
                    .collect(Collectors.toSet());
            if (days.isEmpty()) {
                throw Refusal.NO_WORKING_DAYS.with();
            }
            return new Rota(id, rota.name(), days, rota.formerNames());
        });
    }

    /** Refuses a rota that holds a duty, even one that only an undo would bring back. */
    public void remove(Actor actor, TeamId team, RotaId id) {
        edits.run(actor, team, Role.ADMIN, edit -> {
            Rota rota = rosters.lineup(team).require(id).rota();
            rosters.dropUnusedRotas(team, Set.of(id));
            if (rosters.lineup(team).find(id).isPresent()) {
                throw Refusal.ROTA_IN_USE.with(rota.name());
            }
            edit.record("remove_rota", describe(rota), Map.of());
        });
    }

    /** Sets the handover from the rota's next shift on, and returns that shift's day. */
    public LocalDate setHandover(Actor actor, TeamId team, RotaId id, TypedHandover typed) {
        return edits.call(actor, team, Role.ADMIN, edit -> {
            Roster roster = rosters.load(team, Days.around(edit.now(), edit.now()));
            Lineup.Line line = roster.lineup().require(id);
            Handover handover = typed.in(edit.team().zone());
            LocalDate first = firstFreeDay(roster, line, handover, edit.now());
            Handovers before = line.handovers();
            Handovers after = before.from(first, handover, Set.of());
            if (!after.equals(before)) {
                rosters.setHandovers(team, id, after);
                changes.open(
                        team,
                        new PlanChange(
                                PlanChange.Origin.HANDOVER,
                                new PlanChange.Scope(new Days(first, FOR_EVER), Set.of(), Set.of(), false),
                                new PlanChange.Created(Set.of(), Set.of(), null),
                                Map.of(id, new PlanChange.Retiming(before, after))));
                String name = line.rota().name();
                edit.record(
                        "set_handover",
                        Map.of(
                                "rota",
                                name,
                                "handover",
                                before.on(first).map(Handover::toString).orElse("")),
                        Map.of("rota", name, "handover", handover.toString(), "from", first.toString()));
            }
            return first;
        });
    }

    /** The day after the last whose shift has begun, or would have by the new handover: the past keeps its names. */
    private static LocalDate firstFreeDay(Roster roster, Lineup.Line line, Handover handover, Instant now) {
        Stream<LocalDate> handedOver = roster.days().stream()
                .filter(day -> !handover.startOn(day).isAfter(now)
                        || !line.handovers()
                                .on(day)
                                .orElse(handover)
                                .startOn(day)
                                .isAfter(now));
        // A duty with hours of its own may take the handover's zone.
        Stream<LocalDate> ownHours = roster.plan().stream()
                .filter(duty -> duty.rota().equals(line.rota().id()) && hasBegunByOwnHours(duty, line, handover, now))
                .map(Duty::day);
        return Stream.concat(handedOver, ownHours)
                .max(Comparator.naturalOrder())
                .orElseThrow()
                .plusDays(1);
    }

    private static boolean hasBegunByOwnHours(Duty duty, Lineup.Line line, Handover handover, Instant now) {
        Hours hours = duty.hours();
        return hours != null
                && hours.zone() == null
                && Stream.of(handover, line.handovers().on(duty.day()).orElse(handover))
                        .map(it -> new Handover(hours.start(), null, it.zone()).startOn(duty.day()))
                        .anyMatch(start -> !start.isAfter(now));
    }

    private Rota update(Actor actor, TeamId team, RotaId id, UnaryOperator<Rota> change) {
        return edits.call(actor, team, Role.ADMIN, edit -> {
            Rota before = rosters.lineup(team).require(id).rota();
            Rota after = change.apply(before);
            if (!after.equals(before)) {
                rosters.updateRota(team, after);
                edit.record("set_rota", describe(before), describe(after));
            }
            return after;
        });
    }

    private String freeName(TeamId team, String typed, Predicate<Rota> rival) {
        String name = TypedName.accept(typed);
        rosters.lineup(team)
                .line(name)
                .map(Lineup.Line::rota)
                .filter(it -> it.isNamed(name))
                .filter(rival)
                .ifPresent(taken -> {
                    throw Refusal.ROTA_EXISTS.with(taken.name());
                });
        return name;
    }

    private static Map<String, String> describe(Rota rota) {
        return Map.of("name", rota.name(), "working_days", new TreeSet<>(rota.workingDays()).toString());
    }
}
