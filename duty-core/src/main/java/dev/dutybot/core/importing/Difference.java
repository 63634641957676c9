package dev.dutybot.core.importing;

import dev.dutybot.core.roster.Absence;
import dev.dutybot.core.roster.Cover;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Duty;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Roster;
import dev.dutybot.core.roster.Shifts;
import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Schedule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The replace rule: which entries a file adds, removes and leaves as they are. */
final class Difference {
    private final Roster roster;
    private final Set<Entry> added = new LinkedHashSet<>();
    private final Map<Long, Entry> removed = new LinkedHashMap<>();
    private final Set<String> missing = new TreeSet<>();
    private final List<ImportWarning> clashes = new ArrayList<>();
    private final Set<String> steadyRotas;

    /** The file's duties that have hours of their own, each under the same duty without them. */
    private final Map<Entry, List<Entry>> timed = new HashMap<>();

    private final boolean everyone;
    private int unchanged;

    /** The steady rotas are those whose handovers the import leaves as they are. */
    Difference(ImportRequest request, Roster roster, Matching matching, Set<String> steadyRotas) {
        this.roster = roster;
        this.steadyRotas = steadyRotas;
        boolean listsDays = request.schedule().scope() != Schedule.Scope.PEOPLE;
        this.everyone = listsDays || request.replaceAll();
        Set<String> withAbsences = new HashSet<>();
        for (Entry written : request.schedule().entries()) {
            Entry entry = matching.adopt(written);
            if (entry.kind() == Kind.DUTY) {
                added.add(entry);
                if (entry.hours() != null) {
                    timed.computeIfAbsent(
                                    new Entry(entry.person(), entry.date(), Kind.DUTY, entry.rota(), null),
                                    key -> new ArrayList<>())
                            .add(entry);
                }
            } else if (!added.contains(otherAbsence(entry))) {
                added.add(entry);
                withAbsences.add(entry.person());
            }
        }
        findClashes();
        compareDuties(matching.people(), matching.rotas(), request.dutyDays());
        // A list of days says nothing of absences unless it has some.
        compareAbsences(listsDays ? withAbsences : matching.people());
    }

    List<Entry> added() {
        return List.copyOf(added);
    }

    /** By the id of each duty or absence. */
    Map<Long, Entry> removed() {
        return removed;
    }

    int unchanged() {
        return unchanged;
    }

    boolean speaksForEveryone() {
        return everyone;
    }

    List<ImportWarning> warnings() {
        List<ImportWarning> warnings = new ArrayList<>(clashes);
        if (!missing.isEmpty()) {
            warnings.add(new ImportWarning.MissingPeople(List.copyOf(missing)));
        }
        for (Cover cover : roster.covers()) {
            Entry under = removed.get(cover.duty());
            if (under != null) {
                warnings.add(new ImportWarning.CoverLost(name(cover.person()), under.person(), under.date()));
            }
        }
        return warnings;
    }

    private void compareDuties(Set<String> people, Set<String> rotas, Days days) {
        for (Duty duty : roster.plan()) {
            String rota = roster.lineup().line(duty.rota()).rota().name();
            Person person = roster.lineup().person(duty.person());
            if (!rotas.contains(rota) || !days.contains(duty.day())) {
                continue;
            }
            Entry entry = new Entry(person.name(), duty.day(), Kind.DUTY, rota, duty.hours());
            if (!everyone && !people.contains(person.name())) {
                if (!person.removed()) {
                    missing.add(person.name());
                }
            } else if (duty.releasedAt() == null && (added.remove(entry) || removeTimedTwin(duty, entry))) {
                unchanged++;
            } else {
                removed.put(duty.id(), entry);
            }
        }
    }

    /** A calendar gives hours to every shift. One that is just as the handover has it keeps its id and its covers. */
    private boolean removeTimedTwin(Duty duty, Entry entry) {
        List<Entry> twins = timed.get(entry);
        if (twins == null || !steadyRotas.contains(entry.rota())) {
            return false;
        }
        Shifts.Span span = Shifts.span(roster, duty);
        return twins.stream()
                .filter(it -> span.equals(Shifts.span(
                        roster, new Duty(duty.id(), duty.rota(), duty.person(), duty.day(), it.hours(), null))))
                .findFirst()
                .map(added::remove)
                .orElse(false);
    }

    private void compareAbsences(Set<String> people) {
        for (Absence absence : roster.absences()) {
            Entry entry = new Entry(name(absence.person()), absence.day(), absence.kind());
            if (!absence.imported() || !people.contains(entry.person())) {
                continue;
            }
            if (added.remove(entry)) {
                unchanged++;
            } else {
                removed.put(absence.id(), entry);
            }
        }
    }

    private void findClashes() {
        Set<List<Object>> away = roster.absences().stream()
                .filter(absence -> !absence.imported())
                .map(absence -> List.<Object>of(name(absence.person()), absence.day()))
                .collect(Collectors.toCollection(HashSet::new));
        for (Entry entry : added) {
            if (entry.kind() == Kind.DUTY && away.remove(List.of(entry.person(), entry.date()))) {
                clashes.add(new ImportWarning.DutyWhileAway(entry.person(), entry.date()));
            }
        }
    }

    /** Two rows of a file can stand for one merged person, who has one absence a day. */
    private static Entry otherAbsence(Entry entry) {
        return new Entry(
                entry.person(), entry.date(), entry.kind() == Kind.VACATION ? Kind.UNAVAILABLE : Kind.VACATION);
    }

    private String name(PersonId person) {
        return roster.lineup().person(person).name();
    }
}
