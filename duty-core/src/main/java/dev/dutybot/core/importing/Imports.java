package dev.dutybot.core.importing;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Handover;
import dev.dutybot.core.roster.Handovers;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.People;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Roster;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.core.team.Teams;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Taking a schedule into a team's roster: all of it or nothing, and one import at a time. */
public final class Imports {
    private static final int AUDITED_ENTRIES = 200;

    private final TeamEdits edits;
    private final Teams teams;
    private final Rosters rosters;
    private final People people;
    private final PlanChanges changes;

    public Imports(TeamEdits edits, Teams teams, Rosters rosters, People people, PlanChanges changes) {
        this.edits = edits;
        this.teams = teams;
        this.rosters = rosters;
        this.people = people;
        this.changes = changes;
    }

    /** What {@link #apply} would do now. */
    public ImportSummary preview(Actor actor, TeamId team, ImportRequest request) {
        return edits.call(actor, team, Role.ADMIN, edit -> draft(edit, request).summary(null));
    }

    /** What the request's handover would have to supply. */
    public MissingTimes missingTimes(Actor actor, TeamId team, ImportRequest request) {
        return edits.call(actor, team, Role.ADMIN, edit -> MissingTimes.of(request, edit.team(), rosters));
    }

    public ImportSummary apply(Actor actor, TeamId team, ImportRequest request) {
        return edits.call(actor, team, Role.ADMIN, edit -> {
            Draft draft = draft(edit, request);
            if (draft.changesNothing()) {
                return draft.summary(null);
            }
            ImportSummary summary = draft.summary(draft.store());
            edit.record(
                    "import",
                    draft.audited(summary.removed(), PlanChange.Retiming::before),
                    draft.audited(summary.added(), PlanChange.Retiming::after));
            return summary;
        });
    }

    private Draft draft(TeamEdits.Edit edit, ImportRequest request) {
        edit.quota().requireImport(request.schedule().entries().size());
        Draft draft = new Draft(edit, request);
        edit.quota()
                .requirePeople(
                        draft.lineup.headcount(), draft.matching.joining().size());
        edit.quota()
                .requireEntries(
                        () -> changes.size(edit.team().id()),
                        draft.difference.added().size()
                                - draft.difference.removed().size());
        return draft;
    }

    /** An import worked out against the roster, not yet stored. */
    private final class Draft {
        private final Team team;
        private final ImportRequest request;
        private final Days days;
        private final Days dutyDays;
        private final Lineup lineup;
        private final Matching matching;
        private final Difference difference;
        private final Map<String, Handover> handovers = new LinkedHashMap<>();
        private final Map<String, PlanChange.Retiming> retimings = new LinkedHashMap<>();

        Draft(TeamEdits.Edit edit, ImportRequest request) {
            this.team = edit.team();
            this.request = request;
            days = new Days(request.schedule().from(), request.schedule().to());
            Roster roster = rosters.load(team.id(), days);
            lineup = roster.lineup();
            matching = new Matching(request, lineup, people.spellings(team.id()));
            edit.quota().requireRotas(lineup.lines().size(), matching.newRotas());
            dutyDays = request.dutyDays();
            if (!dutyDays.isEmpty()) {
                matching.rotas().forEach(this::retime);
            }
            difference = new Difference(request, roster, matching, steadyRotas());
        }

        private Set<String> steadyRotas() {
            return retimings.entrySet().stream()
                    .filter(it -> it.getValue().before().equals(it.getValue().after()))
                    .map(Map.Entry::getKey)
                    .collect(Collectors.toSet());
        }

        private void retime(String rota) {
            Optional<Lineup.Line> line = lineup.line(rota);
            Handovers before = line.map(Lineup.Line::handovers).orElse(Handovers.NONE);
            TypedHandover typed = request.handover();
            Handover handover =
                    typed == null ? before.last().orElse(Handover.usual(team.zone())) : typed.in(team.zone());
            Optional<Handover> own = before.on(dutyDays.first());
            if (own.isPresent() && matching.rotas().size() > 1 && needsNoHandover(rota, before, handover.zone())) {
                handovers.put(rota, own.get());
                retimings.put(rota, new PlanChange.Retiming(before, before));
                return;
            }
            Set<LocalDate> kept = line.map(
                            it -> rosters.plannedDaysAfter(team.id(), it.rota().id(), dutyDays.last()))
                    .orElse(Set.of());
            handovers.put(rota, handover);
            retimings.put(rota, new PlanChange.Retiming(before, before.from(dutyDays.first(), handover, kept)));
        }

        /** A file's one handover is not meant for a rota whose duties all have hours, but it may lend them its zone. */
        private boolean needsNoHandover(String rota, Handovers present, ZoneId zone) {
            return request.schedule().entries().stream()
                    .filter(it ->
                            it.kind() == Kind.DUTY && matching.rota(it.rota()).equals(rota))
                    .allMatch(it -> it.hours() != null
                            && (it.hours().zone() != null
                                    || present.on(it.date())
                                            .filter(own -> own.zone().equals(zone))
                                            .isPresent()));
        }

        boolean changesNothing() {
            return difference.added().isEmpty()
                    && difference.removed().isEmpty()
                    && matching.joining().isEmpty()
                    && steadyRotas().size() == retimings.size();
        }

        ChangeId store() {
            TeamId id = team.id();
            List<Person> created = people.add(id, matching.unknown());
            Map<String, PersonId> personIds = Stream.concat(matching.known().stream(), created.stream())
                    .collect(Collectors.toMap(Person::name, Person::id));
            people.setRemoved(
                    id,
                    matching.known().stream()
                            .filter(Person::removed)
                            .map(Person::id)
                            .toList(),
                    false);

            Map<String, RotaId> rotaIds = new HashMap<>();
            Set<RotaId> newRotas = new HashSet<>();
            Map<RotaId, PlanChange.Retiming> timing = new HashMap<>();
            retimings.forEach((name, retiming) -> {
                Optional<Rota> existing = lineup.line(name).map(Lineup.Line::rota);
                RotaId rota =
                        existing.orElseGet(() -> rosters.addRota(id, name)).id();
                if (existing.isEmpty()) {
                    newRotas.add(rota);
                }
                rotaIds.put(name, rota);
                timing.put(rota, retiming);
                rosters.setHandovers(id, rota, retiming.after());
            });

            ZoneId firstZone = team.chosenZone() == null && request.handover() != null
                    ? request.handover().zone()
                    : null;
            if (firstZone != null) {
                teams.setZone(id, firstZone);
            }
            ChangeId change = changes.open(
                    id,
                    new PlanChange(
                            PlanChange.Origin.IMPORT,
                            new PlanChange.Scope(
                                    days,
                                    timing.keySet(),
                                    Set.copyOf(personIds.values()),
                                    difference.speaksForEveryone()),
                            new PlanChange.Created(
                                    newRotas,
                                    created.stream().map(Person::id).collect(Collectors.toSet()),
                                    firstZone,
                                    matching.known().stream()
                                            .filter(Person::removed)
                                            .map(Person::id)
                                            .collect(Collectors.toSet())),
                            timing));
            changes.remove(id, change, List.copyOf(difference.removed().keySet()));
            changes.add(
                    id,
                    change,
                    difference.added().stream()
                            .map(entry -> new PlanChanges.NewEntry(
                                    requireNonNull(personIds.get(entry.person())), rotaIds.get(entry.rota()), entry))
                            .toList());
            changes.trimHistory(team, change);
            return change;
        }

        ImportSummary summary(@Nullable ChangeId change) {
            List<ImportWarning> warnings = new ArrayList<>(matching.nearNames());
            warnings.addAll(difference.warnings());
            return new ImportSummary(
                    change,
                    days,
                    handovers,
                    retimings.values().stream()
                            .anyMatch(it -> it.before().last().isPresent()
                                    && dutyDays.stream()
                                            .anyMatch(day -> !it.before()
                                                    .on(day)
                                                    .or(it.before()::last)
                                                    .equals(it.after().on(day)))),
                    List.copyOf(matching.people()),
                    matching.joining(),
                    difference.added(),
                    List.copyOf(difference.removed().values()),
                    difference.unchanged(),
                    request.schedule().warnings(),
                    warnings);
        }

        Map<String, String> audited(List<Entry> entries, Function<PlanChange.Retiming, Handovers> side) {
            return Map.of(
                    "days", days.first() + "/" + days.last(),
                    "handover",
                            retimings.entrySet().stream()
                                    .flatMap(it -> side
                                            .apply(it.getValue())
                                            .on(dutyDays.first())
                                            .map(handover -> it.getKey() + " " + handover)
                                            .stream())
                                    .collect(Collectors.joining("\n")),
                    "count", String.valueOf(entries.size()),
                    "entries",
                            entries.stream()
                                    .limit(AUDITED_ENTRIES)
                                    .map(it -> it.date() + " " + it.kind().code()
                                            + (it.rota() == null ? "" : ":" + it.rota()) + " " + it.person())
                                    .collect(Collectors.joining("\n")));
        }
    }
}
