package dev.dutybot.core.planning;

import dev.dutybot.core.Tokens;
import dev.dutybot.core.holidays.DaysOff;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Duty;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.roster.Shifts;
import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Names;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A request solved against the roster, not yet stored. */
final class Proposal {
    final Cast cast;
    final Openings openings;
    final List<Entry> added = new ArrayList<>();
    final List<Duty> removed = new ArrayList<>();

    private final Days days;
    private final ZoneId zone;
    private final Duration rest;
    private final DaysOff daysOff;
    private final List<Diary> diaries;
    private final List<Tally> history;
    private final List<Tally> planned;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Plan.Warning> warnings = new ArrayList<>();

    Proposal(PlanRequest request, Cast cast, Openings openings, DaysOff daysOff, ZoneId zone) {
        this.cast = cast;
        this.openings = openings;
        this.daysOff = daysOff;
        this.zone = zone;
        days = request.days();
        rest = Duration.ofDays(request.rules().restDays());
        Map<PersonId, List<Shift>> shifts = openings.staying.stream()
                .collect(Collectors.groupingBy(it -> it.person().id()));
        // Among equals, whoever has waited longest goes first.
        diaries = cast.people().stream()
                .map(person -> new Diary(person, shifts.getOrDefault(person.id(), List.of())))
                .sorted(Comparator.<Diary, LocalDate>comparing(it -> it.lastDutyBefore(days.first()))
                        .thenComparing(it -> Names.key(it.person.name())))
                .toList();
        Days counted = new Days(days.first().minusDays(request.rules().historyDays()), days.last());
        history = diaries.stream().map(it -> it.tally(counted, daysOff)).toList();
        planned = new ArrayList<>(Collections.nCopies(diaries.size(), Tally.NONE));
        Solver.Solution solution =
                Solver.solve(openings.all.stream().map(this::slot).toList(), history, rest.toSeconds());
        List<List<Openings.Opening>> taken = diaries.stream()
                .<List<Openings.Opening>>map(it -> new ArrayList<>())
                .toList();
        for (int i = 0; i < openings.all.size(); i++) {
            Openings.Opening opening = openings.all.get(i);
            int holder = solution.holders().get(i);
            if (holder == Board.NOBODY) {
                removed.addAll(opening.present());
                warn(Plan.Concern.UNFILLED, opening.rota().name(), List.of(opening.day()));
            } else {
                take(opening, holder);
                taken.get(holder).add(opening);
            }
        }
        IntStream.range(0, diaries.size()).forEach(person -> review(diaries.get(person), taken.get(person)));
        if (!solution.proven()) {
            warnings.add(new Plan.Warning(Plan.Concern.UNPROVEN, "", List.of()));
        }
    }

    private Slot slot(Openings.Opening opening) {
        Shifts.Span span = opening.span();
        LocalDate starts = LocalDate.ofInstant(span.start(), zone);
        LocalDate ends = lastDay(opening);
        BitSet free = new BitSet();
        BitSet strained = new BitSet();
        for (int person = 0; person < diaries.size(); person++) {
            Diary diary = diaries.get(person);
            free.set(
                    person,
                    !diary.isAway(opening.day()) && !diary.isAway(starts) && !diary.servesWithin(Duration.ZERO, span));
            strained.set(person, diary.isAway(ends) || diary.servesWithin(rest, span));
        }
        return new Slot(
                opening.turn(),
                span.start().getEpochSecond(),
                span.endExclusive().getEpochSecond(),
                daysOff.includes(opening.day()),
                free,
                strained);
    }

    private LocalDate lastDay(Openings.Opening opening) {
        return LocalDate.ofInstant(opening.span().endExclusive().minusSeconds(1), zone);
    }

    /** A duty that is planned again as it was keeps its id. */
    private void take(Openings.Opening opening, int holder) {
        Person person = diaries.get(holder).person;
        Entry entry = new Entry(
                person.name(), opening.day(), Kind.DUTY, opening.rota().name(), null);
        Predicate<Duty> same = it -> it.person().equals(person.id()) && it.hours() == null && it.releasedAt() == null;
        entries.add(entry);
        if (opening.present().stream().noneMatch(same)) {
            added.add(entry);
        }
        opening.present().stream().filter(same.negate()).forEach(removed::add);
        planned.set(holder, planned.get(holder).plus(daysOff.includes(opening.day())));
    }

    private void review(Diary diary, List<Openings.Opening> taken) {
        warn(
                Plan.Concern.SHORT_REST,
                diary.person.name(),
                taken.stream()
                        .filter(it -> diary.servesWithin(rest, it.span())
                                || taken.stream().anyMatch(other -> followsTooSoon(it, other)))
                        .map(Openings.Opening::day)
                        .distinct()
                        .toList());
        warn(
                Plan.Concern.ENDS_IN_ABSENCE,
                diary.person.name(),
                taken.stream()
                        .filter(it -> diary.isAway(lastDay(it)))
                        .map(Openings.Opening::day)
                        .distinct()
                        .toList());
    }

    private boolean followsTooSoon(Openings.Opening later, Openings.Opening earlier) {
        Instant start = later.span().start();
        return later.turn() != earlier.turn()
                && earlier.span().start().isBefore(start)
                && start.isBefore(earlier.span().endExclusive().plus(rest));
    }

    private void warn(Plan.Concern concern, String subject, List<LocalDate> when) {
        if (!when.isEmpty()) {
            warnings.add(new Plan.Warning(concern, subject, when));
        }
    }

    boolean changesNothing() {
        return added.isEmpty()
                && removed.isEmpty()
                && (entries.isEmpty()
                        || openings.retimings.values().stream()
                                .allMatch(it -> it.before().equals(it.after())));
    }

    Plan plan(Lineup lineup) {
        List<Plan.Load> loads = IntStream.range(0, diaries.size())
                .mapToObj(it -> new Plan.Load(
                        diaries.get(it).person.name(),
                        planned.get(it).days(),
                        planned.get(it).daysOff(),
                        history.get(it).days(),
                        history.get(it).daysOff()))
                .sorted(Comparator.comparing(it -> Names.key(it.person())))
                .toList();
        List<Plan.Warning> all = Stream.concat(
                        warnings.stream(),
                        cast.nearNames(lineup).stream()
                                .map(it -> new Plan.Warning(Plan.Concern.NEAR_NAME, it, List.of())))
                .sorted(Comparator.comparing(Plan.Warning::concern))
                .toList();
        List<Object> effect = List.of(
                entries,
                openings.all.stream().map(Openings.Opening::span).toList(),
                removed.stream().map(Duty::id).toList(),
                new TreeSet<>(cast.newPeople()),
                cast.newRotas());
        String fingerprint = Tokens.hash(effect.toString()).substring(0, 16);
        return new Plan(
                null,
                fingerprint,
                days,
                List.copyOf(entries),
                removed.size(),
                loads,
                cast.newPeople(),
                cast.newRotas(),
                all);
    }
}
