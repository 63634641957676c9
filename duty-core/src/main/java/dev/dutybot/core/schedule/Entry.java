package dev.dutybot.core.schedule;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One person's duty or absence on one day.
 *
 * @param person the name, spelled as in {@link Schedule#people()}
 * @param date the day on which it starts
 * @param kind duty or a kind of absence
 * @param rota the rota that the file names, or null for an absence and for a duty in the default rota
 * @param hours a duty's own hours, or null when it follows the rota's handover
 */
public record Entry(
        String person,
        LocalDate date,
        Kind kind,
        @Nullable String rota,
        @Nullable Hours hours) {

    /**
     * An entry with no rota or hours of its own.
     *
     * @param person the name
     * @param date the day
     * @param kind duty or a kind of absence
     */
    public Entry(String person, LocalDate date, Kind kind) {
        this(person, date, kind, null, null);
    }
}
