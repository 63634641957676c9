package dev.dutybot.core.schedule;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Everything that one file says.
 *
 * @param format what the file turned out to be, such as {@code duty-schedule}
 * @param scope what the file speaks for
 * @param from its first day
 * @param to its last day, included; the day before {@code from} when it has no days
 * @param people every name in the file, once each and in the file's order, with or without entries
 * @param entries its duties and absences
 * @param handles the Telegram usernames written beside names, without {@code @}, by name
 * @param legend how each mark that the file uses was read, and each of several columns of names in a day list
 * @param warnings what was skipped or looks wrong
 * @param doubts questions that did not stop the reading, such as one for a mark that made no entry but was probably
 *     meant to; each has a warning too
 */
public record Schedule(
        String format,
        Scope scope,
        LocalDate from,
        LocalDate to,
        List<String> people,
        List<Entry> entries,
        Map<String, String> handles,
        Map<String, Meaning> legend,
        List<Problem> warnings,
        List<Question> doubts) {

    /** What a file speaks for, and so what importing it replaces. */
    public enum Scope {
        /** A row for each person: it replaces those people's entries in its range. */
        PEOPLE,
        /** A row for each day: it replaces the whole plan of its rotas in its range. */
        DAYS,
        /** A calendar: it replaces the whole plan of its rotas from its first duty to its last. */
        EVENTS
    }

    /** Takes unmodifiable copies that keep their order. */
    public Schedule {
        people = List.copyOf(people);
        entries = PackedEntries.copyOf(entries);
        handles = Collections.unmodifiableMap(new LinkedHashMap<>(handles));
        legend = Collections.unmodifiableMap(new LinkedHashMap<>(legend));
        warnings = List.copyOf(warnings);
        doubts = List.copyOf(doubts);
    }

    /**
     * A schedule with no doubts.
     *
     * @param format what the file turned out to be
     * @param scope what the file speaks for
     * @param from its first day
     * @param to its last day, included
     * @param people every name in the file
     * @param entries its duties and absences
     * @param handles Telegram usernames by name
     * @param legend how each mark was read
     * @param warnings what was skipped or looks wrong
     */
    public Schedule(
            String format,
            Scope scope,
            LocalDate from,
            LocalDate to,
            List<String> people,
            List<Entry> entries,
            Map<String, String> handles,
            Map<String, Meaning> legend,
            List<Problem> warnings) {
        this(format, scope, from, to, people, entries, handles, legend, warnings, List.of());
    }
}
