package dev.dutybot.telegram.wording;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.Refused;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.team.Language;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Speaks to one reader: in their language, with times in their zone, and with the year only when it is not this one.
 *
 * <p>In a template {@code {0}} is an argument, and {@code {0|day|days}} is the form that goes with the number in it.
 * Russian lists three forms: for 1, for 2 and for 5.
 */
public record Words(Language language, ZoneId zone, Instant now) {
    private static final Pattern SLOT = Pattern.compile("\\{(\\d)(?:\\|([^}]*))?}");
    private static final int MOST_LISTED = 30;

    /** Every argument but an {@link Html} is escaped. */
    public Html say(String key, Object... arguments) {
        return new Html(SLOT.matcher(Bundles.template(language, key)).replaceAll(slot -> {
            Object value = arguments[Integer.parseInt(slot.group(1))];
            if (slot.group(2) != null) {
                return slot.group(2).split("\\|", -1)[pluralForm(((Number) value).longValue())];
            }
            return Matcher.quoteReplacement((value instanceof Html html ? html : Html.text(value.toString())).markup());
        }));
    }

    /** For a button's label or a callback's answer, which take no markup. */
    public String label(String key, Object... arguments) {
        return say(key, arguments).plain();
    }

    public Html refusal(Refused refused) {
        String key = "refusal." + refused.refusal().code();
        if (refused.refusal() == Refusal.UNDO_CONFLICT) {
            return say(
                    key,
                    list(refused.details().stream()
                            .map(it -> date(LocalDate.parse(it)))
                            .toList()));
        }
        return say(
                key, refused.details().stream().map(it -> Html.shorten(it, 100)).toArray());
    }

    /** The first few, and how many more there are. */
    public String list(List<String> items) {
        String first = items.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return items.size() <= MOST_LISTED ? first : label("common.and_more", first, items.size() - MOST_LISTED);
    }

    /** Such as "3 Feb". */
    public String date(LocalDate day) {
        boolean thisYear = day.getYear() == LocalDate.ofInstant(now, zone).getYear();
        return format(thisYear ? "common.pattern.date" : "common.pattern.date_year")
                .format(day);
    }

    /** Such as "Mon 3 Feb". */
    public String day(LocalDate day) {
        return label("common.day", weekday(day.getDayOfWeek()), date(day));
    }

    public String weekday(DayOfWeek day) {
        return day.getDisplayName(TextStyle.SHORT, language.locale());
    }

    public String days(Days days) {
        return days.first().equals(days.last()) ? date(days.first()) : date(days.first()) + " – " + date(days.last());
    }

    public String time(Instant instant) {
        return LocalTime.ofInstant(instant, zone)
                .truncatedTo(ChronoUnit.SECONDS)
                .toString();
    }

    /** Such as "Mon 3 Feb, 09:00". */
    public String moment(Instant instant) {
        return day(LocalDate.ofInstant(instant, zone)) + ", " + time(instant);
    }

    public String span(Instant start, Instant end) {
        boolean sameDay = LocalDate.ofInstant(start, zone).equals(LocalDate.ofInstant(end, zone));
        return moment(start) + " – " + (sameDay ? time(end) : moment(end));
    }

    /** In the largest unit that it fills exactly. */
    public String duration(Duration duration) {
        long minutes = duration.toMinutes();
        if (minutes % 60 != 0 || minutes == 0) {
            return label("common.minutes", minutes);
        }
        return duration.toHours() % 24 == 0
                ? label("common.days", duration.toDays())
                : label("common.hours", duration.toHours());
    }

    /** The line that closes a message with times in it. */
    public Html zoneNote() {
        return say("common.zone", zone.getId());
    }

    private DateTimeFormatter format(String key) {
        return DateTimeFormatter.ofPattern(Bundles.template(language, key), language.locale());
    }

    private int pluralForm(long number) {
        if (language == Language.EN) {
            return number == 1 ? 0 : 1;
        }
        long ones = number % 10;
        boolean teen = number % 100 / 10 == 1;
        return teen || ones == 0 || ones > 4 ? 2 : ones == 1 ? 0 : 1;
    }
}
