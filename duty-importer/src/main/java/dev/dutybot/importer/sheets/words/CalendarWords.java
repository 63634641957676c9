package dev.dutybot.importer.sheets.words;

import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Month and weekday names, which are looked up in lower case. */
public final class CalendarWords {
    private static final int LONGEST = 16;
    private static final String DECORATION = ".()（）~";
    private static final Map<String, Integer> MONTHS = Vocabulary.inOrder("months");
    private static final Map<String, Integer> SHORT_MONTHS = shortened(MONTHS);
    private static final Map<String, Integer> WEEKDAYS = Vocabulary.inOrder("weekdays");
    private static final Map<String, Integer> INITIALS = Vocabulary.inOrder("initials");

    private CalendarWords() {}

    /** The first three and four letters. */
    private static Map<String, Integer> shortened(Map<String, Integer> months) {
        Map<String, Integer> table = new HashMap<>();
        months.forEach((name, bits) -> IntStream.of(3, 4)
                .forEach(length ->
                        table.merge(name.substring(0, Math.min(length, name.length())), bits, (a, b) -> a | b)));
        // Finnish "marraskuu" is November.
        table.put("mar", 1 << 2);
        return Map.copyOf(table);
    }

    /** From 1, or 0 for any other word. */
    static int fullMonth(String word) {
        return only(MONTHS.getOrDefault(word, 0));
    }

    /** As {@link #fullMonth}, and for the first three or four letters too. */
    static int month(String word) {
        return only(MONTHS.getOrDefault(word, SHORT_MONTHS.getOrDefault(word, 0)));
    }

    private static int only(int bits) {
        return Integer.bitCount(bits) == 1 ? Integer.numberOfTrailingZeros(bits) + 1 : 0;
    }

    /** A bit for each weekday that the text may name, since {@code T} and {@code di} name two; 0 for other text. */
    public static int weekdays(String text) {
        if (text.isEmpty() || text.length() > LONGEST || Character.isDigit(text.charAt(0))) {
            return 0;
        }
        String word = text.toLowerCase(Locale.ROOT);
        for (int i = 0; i < DECORATION.length(); i++) {
            word = word.indexOf(DECORATION.charAt(i)) < 0 ? word : word.replace(DECORATION.substring(i, i + 1), "");
        }
        return WEEKDAYS.getOrDefault(word, 0);
    }

    /** As {@link #weekdays}, for a word beside a day's number. More letters count there, since it cannot be a mark. */
    static int weekdaysInLabel(String word) {
        return weekdays(word) | INITIALS.getOrDefault(word, 0);
    }

    /** As {@link #weekdays}, and for a single letter in any language. Only a whole line of them shows what they are. */
    public static int weekdaysInLine(String text) {
        return weekdays(text) | (text.length() == 1 ? INITIALS.getOrDefault(text.toLowerCase(Locale.ROOT), 0) : 0);
    }

    public static boolean fits(int weekdays, DayOfWeek day) {
        return (weekdays & 1 << (day.getValue() - 1)) != 0;
    }
}
