package dev.dutybot.importer.sheets.layout;

import dev.dutybot.importer.sheets.words.CalendarWords;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.Placeholders;
import dev.dutybot.importer.sheets.words.PlainWords;
import java.util.List;
import java.util.Set;

/** Finds a table with a week's date in each row and names under its weekdays. */
final class WeekRows {
    private static final Set<Heading> HARMLESS =
            Set.of(Heading.ASIDE, Heading.NUMBER, Heading.WEEK_NUMBER, Heading.WEEK);

    private WeekRows() {}

    /** None if another lane could say whose row it is, or for which shift. */
    static List<Integer> lanes(Axis axis, List<Integer> lanes, int headingAt) {
        View view = axis.view();
        List<Integer> days = lanes.stream()
                .filter(lane -> view.text(lane, headingAt).length() > 1
                        && CalendarWords.weekdays(view.text(lane, headingAt)) != 0)
                .toList();
        boolean fits = days.size() >= 3
                && days.size() <= 7
                && axis.isDated()
                && axis.distinctDays() == axis.size()
                && lanes.stream()
                        .allMatch(lane -> days.contains(lane)
                                || axis.across(lane).isEmpty()
                                || HARMLESS.contains(Heading.of(view.text(lane, headingAt))))
                && Layouts.share(axis, days, text -> PlainWords.looksLikeMark(text) || DayLabel.mayBe(text)) < 0.5
                // Here a ditto mark may repeat the cell above or the one to its left.
                && days.stream().flatMap(lane -> axis.across(lane).stream()).noneMatch(Placeholders::isDitto);
        return fits ? days : List.of();
    }
}
