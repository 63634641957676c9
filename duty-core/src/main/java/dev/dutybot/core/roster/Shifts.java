package dev.dutybot.core.roster;

import static java.util.Objects.requireNonNullElse;

import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Kind;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The one function from plan, handovers and covers to shifts. Everything that names a person on duty reads this.
 *
 * <p>From weakest to strongest: the rota's handover, the duty's own hours, its release, then its covers, a later one
 * over an earlier one.
 */
public final class Shifts {
    private static final Comparator<Shift> BY_START_AND_NAME = Comparator.comparing(Shift::start)
            .thenComparing(shift -> shift.person().name(), String.CASE_INSENSITIVE_ORDER)
            .thenComparingLong(shift -> shift.id().entry());

    private Shifts() {}

    /** The duties and absences of the roster's days, by start and then name. */
    public static List<Shift> of(Roster roster) {
        Map<Long, List<Cover>> covers = roster.covers().stream()
                .sorted(Comparator.comparingLong(Cover::id))
                .collect(Collectors.groupingBy(Cover::duty));
        List<Shift> shifts = new ArrayList<>();
        for (Duty duty : roster.plan()) {
            addDuty(shifts, roster, duty, covers.getOrDefault(duty.id(), List.of()));
        }
        addAbsences(shifts, roster);
        shifts.sort(BY_START_AND_NAME);
        return shifts;
    }

    /** From when to when a duty runs, whoever serves it. */
    public record Span(Instant start, Instant endExclusive) {}

    public static Span span(Roster roster, Duty duty) {
        Part whole = planned(duty, roster.lineup().line(duty.rota()).handovers());
        return new Span(whole.start, whole.end);
    }

    private static void addDuty(List<Shift> shifts, Roster roster, Duty duty, List<Cover> covers) {
        Lineup.Line line = roster.lineup().line(duty.rota());
        Part whole = planned(duty, line.handovers());
        List<Part> parts = new ArrayList<>();
        whole.within(null, duty.releasedAt()).ifPresent(parts::add);
        for (Cover cover : covers) {
            whole.heldBy(cover.person())
                    .within(cover.start(), cover.endExclusive())
                    .ifPresent(covered -> overlay(parts, covered));
        }
        Person planned = roster.lineup().person(duty.person());
        for (Part part : joined(parts)) {
            shifts.add(new Shift(
                    new Shift.Id(duty.id(), part.start.equals(whole.start) ? null : part.start),
                    Kind.DUTY,
                    roster.lineup().person(part.person),
                    line.rota(),
                    duty.day(),
                    part.start,
                    part.end,
                    part.person.equals(duty.person()) ? null : planned));
        }
    }

    private static Part planned(Duty duty, Handovers handovers) {
        LocalDate day = duty.day();
        Handover handover = handovers.on(day).orElseThrow();
        Hours hours = duty.hours();
        if (hours != null) {
            Handover own = new Handover(hours.start(), hours.end(), requireNonNullElse(hours.zone(), handover.zone()));
            return new Part(duty.person(), own.startOn(day), own.endOn(day).orElseThrow());
        }
        // A move to a zone far to the east can put the start of the day after next before tomorrow's.
        Instant end = handover.endOn(day).orElse(Instant.MAX);
        for (int ahead = 1; ahead <= 3; ahead++) {
            LocalDate later = day.plusDays(ahead);
            Instant start = handovers.on(later).orElseThrow().startOn(later);
            end = start.isBefore(end) ? start : end;
        }
        return new Part(duty.person(), handover.startOn(day), end);
    }

    private static void overlay(List<Part> parts, Part top) {
        List<Part> below = List.copyOf(parts);
        parts.clear();
        below.forEach(part -> part.within(null, top.start).ifPresent(parts::add));
        parts.add(top);
        below.forEach(part -> part.within(top.end, null).ifPresent(parts::add));
    }

    private static List<Part> joined(List<Part> parts) {
        List<Part> joined = new ArrayList<>();
        for (Part part : parts) {
            Part last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null && last.person.equals(part.person) && last.end.equals(part.start)) {
                joined.set(joined.size() - 1, new Part(part.person, last.start, part.end));
            } else {
                joined.add(part);
            }
        }
        return joined;
    }

    /** One absence for a person and day: what they entered themselves goes before what a file said. */
    private static void addAbsences(List<Shift> shifts, Roster roster) {
        ZoneId zone = roster.team().zone();
        Set<List<Object>> seen = new HashSet<>();
        roster.absences().stream()
                .sorted(Comparator.comparing(Absence::imported))
                .filter(absence -> seen.add(List.of(absence.person(), absence.day())))
                .forEachOrdered(absence -> shifts.add(new Shift(
                        new Shift.Id(absence.id(), null),
                        absence.kind(),
                        roster.lineup().person(absence.person()),
                        null,
                        absence.day(),
                        absence.day().atStartOfDay(zone).toInstant(),
                        absence.day().plusDays(1).atStartOfDay(zone).toInstant(),
                        null)));
    }

    private record Part(PersonId person, Instant start, Instant end) {
        Part heldBy(PersonId other) {
            return new Part(other, start, end);
        }

        Optional<Part> within(@Nullable Instant from, @Nullable Instant until) {
            Instant first = from == null || from.isBefore(start) ? start : from;
            Instant last = until == null || until.isAfter(end) ? end : until;
            return first.isBefore(last) ? Optional.of(new Part(person, first, last)) : Optional.empty();
        }
    }
}
