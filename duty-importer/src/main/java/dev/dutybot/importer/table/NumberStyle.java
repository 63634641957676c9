package dev.dutybot.importer.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a workbook's number format makes of a number: a date is only a number with a date's format. */
enum NumberStyle {
    PLAIN,
    DATE,
    WEEKDAY,
    MONTH,
    TIME;

    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^\\]]*]|[_*].|general|am/pm");
    private static final int LONGEST_FORMAT = 255;
    private static final int MINUTES_A_DAY = 24 * 60;
    private static final int DAYS_A_YEAR = 366;
    private static final int LAST_SERIAL = 2_958_465;

    /** The built-in formats of ECMA-376 part 1, 18.8.30, the East Asian dates included. */
    static NumberStyle builtIn(int id) {
        if (id == 17) {
            return MONTH;
        }
        if ((id >= 18 && id <= 21) || id == 32 || id == 33 || (id >= 45 && id <= 47)) {
            return TIME;
        }
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? DATE : PLAIN;
    }

    static NumberStyle of(String format) {
        String letters = format.length() > LONGEST_FORMAT
                ? ""
                : LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (letters.contains("d")) {
            return letters.matches("d{3,4}(;@)?") ? WEEKDAY : DATE;
        }
        if (letters.contains("h") || letters.contains("s")) {
            return TIME;
        }
        return letters.contains("m") ? MONTH : PLAIN;
    }

    /** Throws NumberFormatException for what is not a number. */
    String show(String stored, LocalDate epoch) {
        if (this == PLAIN && stored.indexOf('.') < 0) {
            return stored;
        }
        double number = Double.parseDouble(stored);
        if (this == PLAIN || !(number >= 0 && number <= LAST_SERIAL)) {
            return plain(number);
        }
        long minutes = Math.round(number * MINUTES_A_DAY);
        long days = minutes / MINUTES_A_DAY;
        LocalTime time = LocalTime.MIN.plusMinutes(minutes);
        if (days <= DAYS_A_YEAR) {
            // Too small for a date: a time, a day number under the format "dd", or the result of WEEKDAY().
            return switch (this) {
                case TIME -> time.toString();
                case WEEKDAY -> DayOfWeek.SATURDAY.plus(days).toString();
                default -> plain(number);
            };
        }
        LocalDate date = epoch.plusDays(days);
        if (this == MONTH) {
            return YearMonth.from(date).toString();
        }
        return time.equals(LocalTime.MIN) ? date.toString() : date + " " + time;
    }

    /** Fifteen digits, as spreadsheets show them. */
    private static String plain(double number) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(15))
                .stripTrailingZeros()
                .toPlainString();
    }
}
