package dev.dutybot.telegram.roster;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The text of a run of days: under each, the duties that the plan has on it and who is away. */
public final class DayList {
    /** Takes the shifts in order of their start, and ends with the note on the zone. */
    public Html render(List<Shift> shifts, Days days, Words words) {
        Map<LocalDate, List<Shift>> byDay = shifts.stream().collect(Collectors.groupingBy(Shift::date));
        boolean named = namesRotas(shifts);
        List<Html> blocks = new ArrayList<>();
        days.stream().forEach(day -> blocks.add(day(day, byDay.getOrDefault(day, List.of()), named, words)));
        blocks.add(words.zoneNote());
        return Html.join("\n\n", blocks);
    }

    static boolean namesRotas(List<Shift> shifts) {
        return shifts.stream().map(Shift::rota).anyMatch(rota -> rota != null && !rota.isNamed(Rota.MAIN));
    }

    private static Html day(LocalDate day, List<Shift> shifts, boolean named, Words words) {
        List<Html> duties = shifts.stream()
                .filter(shift -> shift.kind() == Kind.DUTY)
                .sorted(Comparator.comparing(Shift::start)
                        .thenComparingLong(
                                shift -> requireNonNull(shift.rota()).id().value()))
                .map(shift -> duty(shift, named, words))
                .toList();
        return Html.lines(
                Html.text(words.day(day)).bold(),
                duties.isEmpty() ? words.say("week.nobody") : Html.lines(duties),
                away(shifts, Kind.UNAVAILABLE, words),
                away(shifts, Kind.VACATION, words));
    }

    private static Html duty(Shift shift, boolean named, Words words) {
        Person planned = shift.coverFor();
        String name = shift.person().name();
        Html who = planned == null ? Html.text(name) : words.say("week.cover", name, planned.name());
        Rota rota = shift.rota();
        return words.say(
                "week.duty",
                named && rota != null ? words.say("week.in_rota", rota.name(), who) : who,
                time(shift.start(), shift.date(), words),
                time(shift.endExclusive(), shift.date(), words));
    }

    /** In the reader's zone a shift may begin or end on another day than the one it stands under. */
    private static String time(Instant instant, LocalDate under, Words words) {
        LocalDate day = LocalDate.ofInstant(instant, words.zone());
        return (day.equals(under) ? "" : words.weekday(day.getDayOfWeek()) + " ") + words.time(instant);
    }

    private static Html away(List<Shift> shifts, Kind kind, Words words) {
        List<String> names = shifts.stream()
                .filter(shift -> shift.kind() == kind)
                .map(shift -> shift.person().name())
                .toList();
        return names.isEmpty() ? Html.EMPTY : words.say("week." + kind.code(), words.list(names));
    }
}
