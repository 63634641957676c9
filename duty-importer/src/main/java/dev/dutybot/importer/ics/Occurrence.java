package dev.dutybot.importer.ics;

import java.time.LocalDate;
import java.time.OffsetDateTime;

/**
 * One instance of an event, at the offsets of the event's own zone.
 *
 * @param allDay whether it is given in whole days, when only the dates of its ends have a meaning
 * @param line where its event begins in the file
 */
public record Occurrence(String title, OffsetDateTime start, OffsetDateTime endExclusive, boolean allDay, int line) {
    public LocalDate firstDay() {
        return start.toLocalDate();
    }

    public LocalDate lastDay() {
        LocalDate last = endExclusive.toLocalDateTime().minusNanos(1).toLocalDate();
        return last.isBefore(firstDay()) ? firstDay() : last;
    }
}
