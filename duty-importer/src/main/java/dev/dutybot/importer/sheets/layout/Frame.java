package dev.dutybot.importer.sheets.layout;

import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.days.Axis;
import dev.dutybot.importer.sheets.reading.Line;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.sheets.words.CalendarWords;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.MonthTitle;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The outline of a table, before its rows and columns have roles: a line of days and the lanes beside it.
 *
 * @param axis the days, in a view that is cut to the table, with a slot for each row or column that continues a day
 * @param headingAt the position at which each lane has its heading, or -1 when there are none
 * @param lanes the lines that may hold a person or a rota
 */
record Frame(Axis axis, int headingAt, List<Integer> lanes) {
    View view() {
        return axis.view();
    }

    String heading(int lane) {
        return view().text(lane, headingAt);
    }

    /** What stands over the cells at a position before the days, such as the column of names. */
    Heading corner(int position) {
        return corner(axis, position);
    }

    static Heading corner(Axis axis, int position) {
        return IntStream.of(0, -1, 1, -2, 2)
                .mapToObj(offset -> Heading.of(axis.view().text(axis.line() + offset, position)))
                .filter(heading -> heading != Heading.OTHER)
                .findFirst()
                .orElse(Heading.OTHER);
    }

    /** The share of the lanes' first few thousand cells that pass the test. */
    static double share(Axis axis, List<Integer> lanes, Predicate<String> test) {
        Map<String, Long> counts = lanes.stream()
                .limit(100)
                .flatMap(lane -> axis.across(lane, 50).stream())
                .collect(Collectors.groupingBy(text -> text, Collectors.counting()));
        long passing = counts.entrySet().stream()
                .filter(count -> test.test(count.getKey()))
                .mapToLong(Map.Entry::getValue)
                .sum();
        return passing
                / Math.max(1.0, (double)
                        counts.values().stream().mapToLong(count -> count).sum());
    }

    /** A planner with months or weekdays for its lanes is neither a grid nor a list. */
    static boolean isPlanner(List<String> headings) {
        return headings.stream()
                        .filter(text -> (text.length() > 1 && CalendarWords.weekdays(text) != 0)
                                || MonthTitle.alone(text).isPresent())
                        .distinct()
                        .count()
                >= Math.max(3, headings.stream().filter(text -> !text.isEmpty()).count() * 3 / 5);
    }

    /** The headings that its lanes have. */
    Set<String> headings() {
        return lanes.stream()
                .limit(200)
                .map(this::heading)
                .filter(text -> !text.isEmpty())
                .collect(Collectors.toSet());
    }

    int filledCells() {
        return lanes.stream().mapToInt(lane -> axis.across(lane).size()).sum();
    }

    /** The roles that every table has: its dates, and the lines that give their weekdays, months and years. */
    NavigableMap<Integer, Line> dateLanes() {
        NavigableMap<Integer, Line> roles = new TreeMap<>();
        Set<Integer> own = Set.copyOf(lanes);
        view().lines().filter(line -> !own.contains(line)).forEach(line -> roles.put(line, Line.of(Role.HEADINGS)));
        roles.put(axis.line(), Line.of(Role.DATES));
        return roles;
    }

    /** What a position before the days is called, without the month that such a corner often names. */
    String cornerText(int position) {
        String text = view().text(axis.line(), position);
        return DayLabel.mayBe(text) || !MonthTitle.in(text).isEmpty() ? "" : Wording.excerpt(text);
    }
}
