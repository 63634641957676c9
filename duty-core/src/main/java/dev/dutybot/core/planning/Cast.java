package dev.dutybot.core.planning;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.roster.Handovers;
import dev.dutybot.core.roster.Likeness;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.schedule.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The people and rotas of a request. Those that are new have negative ids until they are stored. */
record Cast(List<Person> people, List<Lineup.Line> lines) {
    static Cast of(PlanRequest request, Lineup lineup, Map<String, PersonId> spellings) {
        Map<String, Person> people = new LinkedHashMap<>();
        for (String name : request.people()) {
            PersonId id = spellings.get(Names.key(name));
            Person person =
                    id == null ? new Person(new PersonId(-1L - people.size()), name, null, false) : lineup.person(id);
            if (person.removed()) {
                throw Refusal.NAME_RETIRED.with(person.name());
            }
            people.putIfAbsent(Names.key(person.name()), person);
        }
        List<Person> chosen = people.isEmpty()
                ? lineup.people().values().stream().filter(it -> !it.removed()).toList()
                : List.copyOf(people.values());
        if (chosen.isEmpty()) {
            throw Refusal.NOBODY_TO_PLAN.with();
        }
        List<Lineup.Line> lines = lines(request, lineup);
        if (chosen.size() > PlanRequest.MAX_PEOPLE
                || lines.size() * request.days().stream().count() > PlanRequest.MAX_SHIFTS) {
            throw Refusal.PLAN_TOO_LARGE.with(PlanRequest.MAX_PEOPLE, PlanRequest.MAX_SHIFTS);
        }
        return new Cast(chosen, lines);
    }

    private static List<Lineup.Line> lines(PlanRequest request, Lineup lineup) {
        if (request.rotas().isEmpty() && !lineup.lines().isEmpty()) {
            return lineup.lines();
        }
        Map<String, Lineup.Line> lines = new LinkedHashMap<>();
        for (String name : request.rotas().isEmpty() ? List.of(Rota.MAIN) : request.rotas()) {
            Rota fresh = new Rota(new RotaId(-1L - lines.size()), name);
            lines.putIfAbsent(Names.key(name), lineup.line(name).orElse(new Lineup.Line(fresh, Handovers.NONE, null)));
        }
        return List.copyOf(lines.values());
    }

    List<String> newPeople() {
        return people.stream()
                .filter(it -> it.id().value() < 0)
                .map(Person::name)
                .toList();
    }

    List<String> newRotas() {
        return lines.stream()
                .map(Lineup.Line::rota)
                .filter(it -> it.id().value() < 0)
                .map(Rota::name)
                .toList();
    }

    /** The new names that are close to another, and may be slips. */
    List<String> nearNames(Lineup lineup) {
        List<Likeness> others = lineup.people().values().stream()
                .filter(it -> !it.removed())
                .map(it -> new Likeness(it.name()))
                .toList();
        return newPeople().stream()
                .filter(name -> others.stream().anyMatch(new Likeness(name)::isNear))
                .toList();
    }
}
