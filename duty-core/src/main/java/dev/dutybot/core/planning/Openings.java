package dev.dutybot.core.planning;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.holidays.DaysOff;
import dev.dutybot.core.importing.PlanChange;
import dev.dutybot.core.roster.Duty;
import dev.dutybot.core.roster.Handover;
import dev.dutybot.core.roster.Handovers;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.Roster;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.roster.Shifts;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.schedule.Kind;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The shifts that a request leaves to the solver, and the roster that stays around them. */
final class Openings {
    /** By day, and then by rota. */
    final List<Opening> all = new ArrayList<>();

    final Map<RotaId, PlanChange.Retiming> retimings = new LinkedHashMap<>();
    final List<Shift> staying;

    /** {@code present} are the duties that it takes the place of. */
    record Opening(Rota rota, LocalDate day, int turn, Shifts.Span span, List<Duty> present) {}

    private record Place(RotaId rota, LocalDate day) {}

    /** {@code plannedLater} gives a rota's planned days after the request's. */
    Openings(
            PlanRequest request,
            Roster roster,
            Cast cast,
            DaysOff daysOff,
            Instant now,
            Function<RotaId, Set<LocalDate>> plannedLater) {
        Map<Place, List<Duty>> duties =
                roster.plan().stream().collect(Collectors.groupingBy(it -> new Place(it.rota(), it.day())));
        Set<Place> settled = Shifts.of(roster).stream()
                .filter(it -> it.kind() == Kind.DUTY)
                .filter(it -> !request.replace()
                        || it.coverFor() != null
                        || !it.start().isAfter(now))
                .map(it -> new Place(requireNonNull(it.rota()).id(), it.date()))
                .collect(Collectors.toSet());
        Set<Place> open = new HashSet<>();
        Map<RotaId, Lineup.Line> lines = new LinkedHashMap<>();
        roster.lineup().lines().forEach(line -> lines.put(line.rota().id(), line));
        for (Lineup.Line line : cast.lines()) {
            RotaId id = line.rota().id();
            Set<LocalDate> kept = new HashSet<>(plannedLater.apply(id));
            request.days().stream().forEach(day -> {
                Place place = new Place(id, day);
                if (!settled.contains(place) && needsSomebody(request.rules(), line.rota(), day, daysOff)) {
                    open.add(place);
                } else if (duties.containsKey(place)) {
                    kept.add(day);
                }
            });
            Handovers after = retimed(request, line.handovers(), roster.team().zone(), kept);
            retimings.put(id, new PlanChange.Retiming(line.handovers(), after));
            lines.put(id, new Lineup.Line(line.rota(), after, line.lastPlanned()));
        }
        Roster rest = new Roster(
                roster.team(),
                roster.days(),
                new Lineup(roster.lineup().people(), List.copyOf(lines.values())),
                roster.plan().stream()
                        .filter(it -> !open.contains(new Place(it.rota(), it.day())))
                        .toList(),
                roster.covers(),
                roster.absences());
        staying = Shifts.of(rest);
        Map<Place, Integer> turns = new HashMap<>();
        request.days().stream()
                .forEach(day -> cast.lines().stream()
                        .map(Lineup.Line::rota)
                        .filter(rota -> open.contains(new Place(rota.id(), day)))
                        .forEach(rota -> all.add(new Opening(
                                rota,
                                day,
                                turns.computeIfAbsent(
                                        new Place(rota.id(), turnStart(request.rules(), day)), it -> all.size()),
                                Shifts.span(
                                        rest,
                                        new Duty(
                                                0,
                                                rota.id(),
                                                cast.people().get(0).id(),
                                                day,
                                                null,
                                                null)),
                                duties.getOrDefault(new Place(rota.id(), day), List.of())))));
    }

    private static boolean needsSomebody(PlanRules rules, Rota rota, LocalDate day, DaysOff daysOff) {
        return switch (rules.cadence()) {
            case ROTA -> rota.workingDays().contains(day.getDayOfWeek());
            case ALL -> true;
            case WORKING -> !daysOff.includes(day);
        };
    }

    private static LocalDate turnStart(PlanRules rules, LocalDate day) {
        return rules.turns() == PlanRules.Turns.DAILY
                ? day
                : day.with(TemporalAdjusters.previousOrSame(rules.weekStart()));
    }

    /** Without a handover in the request, only days before the rota's first handover get one: that first. */
    private static Handovers retimed(PlanRequest request, Handovers before, ZoneId zone, Set<LocalDate> kept) {
        LocalDate first = request.days().first();
        TypedHandover typed = request.handover();
        if (typed != null) {
            return before.from(first, typed.in(zone), kept);
        }
        NavigableMap<LocalDate, Handover> after = new TreeMap<>(before.byFirstDay());
        if (before.on(first).isEmpty()) {
            after.put(
                    first,
                    after.isEmpty() ? Handover.usual(zone) : after.firstEntry().getValue());
        }
        return new Handovers(after);
    }
}
