package dev.dutybot.importer.sheets.words;

import dev.dutybot.core.schedule.Hours;
import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A cell's text as hours at its end, such as {@code 20:00-08:00 Europe/Berlin}, and what stands before them. */
public record HoursText(String before, Hours hours) {
    /** How to read hours that could be on either clock, such as {@code 9-5}. */
    public enum Clock {
        /** Not at all. */
        UNKNOWN,
        /** An end before the start is in the afternoon. */
        TWELVE,
        /** An end before the start is on the next day. */
        TWENTY_FOUR
    }

    /**
     * All the hours in a text.
     *
     * @param rest the text without them
     */
    public record Found(String rest, List<Hours> hours) {}

    private static final int LONGEST = 400;
    private static final String CLOCK =
            "(\\d{1,2})(?:(?:[:.：h時时点](?=\\d\\d)|(?<=\\d\\d)(?=[0-5][05](?!\\d)))(\\d\\d(?::[0-5]\\d)?)分?|[h時时点](?!\\p{Ll}))?(?: ?([ap])(?:m|\\.m\\.|(?!\\p{L}| \\d)))?";
    private static final String RANGE = "(?:с |from |von |de |das |dalle )?" + CLOCK
            + " ?(?:[-–—−~〜～－]|to|до|bis|tot|til|[aà]s?|alle|至) ?" + CLOCK + "(?: ?(?:hrs|hs|h|ч|uhr)(?!\\p{L})\\.?)?";
    private static final int FLAGS = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
    private static final Pattern AT_THE_END = Pattern.compile(
            "(?:^|[\\s(（]|(?<=\\p{IsHan}))" + RANGE + "(?: \\(?([\\p{L}+-][\\p{L}\\d/_:+-]*))?[)）]?$", FLAGS);
    private static final Pattern ANYWHERE = Pattern.compile(
            "[(（]?(?<![\\d:./\\p{IsLatin}\\p{IsCyrillic}-])" + RANGE + "(?![\\d:]|[./-]\\d{1,4}(?![\\d:.]| ?-))[)）]?",
            FLAGS);
    private static final Pattern ONE_CLOCK =
            Pattern.compile("(\\d{1,2})(?:[:：](\\d\\d)(?::00)? ?|(?= ?[ap]m) ?)([ap]m)?", FLAGS);
    private static final Pattern LOOSE_CLOCK = Pattern.compile("(\\d{1,2}?)(?:[.h]?(\\d\\d))? ?(?:h|uhr|時)?", FLAGS);

    /** Nothing for {@code 9-5} or {@code 9:00-5:00}, which may end in the afternoon or the next morning. */
    public static Optional<HoursText> parse(String text) {
        return parse(text, Clock.UNKNOWN);
    }

    public static Optional<HoursText> parse(String text, Clock clock) {
        Matcher found = AT_THE_END.matcher(text);
        if (!mayHaveHours(text) || !found.find()) {
            return Optional.empty();
        }
        Hours hours = hours(found, clock);
        String zone = found.group(7);
        ZoneId id = zone == null ? null : zone(zone);
        return hours == null || (zone != null && id == null)
                ? Optional.empty()
                : Optional.of(new HoursText(
                        text.substring(0, found.start()).strip(), new Hours(hours.start(), hours.end(), id)));
    }

    private static boolean mayHaveHours(String text) {
        int digits = 0;
        for (int i = 0; i < text.length() && text.length() <= LONGEST; i++) {
            digits += text.charAt(i) >= '0' && text.charAt(i) <= '9' ? 1 : 0;
        }
        return digits >= 2;
    }

    /** Hours wherever they stand, as in {@code 08:00-12:00 desk, 16:00-20:00}. A zone at the end holds for them all. */
    public static Found all(String text, Clock clock) {
        if (!mayHaveHours(text)) {
            return new Found(text, List.of());
        }
        Optional<HoursText> last = parse(text, clock);
        ZoneId zone = last.map(it -> it.hours.zone()).orElse(null);
        List<Hours> all = new ArrayList<>();
        Matcher found = ANYWHERE.matcher(last.map(HoursText::before).orElse(text));
        StringBuilder rest = new StringBuilder();
        while (found.find()) {
            Hours hours = hours(found, clock);
            if (hours != null) {
                all.add(new Hours(hours.start(), hours.end(), zone));
                found.appendReplacement(rest, " ");
            }
        }
        last.ifPresent(it -> all.add(it.hours));
        return new Found(
                all.isEmpty()
                        ? text
                        : found.appendTail(rest).toString().replaceAll("^[\\s,;:/&+-]+|[\\s,;:/&+-]+$", ""),
                all);
    }

    /** Whether it has hours that can be read only once the clock is known. */
    public static boolean isUnclear(String text) {
        return all(text, Clock.TWELVE).hours().size()
                > all(text, Clock.UNKNOWN).hours().size();
    }

    private static @Nullable Hours hours(MatchResult found, Clock clock) {
        LocalTime start = time(found.group(1), found.group(2), found.group(3));
        LocalTime end = time(found.group(4), found.group(5), found.group(6));
        int from = Integer.parseInt(found.group(1));
        int to = Integer.parseInt(found.group(4));
        if (start == null || end == null || from == 24) {
            return null;
        }
        boolean hasMinutes = found.group(2) != null && found.group(5) != null;
        // Nobody writes seconds on a 12-hour clock without saying am or pm.
        boolean hasSeconds = hasMinutes && found.group(5).length() > 2;
        boolean clear = (found.group(3) != null || found.group(6) != null)
                ? found.group(3) != null && found.group(6) != null
                : from > 12
                        || to > 12
                        || found.group(4).startsWith("0")
                        || (to >= from && (hasMinutes || found.group(1).startsWith("0")))
                        || hasSeconds;
        if (!clear && clock == Clock.TWELVE) {
            // "1-5pm" starts at one in the afternoon, and "9-5" ends at five.
            boolean late = found.group(3) == null
                    && from < 12
                    && end.getHour() > 12
                    && start.plusHours(12).isBefore(end);
            boolean afternoon = found.group(6) == null && to < 12 && !end.isAfter(start);
            return new Hours(late ? start.plusHours(12) : start, afternoon ? end.plusHours(12) : end, null);
        }
        return clear || clock == Clock.TWENTY_FOUR ? new Hours(start, end, null) : null;
    }

    /** Such as {@code Europe/Berlin}, {@code UTC+3} or {@code +03:00}, in any letter case. */
    public static @Nullable ZoneId zone(String name) {
        try {
            return ZoneId.of(name.equalsIgnoreCase("MSK") || name.equalsIgnoreCase("МСК") ? "Europe/Moscow" : name);
        } catch (DateTimeException e) {
            return name.contains("/") || name.length() <= 3
                    ? ZoneId.getAvailableZoneIds().stream()
                            .filter(name::equalsIgnoreCase)
                            .findFirst()
                            .map(ZoneId::of)
                            .orElse(null)
                    : null;
        }
    }

    /** A cell that can only be a time of day. */
    public static @Nullable LocalTime time(String text) {
        if (text.isEmpty() || text.charAt(0) > '9') {
            return null;
        }
        Matcher clock = ONE_CLOCK.matcher(text);
        return clock.matches() ? time(clock.group(1), clock.group(2), clock.group(3)) : null;
    }

    /** A cell that stands where a time should, which may then be {@code 08.30}, {@code 0830} or {@code 8}. */
    public static @Nullable LocalTime looseTime(String text) {
        Matcher clock = LOOSE_CLOCK.matcher(text);
        return clock.matches() ? time(clock.group(1), clock.group(2), null) : time(text);
    }

    static @Nullable LocalTime time(String hours, @Nullable String minutes, @Nullable String half) {
        int hour = Integer.parseInt(hours);
        int minute = minutes == null ? 0 : Integer.parseInt(minutes.substring(0, 2));
        int second = minutes == null || minutes.length() == 2 ? 0 : Integer.parseInt(minutes.substring(3));
        if (minute > 59 || hour * 60 + minute > 24 * 60 || (half != null && hour > 12)) {
            return null;
        }
        return LocalTime.of(
                half == null ? hour % 24 : hour % 12 + (half.regionMatches(true, 0, "p", 0, 1) ? 12 : 0),
                minute,
                second);
    }
}
