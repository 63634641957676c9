package dev.dutybot.core.roster;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * When a rota's shifts start and end, in local time.
 *
 * @param end null when a shift lasts until the next day's handover
 */
public record Handover(LocalTime start, @Nullable LocalTime end, ZoneId zone) {

    /** The handover of a rota that has never been given one. */
    public static Handover usual(ZoneId zone) {
        return new Handover(LocalTime.of(9, 0), null, zone);
    }

    /** A local time that does not exist moves forward by the gap; one that happens twice is the first. */
    public Instant startOn(LocalDate day) {
        return ZonedDateTime.of(day, start, zone).toInstant();
    }

    /** The end of the shift that starts on the day, if the handover names one. */
    public Optional<Instant> endOn(LocalDate day) {
        return Optional.ofNullable(end)
                .map(time -> ZonedDateTime.of(time.isAfter(start) ? day : day.plusDays(1), time, zone)
                        .toInstant());
    }

    /** The text that {@link TypedHandover#parse} reads back. */
    @Override
    public String toString() {
        return start + (end == null ? "" : "-" + end) + " " + zone.getId();
    }
}
