package dev.dutybot.core.schedule;

import java.time.LocalTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * A duty's own hours, which take the place of the rota's handover.
 *
 * @param start when it starts on its day
 * @param end when it ends; a time that is not after {@code start} falls on the next day
 * @param zone the zone of both times, or null for the zone of the rota's handover
 */
public record Hours(
        LocalTime start, LocalTime end, @Nullable ZoneId zone) {}
