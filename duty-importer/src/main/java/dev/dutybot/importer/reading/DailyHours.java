package dev.dutybot.importer.reading;

import dev.dutybot.core.schedule.Hours;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** A span of time cut into days at its start's time of day, so that a day of 23 or 25 hours stays one piece. */
public record DailyHours(
        LocalDateTime start, LocalDateTime end, @Nullable ZoneId zone) {
    public static DailyHours of(OffsetDateTime start, OffsetDateTime endExclusive, @Nullable ZoneId zone) {
        DailyHours onClock = new DailyHours(start.toLocalDateTime(), endExclusive.toLocalDateTime(), zone);
        if (onClock.isExactly(start.toInstant(), endExclusive.toInstant())) {
            return onClock;
        }
        // The zone's clock cannot name these instants, as in the hour that happens twice. A fixed offset can.
        LocalDateTime end =
                endExclusive.withOffsetSameInstant(start.getOffset()).toLocalDateTime();
        return new DailyHours(start.toLocalDateTime(), end, zone == null ? null : start.getOffset());
    }

    private boolean isExactly(Instant first, Instant last) {
        return end.isAfter(start)
                && (zone == null
                        || (start.atZone(zone).toInstant().equals(first)
                                && end.atZone(zone).toInstant().equals(last)
                                && lastDay()
                                        .atTime(start.toLocalTime())
                                        .atZone(zone)
                                        .toInstant()
                                        .isBefore(last)));
    }

    /** The day on which the last piece starts. */
    public LocalDate lastDay() {
        return end.toLocalDate().minusDays(end.toLocalTime().isAfter(start.toLocalTime()) ? 0 : 1);
    }

    public Hours on(LocalDate day) {
        LocalTime cut = start.toLocalTime();
        return new Hours(cut, day.equals(lastDay()) ? end.toLocalTime() : cut, zone);
    }
}
