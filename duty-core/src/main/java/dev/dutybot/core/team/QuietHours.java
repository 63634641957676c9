package dev.dutybot.core.team;

import dev.dutybot.core.Refusal;
import java.time.LocalTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A part of every day, half-open, in the person's zone. An end before the start falls on the next day. */
public record QuietHours(LocalTime start, LocalTime end) {
    private static final String TIME = "\\s*([01]?\\d|2[0-4])(?:[:.]([0-5]\\d))?\\s*";
    private static final Pattern TEXT = Pattern.compile(TIME + "[-–—−]" + TIME);

    public QuietHours {
        if (start.equals(end)) {
            throw Refusal.BAD_QUIET_HOURS.with();
        }
    }

    /** Reads {@code 22-8} or {@code 21:30-07:00}. */
    public static QuietHours parse(String typed) {
        Matcher parts = TEXT.matcher(typed);
        if (!parts.matches()) {
            throw Refusal.BAD_QUIET_HOURS.with();
        }
        return new QuietHours(time(parts, 1), time(parts, 3));
    }

    private static LocalTime time(Matcher parts, int first) {
        String minute = parts.group(first + 1);
        return LocalTime.of(Integer.parseInt(parts.group(first)) % 24, minute == null ? 0 : Integer.parseInt(minute));
    }

    @Override
    public String toString() {
        return start + "–" + end;
    }
}
