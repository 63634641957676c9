package dev.dutybot.core.team;

import dev.dutybot.core.Refusal;
import java.time.Duration;

/** The limits of a time that people set before or after a handover. */
public final class Delays {
    private Delays() {}

    public static void requireUsual(Duration delay) {
        if (delay.compareTo(Preferences.LONGEST_REMINDER) > 0
                || delay.toMinutes() < 1
                || !delay.equals(Duration.ofMinutes(delay.toMinutes()))) {
            throw Refusal.BAD_DELAY.with(Preferences.LONGEST_REMINDER.toDays());
        }
    }
}
