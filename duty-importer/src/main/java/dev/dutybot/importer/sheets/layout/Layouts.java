package dev.dutybot.importer.sheets.layout;

import dev.dutybot.importer.sheets.words.CalendarWords;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.MonthTitle;
import dev.dutybot.importer.table.Sheet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Decides whether a sheet's days run across or down. */
public final class Layouts {
    /** A header of this many days is no accident. */
    static final int SURE_HEADER = 5;

    private Layouts() {}

    /** The sheet's tables, or none when it has no layout that can be read with certainty. */
    public static List<Block> of(Sheet sheet) {
        Map<String, Optional<DayLabel>> known = new HashMap<>();
        Function<String, Optional<DayLabel>> labels =
                text -> known.computeIfAbsent(text, key -> DayLabel.parse(key, sheet.epoch()));
        List<Axis> headers = DaysAcross.headers(new View(sheet, false), labels);
        boolean sure = headers.stream().anyMatch(header -> header.size() >= SURE_HEADER);
        if (sure && headers.stream().anyMatch(Axis::isDated)) {
            return DaysAcross.blocks(headers);
        }
        List<Axis> lists = DaysDown.lists(new View(sheet, true), labels);
        boolean isList = sure
                ? lists.stream().anyMatch(list -> list.isDated() && list.size() >= SURE_HEADER && list.isSteady(3))
                : headers.isEmpty() || lists.stream().anyMatch(list -> outranks(list, headers.get(0)));
        return isList ? DaysDown.blocks(lists) : DaysAcross.blocks(headers);
    }

    /** A list's start and end dates look like a short header, but then the two cross. */
    private static boolean outranks(Axis list, Axis header) {
        boolean crosses = list.slots().stream().anyMatch(slot -> slot.position() == header.line())
                && header.slots().stream().anyMatch(slot -> slot.position() == list.line());
        boolean headed = Heading.of(list.view().text(list.line(), list.first().position() - 1))
                .isDate();
        return list.isDated() && (headed || (list.size() > 1 && (crosses || list.isSteady(7))));
    }

    /** A planner with months or weekdays across and names in its cells is neither layout. */
    static boolean isCalendar(List<String> headings) {
        return headings.stream()
                        .filter(text -> (text.length() > 1 && CalendarWords.weekdays(text) != 0)
                                || MonthTitle.alone(text).isPresent())
                        .distinct()
                        .count()
                >= Math.max(3, headings.stream().filter(text -> !text.isEmpty()).count() / 2);
    }

    /** The share of the lanes' first few thousand cells that pass the test. */
    static double share(Axis axis, List<Integer> lanes, Predicate<String> test) {
        Map<String, Long> counts = lanes.stream()
                .limit(100)
                .flatMap(lane -> axis.across(lane).stream().limit(50))
                .collect(Collectors.groupingBy(text -> text, Collectors.counting()));
        long passing = counts.entrySet().stream()
                .filter(count -> test.test(count.getKey()))
                .mapToLong(Map.Entry::getValue)
                .sum();
        return passing
                / Math.max(1.0, (double)
                        counts.values().stream().mapToLong(count -> count).sum());
    }
}
