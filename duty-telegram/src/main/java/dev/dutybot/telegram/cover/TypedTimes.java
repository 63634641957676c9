package dev.dutybot.telegram.cover;

import static java.util.Objects.requireNonNullElse;

import dev.dutybot.core.cover.DutyTime;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.team.Language;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads days and hours as people type them. In figures the day comes before the month. */
final class TypedTimes {
    private static final String DAY =
            "(\\d{4}-\\d\\d-\\d\\d|\\d{1,2}\\.\\d{1,2}(?:\\.\\d{4})?|\\d{1,2} \\p{L}{3,}(?: \\d{4})?)";
    private static final String TO = " ?(?:[-–—]|\\.\\.|to|по|до) ?";
    private static final String MOMENT = "(?:" + DAY + ",? )?(\\d{1,2})(?:[:.](\\d\\d))?";
    private static final Pattern DAYS =
            Pattern.compile("(?:from |с )?(?:(\\d{1,2})" + TO + ")?" + DAY + "(?:" + TO + DAY + ")?");
    private static final Pattern PART = Pattern.compile("(?:from |с )?" + MOMENT + "(?:" + TO + MOMENT + ")?");

    private TypedTimes() {}

    /** A day with no year is the next such day, or one of the last month, which is more likely a slip than a plan. */
    static Optional<Days> days(String typed, LocalDate today) {
        Matcher parts = DAYS.matcher(Names.tidy(typed).toLowerCase(Locale.ROOT));
        if (!parts.matches() || (parts.group(1) != null && parts.group(3) != null)) {
            return Optional.empty();
        }
        try {
            LocalDate day = day(parts.group(2), today.minusMonths(1));
            return Optional.of(
                    parts.group(1) != null
                            ? Days.asked(day.withDayOfMonth(Integer.parseInt(parts.group(1))), day)
                            : Days.asked(day, parts.group(3) == null ? day : day(parts.group(3), day.minusMonths(1))));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** Empty unless it lies within the whole. A time with no day is the first such; with no end it runs to the whole's. */
    static Optional<DutyTime> part(String typed, DutyTime whole, ZoneId zone) {
        Matcher parts = PART.matcher(Names.tidy(typed).toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            return Optional.empty();
        }
        try {
            Instant start = moment(parts, 1, whole.start().atZone(zone));
            Instant end = parts.group(5) == null
                    ? whole.endExclusive()
                    : moment(parts, 4, start.plusSeconds(1).atZone(zone));
            return start.isBefore(whole.start()) || !start.isBefore(end) || end.isAfter(whole.endExclusive())
                    ? Optional.empty()
                    : Optional.of(new DutyTime(whole.rota(), start, end));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static Instant moment(Matcher parts, int group, ZonedDateTime earliest) {
        int hour = Integer.parseInt(parts.group(group + 1));
        int minute = Integer.parseInt(requireNonNullElse(parts.group(group + 2), "0"));
        boolean dayEnd = hour == 24 && minute == 0;
        LocalTime time = dayEnd ? LocalTime.MIDNIGHT : LocalTime.of(hour, minute);
        LocalDate day = earliest.toLocalDate();
        if (parts.group(group) != null) {
            day = day(parts.group(group), day.minusMonths(1)).plusDays(dayEnd ? 1 : 0);
        } else if (ZonedDateTime.of(day, time, earliest.getZone()).isBefore(earliest)) {
            day = day.plusDays(1);
        }
        return ZonedDateTime.of(day, time, earliest.getZone()).toInstant();
    }

    private static LocalDate day(String text, LocalDate earliest) {
        if (text.contains("-")) {
            return LocalDate.parse(text);
        }
        String[] parts = text.split("[. ]", -1);
        MonthDay day = MonthDay.of(month(parts[1]), Integer.parseInt(parts[0]));
        int year = parts.length > 2
                ? Integer.parseInt(parts[2])
                : earliest.getYear() + (day.isBefore(MonthDay.from(earliest)) ? 1 : 0);
        return LocalDate.of(year, day.getMonth(), day.getDayOfMonth());
    }

    private static Month month(String text) {
        if (Character.isDigit(text.charAt(0))) {
            return Month.of(Integer.parseInt(text));
        }
        return Stream.of(Month.values())
                .filter(month -> Stream.of(Language.values())
                        .anyMatch(language -> Stream.of(TextStyle.FULL, TextStyle.FULL_STANDALONE)
                                .anyMatch(style -> month.getDisplayName(style, language.locale())
                                        .toLowerCase(Locale.ROOT)
                                        .startsWith(text))))
                .findFirst()
                .orElseThrow(() -> new DateTimeException("No such month"));
    }
}
