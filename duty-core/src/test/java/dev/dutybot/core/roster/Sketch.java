package dev.dutybot.core.roster;

import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Builds the roster of one rota. */
final class Sketch {
    private static final Rota MAIN = new Rota(new RotaId(1), Rota.MAIN);

    private final Map<PersonId, Person> people = new HashMap<>();
    private final NavigableMap<LocalDate, Handover> handovers = new TreeMap<>();
    private final List<Duty> plan = new ArrayList<>();
    private final List<Cover> covers = new ArrayList<>();

    Sketch handover(String from, String typed) {
        return handover(LocalDate.parse(from), TypedHandover.parse(typed).in(ZoneOffset.UTC));
    }

    Sketch handover(LocalDate from, Handover handover) {
        handovers.put(from, handover);
        return this;
    }

    /** One letter for each day's person; a dot is a day with nobody. */
    Sketch plan(String first, String letters) {
        for (int day = 0; day < letters.length(); day++) {
            if (letters.charAt(day) != '.') {
                plan.add(new Duty(
                        plan.size() + 1L,
                        MAIN.id(),
                        person(letters.charAt(day)),
                        LocalDate.parse(first).plusDays(day),
                        null,
                        null));
            }
        }
        return this;
    }

    /** Covers the first duty of the plan. */
    Sketch cover(char who, String from, String until) {
        covers.add(new Cover(
                covers.size(),
                1,
                person(who),
                from == null ? null : Instant.parse(from),
                until == null ? null : Instant.parse(until)));
        return this;
    }

    List<Shift> shifts() {
        Days days = new Days(plan.get(0).day(), plan.get(plan.size() - 1).day());
        Lineup lineup = new Lineup(people, List.of(new Lineup.Line(MAIN, new Handovers(handovers), days.last())));
        Team team = new Team(new TeamId(1), Team.MAIN, "Main", null, Language.EN, 0);
        return Shifts.of(new Roster(team, days, lineup, plan, covers, List.of()));
    }

    List<String> spans() {
        return shifts().stream()
                .map(it -> it.person().name() + " " + it.start() + " " + it.endExclusive())
                .toList();
    }

    List<String> onDutyAt(String instant) {
        return shifts().stream()
                .filter(it -> it.contains(Instant.parse(instant)))
                .map(it -> it.person().name())
                .toList();
    }

    private PersonId person(char letter) {
        PersonId id = new PersonId(letter);
        people.put(id, new Person(id, String.valueOf(letter), null, false));
        return id;
    }
}
