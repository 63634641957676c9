package dev.dutybot.importer.ics;

import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * One instance of an event, at the offsets of the event's own zone.
 *
 * @param person what X-DUTY-PERSON says, or empty
 * @param kind what X-DUTY-KIND says, or empty
 * @param guest the name of the one person who is invited, or empty
 * @param description the start of its description, or empty
 * @param zone the zone that it is shown in: a fixed offset when that has no known name, and null for a floating time
 * @param allDay whether it is given in whole days, when only the dates of its ends have a meaning
 * @param line where its event begins in the file
 */
public record Occurrence(
        String title,
        String person,
        String kind,
        String guest,
        String description,
        OffsetDateTime start,
        OffsetDateTime endExclusive,
        @Nullable ZoneId zone,
        boolean allDay,
        int line) {
    /** The part of it between two instants. */
    Occurrence between(Instant from, Instant to) {
        return new Occurrence(title, person, kind, guest, description, shown(from), shown(to), zone, allDay, line);
    }

    private OffsetDateTime shown(Instant instant) {
        return zone == null || allDay
                ? instant.atOffset(start.getOffset())
                : instant.atZone(zone).toOffsetDateTime();
    }

    Occurrence asWholeDay() {
        return new Occurrence(title, person, kind, guest, description, start, endExclusive, zone, true, line);
    }

    boolean hasLength() {
        return endExclusive.isAfter(start);
    }

    public LocalDate firstDay() {
        return start.toLocalDate();
    }

    public LocalDate lastDay() {
        LocalDate last = endExclusive.toLocalDateTime().minusNanos(1).toLocalDate();
        return last.isBefore(firstDay()) ? firstDay() : last;
    }
}
