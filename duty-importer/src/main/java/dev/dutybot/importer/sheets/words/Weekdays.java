package dev.dutybot.importer.sheets.words;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The part of the week that a heading such as {@code Mon-Fri} or {@code Weekend backup} is for. */
public final class Weekdays {
    public static final int ALL = 0b111_1111;

    private static final int WEEKEND = 0b110_0000;
    private static final Pattern RANGE = Pattern.compile("(\\p{L}{2,12})\\.? ?[-–—] ?(\\p{L}{2,12})");

    private Weekdays() {}

    /** As {@link CalendarWords#weekdays}; every day when the heading names none, or says more than one thing. */
    public static int in(String heading) {
        String text = heading.toLowerCase(Locale.ROOT);
        if (text.matches(".*(?:[,&+/]| and | и |night|evening|ноч).*")) {
            return ALL;
        }
        int days = CalendarWords.weekdays(text.length() > 3 ? text : "")
                | (Term.WEEKEND.fits(text) ? WEEKEND : 0)
                | (Term.WORKDAYS.fits(text) ? ALL & ~WEEKEND : 0);
        Matcher range = RANGE.matcher(text);
        while (range.find()) {
            days |= between(CalendarWords.weekdays(range.group(1)), CalendarWords.weekdays(range.group(2)));
        }
        return days == 0 ? ALL : days;
    }

    private static int between(int first, int last) {
        if (Integer.bitCount(first) != 1 || Integer.bitCount(last) != 1) {
            return 0;
        }
        return first <= last ? 2 * last - first : ALL & ~(first - 2 * last);
    }
}
