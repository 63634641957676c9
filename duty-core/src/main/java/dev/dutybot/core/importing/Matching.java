package dev.dutybot.core.importing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.dutybot.core.roster.Likeness;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.schedule.Schedule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Ties the names in a file to the team's people and rotas. A name that is only close is a new person. */
final class Matching {
    private static final int MOST_NEAR_NAMES = 50;

    private final Lineup lineup;
    private final String defaultRota;
    private final Map<String, String> names = new LinkedHashMap<>();
    private final Map<String, Person> known = new LinkedHashMap<>();
    private final Map<String, String> rotasByKey = new LinkedHashMap<>();
    private final Map<String, String> rotasAsWritten = new HashMap<>();

    Matching(ImportRequest request, Lineup lineup, Map<String, PersonId> spellings) {
        this.lineup = lineup;
        this.defaultRota = requireNonNullElse(request.rota(), lineup.usualRota());
        Schedule schedule = request.schedule();
        Map<String, String> fresh = new HashMap<>();
        for (String name : schedule.people()) {
            PersonId id = spellings.get(Names.key(name));
            if (id == null) {
                names.put(name, fresh.computeIfAbsent(Names.key(name), key -> Names.tidy(name)));
            } else {
                Person person = lineup.person(id);
                names.put(name, person.name());
                known.put(person.name(), person);
            }
        }
        schedule.entries().stream().filter(it -> it.kind() == Kind.DUTY).forEach(it -> rota(it.rota()));
        if (schedule.scope() == Schedule.Scope.DAYS) {
            // A rota's column speaks for it even when it is empty throughout.
            schedule.legend().values().stream()
                    .map(Meaning::rota)
                    .filter(name -> name != null && lineup.line(name).isPresent())
                    .forEach(this::rota);
        }
        if (rotasByKey.isEmpty()) {
            rota(null);
        }
    }

    /** The entry under the names that the team uses. */
    Entry adopt(Entry entry) {
        String person = requireNonNull(names.get(entry.person()));
        return entry.kind() == Kind.DUTY
                ? new Entry(person, entry.date(), Kind.DUTY, rota(entry.rota()), entry.hours())
                : new Entry(person, entry.date(), entry.kind());
    }

    Set<String> people() {
        return new LinkedHashSet<>(names.values());
    }

    Collection<Person> known() {
        return known.values();
    }

    List<String> unknown() {
        return people().stream().filter(name -> !known.containsKey(name)).toList();
    }

    /** Those who are new, or who had been removed and come back. */
    List<String> joining() {
        return people().stream()
                .filter(name -> !known.containsKey(name) || known.get(name).removed())
                .toList();
    }

    Set<String> rotas() {
        return new LinkedHashSet<>(rotasByKey.values());
    }

    int newRotas() {
        return (int) rotas().stream().filter(it -> lineup.line(it).isEmpty()).count();
    }

    List<ImportWarning> nearNames() {
        List<String> unknown = unknown();
        List<ImportWarning> warnings = new ArrayList<>();
        if (unknown.isEmpty()) {
            return warnings;
        }
        Map<String, Likeness> others = new LinkedHashMap<>();
        lineup.people().values().stream()
                .filter(person -> !person.removed())
                .forEach(person -> others.put(person.name(), new Likeness(person.name())));
        for (String name : unknown) {
            Likeness likeness = new Likeness(name);
            others.entrySet().stream()
                    .filter(other -> likeness.isNear(other.getValue()))
                    .findFirst()
                    .ifPresent(other -> warnings.add(new ImportWarning.NearName(name, other.getKey())));
            if (warnings.size() == MOST_NEAR_NAMES) {
                break;
            }
            others.put(name, likeness);
        }
        return warnings;
    }

    String rota(@Nullable String written) {
        return rotasAsWritten.computeIfAbsent(
                requireNonNullElse(written, defaultRota),
                name -> rotasByKey.computeIfAbsent(
                        Names.key(name),
                        key -> lineup.line(name).map(line -> line.rota().name()).orElse(Names.tidy(name))));
    }
}
