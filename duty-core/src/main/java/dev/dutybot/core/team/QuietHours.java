package dev.dutybot.core.team;

import dev.dutybot.core.Refusal;
import java.time.LocalTime;

/** A part of every day, half-open, in the person's zone. An end before the start falls on the next day. */
public record QuietHours(LocalTime start, LocalTime end) {
    public QuietHours {
        if (start.equals(end)) {
            throw Refusal.BAD_QUIET_HOURS.with();
        }
    }

    @Override
    public String toString() {
        return start + "–" + end;
    }
}
