package dev.dutybot.core.planning;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.holidays.DaysOff;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.roster.Shifts;
import dev.dutybot.core.schedule.Kind;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What a person has beside the plan: the shifts that they really serve, and the days on which they are away. */
final class Diary {
    final Person person;
    private final List<Shift> duties;
    private final Set<LocalDate> away;

    Diary(Person person, List<Shift> shifts) {
        this.person = person;
        duties = shifts.stream().filter(it -> it.kind() == Kind.DUTY).toList();
        away = shifts.stream()
                .filter(it -> it.kind() != Kind.DUTY)
                .map(Shift::date)
                .collect(Collectors.toSet());
    }

    /** A part of a day's shift counts as the day. */
    Tally tally(Days days, DaysOff daysOff) {
        Set<List<Object>> seen = new HashSet<>();
        Tally tally = Tally.NONE;
        for (Shift shift : duties) {
            if (days.contains(shift.date())
                    && seen.add(
                            List.of(shift.date(), requireNonNull(shift.rota()).id()))) {
                tally = tally.plus(daysOff.includes(shift.date()));
            }
        }
        return tally;
    }

    LocalDate lastDutyBefore(LocalDate day) {
        return duties.stream()
                .map(Shift::date)
                .filter(day::isAfter)
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.MIN);
    }

    boolean isAway(LocalDate day) {
        return away.contains(day);
    }

    boolean servesWithin(Duration margin, Shifts.Span span) {
        Instant from = span.start().minus(margin);
        Instant until = span.endExclusive().plus(margin);
        return duties.stream()
                .anyMatch(it -> it.start().isBefore(until) && it.endExclusive().isAfter(from));
    }
}
