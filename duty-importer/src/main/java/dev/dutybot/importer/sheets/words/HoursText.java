package dev.dutybot.importer.sheets.words;

import dev.dutybot.core.schedule.Hours;
import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A cell's text as hours at its end, such as {@code 20:00-08:00 Europe/Berlin}, and what stands before them. */
public record HoursText(String before, Hours hours) {
    private static final int LONGEST = 400;
    private static final String CLOCK = "(\\d{1,2})(?:[:.](\\d\\d(?::[0-5]\\d)?))? ?([ap]m)?";
    private static final Pattern HOURS = Pattern.compile(
            "(?:^|[ (])(?:с |from )?" + CLOCK + " ?(?:[-–—−]|to|до) ?" + CLOCK
                    + "(?: ?(?:h|ч|uhr)\\.?)?(?: ([\\p{L}+-][\\p{L}\\d/_:+-]*))?\\)?$",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    private static final Pattern ONE_CLOCK =
            Pattern.compile("(\\d{1,2}):(\\d\\d)(?::00)? ?([ap]m)?", Pattern.CASE_INSENSITIVE);

    /** Nothing for {@code 9-5} or {@code 9:00-5:00}, which may end in the afternoon or the next morning. */
    public static Optional<HoursText> parse(String text) {
        Matcher found = HOURS.matcher(text);
        if (text.length() > LONGEST || !found.find()) {
            return Optional.empty();
        }
        LocalTime start = time(found.group(1), found.group(2), found.group(3));
        LocalTime end = time(found.group(4), found.group(5), found.group(6));
        int from = Integer.parseInt(found.group(1));
        int to = Integer.parseInt(found.group(4));
        boolean hasMinutes = found.group(2) != null && found.group(5) != null;
        // Nobody writes seconds on a 12-hour clock without saying am or pm.
        boolean hasSeconds = hasMinutes && found.group(5).length() > 2;
        boolean clear = (found.group(3) != null || found.group(6) != null)
                ? found.group(3) != null && found.group(6) != null
                : from > 12 || to > 12 || found.group(4).startsWith("0") || (hasMinutes && to >= from) || hasSeconds;
        if (start == null || end == null || !clear || from == 24) {
            return Optional.empty();
        }
        String zone = found.group(7);
        ZoneId id = zone == null ? null : zone(zone);
        return zone != null && id == null
                ? Optional.empty()
                : Optional.of(new HoursText(text.substring(0, found.start()).strip(), new Hours(start, end, id)));
    }

    private static @Nullable ZoneId zone(String name) {
        try {
            return ZoneId.of(name.equalsIgnoreCase("MSK") || name.equalsIgnoreCase("МСК") ? "Europe/Moscow" : name);
        } catch (DateTimeException e) {
            return ZoneId.getAvailableZoneIds().stream()
                    .filter(name::equalsIgnoreCase)
                    .findFirst()
                    .map(ZoneId::of)
                    .orElse(null);
        }
    }

    /** A cell that is one time of day. */
    public static @Nullable LocalTime time(String text) {
        Matcher clock = ONE_CLOCK.matcher(text);
        return clock.matches() ? time(clock.group(1), clock.group(2), clock.group(3)) : null;
    }

    static @Nullable LocalTime time(String hours, @Nullable String minutes, @Nullable String half) {
        int hour = Integer.parseInt(hours);
        int minute = minutes == null ? 0 : Integer.parseInt(minutes.substring(0, 2));
        int second = minutes == null || minutes.length() == 2 ? 0 : Integer.parseInt(minutes.substring(3));
        if (minute > 59 || hour * 60 + minute > 24 * 60 || (half != null && hour > 12)) {
            return null;
        }
        return LocalTime.of(
                half == null ? hour % 24 : hour % 12 + (half.equalsIgnoreCase("pm") ? 12 : 0), minute, second);
    }
}
