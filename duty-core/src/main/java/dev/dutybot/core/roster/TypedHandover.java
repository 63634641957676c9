package dev.dutybot.core.roster;

import static java.util.Objects.requireNonNullElse;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.schedule.Names;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A handover as somebody typed it: the zone may be left to the team. */
public record TypedHandover(
        LocalTime start, @Nullable LocalTime end, @Nullable ZoneId zone) {
    private static final String TIME =
            "(\\d{1,2})(?:[:.](\\d{2})(?:[:.](\\d{2}))?)?(?: ?([ap]m|утра|вечера)(?![\\p{L}\\d]))?";

    // "9:00-21:00" and "9:00 - 21:00" are hours; in "9:00 -05:00" the dash clings to an offset.
    private static final Pattern TEXT = Pattern.compile(
            TIME + "(?:(?:[-–—−] ?| [-–—−] | [–—])" + TIME + ")?(?![\\d:.]),? ?(.*)",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

    /** Reads {@code 9}, {@code 9:00}, {@code 09.00}, {@code 09:00:30} or {@code 9:00-21:00}, then an optional zone. */
    public static TypedHandover parse(String typed) {
        String text = Names.tidy(typed);
        Matcher parts = TEXT.matcher(text);
        if (!parts.matches()) {
            throw Refusal.BAD_TIME.with(text);
        }
        LocalTime start = time(parts, 1, text);
        LocalTime end = parts.group(5) == null ? null : time(parts, 5, text);
        String zone = parts.group(9).replaceFirst("^\\((.*)\\)$", "$1");
        if (zone.isEmpty()) {
            return new TypedHandover(start, end, null);
        }
        if (Character.isDigit(zone.charAt(0))) {
            throw Refusal.BAD_TIME.with(text);
        }
        return new TypedHandover(start, end, Zones.parse(zone).orElseThrow(() -> Refusal.UNKNOWN_ZONE.with(zone)));
    }

    public Handover in(ZoneId teamZone) {
        return new Handover(start, start.equals(end) ? null : end, zone == null ? teamZone : zone);
    }

    private static LocalTime time(Matcher parts, int first, String text) {
        int hour = Integer.parseInt(parts.group(first));
        int minute = Integer.parseInt(requireNonNullElse(parts.group(first + 1), "0"));
        int second = Integer.parseInt(requireNonNullElse(parts.group(first + 2), "0"));
        String half = parts.group(first + 3);
        if (half != null && hour >= 1 && hour <= (half.length() == 2 ? 12 : 11)) {
            hour = hour % 12 + (half.equalsIgnoreCase("pm") || half.equalsIgnoreCase("вечера") ? 12 : 0);
        } else if (half != null) {
            throw Refusal.BAD_TIME.with(text);
        }
        // 24:00 can end a shift. As a start it would mean another day than the file names.
        if (first > 1 && hour == 24 && minute == 0 && second == 0) {
            return LocalTime.MIDNIGHT;
        }
        if (hour > 23 || minute > 59 || second > 59) {
            throw Refusal.BAD_TIME.with(text);
        }
        return LocalTime.of(hour, minute, second);
    }
}
