package dev.dutybot.importer.sheets.words;

import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.table.Sheet;
import java.text.Normalizer;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A day as a cell writes it, which may leave much open. 0 stands for a part that is not written.
 *
 * @param eitherOrder whether day and month are merely the first and second number, as in {@code 01/02}
 * @param weekdays as {@link CalendarWords#weekdays}
 * @param time null for midnight too
 * @param zone the offset or zone that is written after the time
 * @param until the end, when the cell is a range of days
 */
public record DayLabel(
        int year,
        int month,
        int day,
        boolean eitherOrder,
        int weekdays,
        @Nullable LocalTime time,
        @Nullable ZoneId zone,
        @Nullable DayLabel until) {
    private static final int LONGEST = 80;
    private static final int FIRST_SERIAL = 35_000;
    private static final int LAST_SERIAL = 73_000;
    private static final Pattern TIME =
            Pattern.compile("(?:t|,? (?:at |@ )?)(\\d{1,2}):(\\d\\d)(?::\\d\\d(?:[.,]\\d+)?)? ?([ap]m)?"
                    + " ?(z|(?:utc|gmt)?[+-]\\d\\d(?::?\\d\\d)?|utc|gmt|msk|cet|[a-z]+/[a-z_/-]+)?$");
    /** With at least three decimals, or those of a whole quarter of a day, unlike a sum of money. */
    private static final Pattern TIMED_SERIAL = Pattern.compile("4\\d{4}[.,](?:\\d{3,15}|0|25|5|75)");

    private static final Pattern DAY_SIGN = Pattern.compile("(?<=\\d)[日일号號]");
    private static final Pattern REMARK = Pattern.compile("\\([^()\\d]*\\)|\\*");
    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final Pattern EAST_ASIAN = Pattern.compile("(?:(\\d{4})[年년] ?)?(\\d{1,2})[月월] ?(\\d{1,2})[日일号號]?");
    private static final Pattern RANGE = Pattern.compile("[-–—~〜～至→]|\\.\\.| (?:to|по|до|bis|au|al?|t/m|tot|till?) ");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-./]) ?(\\d{1,2})\\2 ?(\\d{1,2})");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-./]) ?(\\d{1,2})(?:\\2 ?(\\d{4}|\\d\\d))?");
    private static final Pattern DAY_MONTH = Pattern.compile("(\\d{1,2})[-./ ]*M(?:[-./ ]*(\\d{4}|\\d\\d))?");
    private static final Pattern MONTH_DAY =
            Pattern.compile("(?:(\\d{4})[-./ ]*)?M[-./ ]*(\\d{1,2})(?:[-./ ]+(\\d{4}))?");
    private static final Pattern EDGES = Pattern.compile("^[./ ]+|[./ ]+$");
    private static final Pattern AFTER_WEEKDAY = Pattern.compile("^(\\p{L}{2,12})\\.? [-–—] (?=\\d)");
    private static final Pattern TUESDAY = Pattern.compile("^mar\\b(?=\\.?,? \\d\\d?(?: \\p{L}{3}|[./]\\d))");
    private static final Pattern NUMBERED_WEEK = Pattern.compile(
            "(?:week|wk|kw|неделя|semaine|semana|settimana|uge|uke|vecka) ?\\d\\d?(?:: | ?\\()([^()]+)\\)?");
    private static final Pattern ONE_MONTH = Pattern.compile("(\\p{L}+\\.? )(\\d\\d?) ?[-–—] ?(\\d\\d?,? \\d{4})");
    private static final Pattern ISO_WEEK = Pattern.compile("(20\\d\\d)-?w(0[1-9]|[1-4]\\d|5[0-3])");

    public static DayLabel ofDay(int day) {
        return new DayLabel(0, 0, day, false, 0, null, null, null);
    }

    public static DayLabel of(int year, int month, int day, int weekdays) {
        return new DayLabel(year, month, day, false, weekdays, null, null, null);
    }

    /** Only a day's number. */
    public boolean isBare() {
        return month == 0;
    }

    /** The same numbers with the month first. */
    public DayLabel swapped() {
        return eitherOrder
                ? new DayLabel(year, day, month, true, weekdays, time, zone, until == null ? null : until.swapped())
                : this;
    }

    private DayLabel at(@Nullable LocalTime clock, @Nullable ZoneId offset, @Nullable DayLabel end) {
        return new DayLabel(year, month, day, eitherOrder, weekdays, clock, offset, end);
    }

    public DayLabel withoutEnd() {
        return at(null, null, null);
    }

    /** Rules out most cells at next to no cost. */
    public static boolean mayBe(String text) {
        for (int i = 0; i < text.length() && text.length() <= LONGEST; i++) {
            if (text.charAt(i) >= '0' && text.charAt(i) <= '9') {
                return true;
            }
        }
        return false;
    }

    /** The epoch is day 0 of serial numbers, for a date that has lost its format. */
    public static Optional<DayLabel> parse(String written, LocalDate epoch) {
        if (!mayBe(written)) {
            return Optional.empty();
        }
        if (written.length() < 9 && written.chars().allMatch(c -> c >= '0' && c <= '9')) {
            return number(written, epoch);
        }
        if (written.length() > 6 && TIMED_SERIAL.matcher(written).matches()) {
            long minutes = Math.round(Double.parseDouble("0." + written.substring(6))
                    * Duration.ofDays(1).toMinutes());
            LocalTime time = LocalTime.MIN.plusMinutes(minutes);
            return number(written.substring(0, 5), epoch)
                    .map(day -> day.at(time.equals(LocalTime.MIN) ? null : time, null, null));
        }
        String text =
                respelled(Normalizer.normalize(Names.tidy(written.replace(Sheet.STRUCK, "")), Normalizer.Form.NFKC)
                        .toLowerCase(Locale.ROOT));
        DayLabel label = single(text);
        Matcher dash = RANGE.matcher(text);
        for (int tries = 0; label == null && tries < 6 && dash.find(); tries++) {
            DayLabel from = single(text.substring(0, dash.start()).strip());
            DayLabel to =
                    from == null ? null : single(text.substring(dash.end()).strip());
            if (from != null && to != null && !(from.isBare() && to.isBare())) {
                label = range(from, to);
            }
        }
        return label == null && text.contains(":") ? withHours(text) : Optional.ofNullable(label);
    }

    /** Such as {@code 4 Jan 18:00-22:00}, which ends on the day of its own label or the morning after. */
    private static Optional<DayLabel> withHours(String text) {
        return HoursText.parse(text)
                .flatMap(timed -> Optional.ofNullable(single(timed.before()))
                        .filter(day -> !day.isBare())
                        .map(day -> day.at(
                                timed.hours().start(),
                                timed.hours().zone(),
                                day.at(timed.hours().end(), null, null))));
    }

    /** Turns rarer spellings into those that are read below. */
    private static String respelled(String text) {
        Matcher found = ISO_WEEK.matcher(text);
        if (found.matches()) {
            LocalDate monday = LocalDate.of(year(found.group(1)), 1, 4)
                    .with(DayOfWeek.MONDAY)
                    .plusWeeks(Integer.parseInt(found.group(2)) - 1L);
            return monday + " to " + monday.plusDays(6);
        }
        if (found.usePattern(NUMBERED_WEEK).matches()) {
            return respelled(found.group(1));
        }
        if (found.usePattern(ONE_MONTH).matches()
                && CalendarWords.month(found.group(1).replaceAll("[. ]", "")) != 0) {
            return found.replaceFirst("$1$2 to $1$3");
        }
        return TUESDAY.matcher(AFTER_WEEKDAY.matcher(text).replaceFirst("$1 ")).replaceFirst("mardi");
    }

    private static Optional<DayLabel> number(String digits, LocalDate epoch) {
        int number = Integer.parseInt(digits);
        if (number >= FIRST_SERIAL && number <= LAST_SERIAL) {
            LocalDate date = epoch.plusDays(number);
            return Optional.of(of(date.getYear(), date.getMonthValue(), date.getDayOfMonth(), 0));
        }
        if (digits.length() == 8 && digits.startsWith("20")) {
            return Optional.ofNullable(valid(number / 10_000, number / 100 % 100, number % 100, false, 0, null));
        }
        return number >= 1 && number <= 31 && digits.length() <= 2 ? Optional.of(ofDay(number)) : Optional.empty();
    }

    private static @Nullable DayLabel range(DayLabel from, DayLabel to) {
        if (from.isBare() && to.eitherOrder) {
            return null;
        }
        int month = from.month;
        if (from.isBare()) {
            month = from.day <= to.day ? to.month : (to.month + 10) % 12 + 1;
        }
        int year = from.year;
        if (year == 0 && to.year != 0 && !from.eitherOrder) {
            year = month > to.month ? to.year - 1 : to.year;
        }
        return new DayLabel(year, month, from.day, from.eitherOrder, from.weekdays, from.time, from.zone, to);
    }

    private static @Nullable DayLabel single(String written) {
        String text = written;
        LocalTime time = null;
        ZoneId zone = null;
        Matcher clock = TIME.matcher(text);
        if (clock.find()) {
            time = HoursText.time(clock.group(1), clock.group(2), clock.group(3));
            zone = clock.group(4) == null ? null : HoursText.zone(clock.group(4).toUpperCase(Locale.ROOT));
            if (clock.group(4) != null && zone == null) {
                return null;
            }
            text = text.substring(0, clock.start());
        }
        text = EAST_ASIAN.matcher(text).replaceAll(date -> date.group(1) == null ? "$3.$2. " : "$1-$2-$3 ");
        text = REMARK.matcher(DAY_SIGN.matcher(text).replaceAll(" ").replace("-feira", ""))
                .replaceAll(remark -> CalendarWords.weekdays(remark.group().replaceAll("[()]", "")) == 0 ? "" : "$0");
        int month = 0;
        int weekdays = 0;
        StringBuilder shape = new StringBuilder();
        Matcher word = WORD.matcher(text);
        while (word.find()) {
            boolean isMonth = month == 0 && CalendarWords.month(word.group()) != 0;
            boolean isSuffix = word.start() > 0 && Character.isDigit(text.charAt(word.start() - 1));
            int named = CalendarWords.weekdaysInLabel(word.group());
            if (isMonth) {
                month = CalendarWords.month(word.group());
            } else if (!Term.DATE_FILLER.fits(word.group())
                    || (named != 0 && !isSuffix && word.group().length() > 1)) {
                // "F1" and "S2" are shift codes, so a weekday of one letter must stand apart from the number.
                if (named == 0 || (word.group().length() == 1 && text.length() <= 3 && !text.contains(" "))) {
                    return null;
                }
                weekdays = named;
            }
            word.appendReplacement(shape, isMonth ? "M" : " ");
        }
        String rest =
                word.appendTail(shape).toString().replaceAll("[,() ]+", " ").strip();
        if (month == 0 && text.startsWith("w") && weekdays == 0 && rest.length() <= 2) {
            return null;
        }
        DayLabel label = shaped(
                EDGES.matcher(rest).replaceAll(""),
                rest.endsWith("."),
                month,
                weekdays,
                LocalTime.MIN.equals(time) ? null : time);
        return label == null ? null : label.at(label.time, zone, null);
    }

    private static @Nullable DayLabel shaped(
            String shape, boolean dotted, int month, int weekdays, @Nullable LocalTime time) {
        Matcher date = DAY_MONTH.matcher(shape);
        if (date.matches()) {
            return valid(year(date.group(2)), month, Integer.parseInt(date.group(1)), false, weekdays, time);
        }
        if (date.usePattern(MONTH_DAY).matches()) {
            int year = Math.max(year(date.group(1)), year(date.group(3)));
            return valid(year, month, Integer.parseInt(date.group(2)), false, weekdays, time);
        }
        if (date.usePattern(YEAR_FIRST).matches()) {
            return valid(
                    year(date.group(1)),
                    Integer.parseInt(date.group(3)),
                    Integer.parseInt(date.group(4)),
                    false,
                    weekdays,
                    time);
        }
        if (date.usePattern(YEAR_LAST).matches()) {
            String by = date.group(2);
            // Without a year, "8-12" is likelier hours and "7.5" a number.
            boolean other = date.group(4) == null
                    && (by.equals("-") || (by.equals(".") && date.group(3).length() == 1 && !dotted && weekdays == 0));
            return other
                    ? null
                    : valid(
                            year(date.group(4)),
                            Integer.parseInt(date.group(3)),
                            Integer.parseInt(date.group(1)),
                            !by.equals("."),
                            weekdays,
                            time);
        }
        int day = shape.length() <= 2 && shape.matches("\\d+") ? Integer.parseInt(shape) : 0;
        return day >= 1 && day <= 31 ? new DayLabel(0, 0, day, false, weekdays, time, null, null) : null;
    }

    private static @Nullable DayLabel valid(
            int year, int month, int day, boolean eitherOrder, int weekdays, @Nullable LocalTime time) {
        boolean fits =
                Math.min(day, month) >= 1 && Math.max(day, month) <= 31 && (month <= 12 || (eitherOrder && day <= 12));
        return fits ? new DayLabel(year, month, day, eitherOrder, weekdays, time, null, null) : null;
    }

    private static int year(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits) + (digits.length() == 2 ? 2000 : 0);
    }
}
