package dev.dutybot.importer.ics;

import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Expands recurrence rules on the wall clock, within one allowance of work for the whole file. */
final class Rules {
    private static final int LONGEST_RULE = 500;
    private static final int WORK_OF_A_RULE = 500_000;
    private static final int WORK_OF_A_FILE = 3_000_000;
    private static final int WORK_OF_SETTING_OUT = 20;
    private static final Map<String, ChronoUnit> PERIODS = Map.of(
            "HOURLY", ChronoUnit.HOURS,
            "DAILY", ChronoUnit.DAYS,
            "WEEKLY", ChronoUnit.WEEKS,
            "MONTHLY", ChronoUnit.MONTHS,
            "YEARLY", ChronoUnit.YEARS);
    private static final Set<String> PARTS = Set.of(
            "FREQ",
            "INTERVAL",
            "WKST",
            "BYSECOND",
            "BYMINUTE",
            "BYHOUR",
            "BYDAY",
            "BYMONTHDAY",
            "BYYEARDAY",
            "BYWEEKNO",
            "BYMONTH",
            "BYSETPOS");

    private static final Pattern END = Pattern.compile("UNTIL ?= ?\\d|COUNT ?= ?0*[1-9]", Pattern.CASE_INSENSITIVE);

    private final Findings findings;
    private double spent;

    Rules(Findings findings) {
        this.findings = findings;
    }

    static boolean isEndless(Line rule) {
        return !END.matcher(rule.value()).find();
    }

    /** The starts that the rule gives between two times, both included. */
    List<LocalDateTime> expand(Line rule, Moment start, LocalDateTime from, LocalDateTime to) {
        return expand(rule, start, from, to, until -> until);
    }

    /** As above, with a say in how the rule's end is read. */
    List<LocalDateTime> expand(
            Line rule, Moment start, LocalDateTime from, LocalDateTime to, UnaryOperator<Moment> ends) {
        Map<String, String> parts = parts(rule);
        int count = number(parts.remove("COUNT"), 0, rule);
        String until = parts.remove("UNTIL");
        LocalDateTime end = until == null
                ? to
                : Collections.min(List.of(to, last(ends.apply(Moment.parse(until, start::zone)), start)));
        LocalDateTime begin = count > 0 || from.isBefore(start.local()) ? start.local() : from;
        ChronoUnit period = PERIODS.get(parts.getOrDefault("FREQ", ""));
        if (period == null || !PARTS.containsAll(parts.keySet())) {
            throw new Unreadable(Message.EVENT_BAD_RULE, rule.value());
        }
        if (end.isBefore(begin)) {
            return List.of();
        }
        int interval = Math.max(1, number(parts.get("INTERVAL"), 1, rule));
        long periods = period.between(begin, end) / interval + 3;
        boolean plain = parts.keySet().stream().noneMatch(it -> it.startsWith("BY"));
        // A plain rule skips at most seven periods in a row: 29 February around 2100.
        long charged = plain && count > 0 ? Math.min(periods, count * 8L) : periods;
        double width = width(parts, period);
        charge(charged * width, rule);
        try {
            List<LocalDateTime> starts = new Recurrence(period, interval, parts, start.local())
                    .between(begin, end, count > 0 ? count : Integer.MAX_VALUE);
            if (count > 0 && starts.size() == count) {
                // The count ended it early, so the periods after its last start cost nothing.
                spent -= Math.max(0, charged - period.between(begin, starts.get(count - 1)) - 3) * width;
            }
            return starts.stream().filter(it -> !it.isBefore(from)).toList();
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new Unreadable(Message.EVENT_BAD_RULE, rule.value());
        }
    }

    private void charge(double work, Line rule) {
        if (work > WORK_OF_A_RULE) {
            throw new Unreadable(Message.EVENT_BAD_RULE, rule.value());
        }
        spent += work + WORK_OF_SETTING_OUT;
        if (spent > WORK_OF_A_FILE) {
            throw findings.refuse(Message.CALENDAR_TOO_COMPLEX, Place.FILE);
        }
    }

    /** At most how many candidates are looked at in one period. */
    private static double width(Map<String, String> parts, ChronoUnit period) {
        double width = 1;
        if (parts.containsKey("BYDAY")) {
            boolean inMonths = period == ChronoUnit.YEARS && parts.containsKey("BYMONTH");
            width = inMonths ? 31 : (double) Math.max(1, period.getDuration().toDays());
        }
        for (String list : parts.values()) {
            width *= list.split(",", -1).length;
        }
        return width;
    }

    private static Map<String, String> parts(Line rule) {
        if (rule.value().length() > LONGEST_RULE) {
            throw new Unreadable(Message.EVENT_BAD_RULE, rule.value());
        }
        Map<String, String> parts = new TreeMap<>();
        for (String part :
                rule.value().replace(" ", "").toUpperCase(Locale.ROOT).split(";", -1)) {
            String[] pair = part.split("=", 2);
            if (!part.isEmpty() && !part.startsWith("X-") && !part.endsWith("=")) {
                parts.put(pair[0], pair[pair.length - 1]);
            }
        }
        return parts;
    }

    private static int number(@Nullable String text, int otherwise, Line rule) {
        if (text != null && !text.matches("\\d{1,9}")) {
            throw new Unreadable(Message.EVENT_BAD_RULE, rule.value());
        }
        return text == null ? otherwise : Integer.parseInt(text);
    }

    private static LocalDateTime last(Moment last, Moment start) {
        return last.isDate() ? last.local().with(LocalTime.MAX) : last.in(start.zone());
    }
}
