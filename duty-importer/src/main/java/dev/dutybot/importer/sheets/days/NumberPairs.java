package dev.dutybot.importer.sheets.days;

import dev.dutybot.importer.sheets.reading.Region;
import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.sheets.words.CalendarWords;
import dev.dutybot.importer.sheets.words.DayLabel;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Days written as two numbers, such as {@code 3.1} or {@code 03-01}. One such cell could be a decimal or hours, and its day
 * could be either number. A line of them that steps as a calendar does can be read in only one way.
 */
final class NumberPairs {
    private static final Pattern PAIR =
            Pattern.compile("(\\d\\d?)[.-](\\d\\d?)\\.?(?:[ \n]*\\(?(\\p{L}{1,12})\\.?\\)?)?");
    private static final int FEWEST = 3;

    private NumberPairs() {}

    /** The labels by position, or none. The whole line of the sheet counts, so that its tables agree. */
    static Map<Integer, DayLabel> on(View region, int line) {
        boolean any = false;
        for (int position = region.firstPosition(); position < region.endPosition() && !any; position++) {
            any = pair(region.text(line, position)) != null;
        }
        if (!any) {
            return Map.of();
        }
        View view = new View(Region.whole(region.sheet()), region.turned());
        Map<Integer, DayLabel> monthFirst = read(view, line, true);
        Map<Integer, DayLabel> dayFirst = read(view, line, false);
        return monthFirst.isEmpty() ? dayFirst : dayFirst.isEmpty() ? monthFirst : Map.of();
    }

    private static @Nullable Matcher pair(String text) {
        boolean mayBe = text.length() >= 3
                && text.charAt(0) <= '9'
                && (".-".indexOf(text.charAt(1)) >= 0 || ".-".indexOf(text.charAt(2)) >= 0);
        Matcher pair = mayBe ? PAIR.matcher(text) : null;
        return pair != null && pair.matches() ? pair : null;
    }

    private static Map<Integer, DayLabel> read(View view, int line, boolean monthFirst) {
        Map<Integer, DayLabel> labels = new HashMap<>();
        DayLabel before = null;
        int steps = 0;
        for (int position = 0; position < view.endPosition(); position++) {
            Matcher pair = pair(view.text(line, position));
            if (pair == null) {
                continue;
            }
            int month = Integer.parseInt(pair.group(monthFirst ? 1 : 2));
            int day = Integer.parseInt(pair.group(monthFirst ? 2 : 1));
            // A spreadsheet takes 3.10 for a number, and shows it as 3.1.
            if (monthFirst
                    && before != null
                    && before.month() == month
                    && pair.group(2).length() == 1
                    && day < before.day()) {
                day *= 10;
            } else if (!monthFirst
                    && before != null
                    && pair.group(2).equals("1")
                    && (before.month() == 9 || before.month() == 10)) {
                month = 10;
            }
            int weekdays = pair.group(3) == null ? 0 : CalendarWords.weekdaysInLine(pair.group(3));
            DayLabel label = DayLabel.of(0, month, day, weekdays);
            if (month < 1 || month > 12 || day < 1 || day > 31 || (pair.group(3) != null && weekdays == 0)) {
                return Map.of();
            }
            if (before != null && !label.equals(before)) {
                if (!Axis.follows(before, label, 7)) {
                    return Map.of();
                }
                steps += Axis.follows(before, label, 1) || label.day() == before.day() + 7 ? 1 : 0;
            }
            labels.put(position, label);
            before = label;
        }
        return steps >= FEWEST - 1 && 2 * steps >= Set.copyOf(labels.values()).size() ? labels : Map.of();
    }
}
