package dev.dutybot.importer.sheets.layout;

import dev.dutybot.importer.sheets.days.Axis;
import dev.dutybot.importer.sheets.words.CalendarWords;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.Placeholders;
import dev.dutybot.importer.sheets.words.PlainWords;
import java.util.List;
import java.util.Set;

/** Finds a table with a week's date in each row, and names or one person's marks under its weekdays. */
final class WeekRows {
    private static final Set<Heading> HARMLESS = Set.of(
            Heading.NOTE,
            Heading.CONTACT,
            Heading.SIGNATURE,
            Heading.NUMBER,
            Heading.WEEK_NUMBER,
            Heading.WEEK,
            Heading.TOTAL,
            Heading.END);

    private WeekRows() {}

    /** The lanes of its weekdays; none for any other table. */
    static List<Integer> lanes(Frame frame) {
        Axis axis = frame.axis();
        List<Integer> days = frame.lanes().stream()
                .filter(lane -> frame.heading(lane).length() > 1 && CalendarWords.weekdays(frame.heading(lane)) != 0)
                .toList();
        if (!frame.view().turned() || days.size() < 3 || days.size() > 7 || !axis.isDated()) {
            return List.of();
        }
        List<Heading> others = frame.lanes().stream()
                .filter(lane -> !days.contains(lane) && !axis.across(lane, 1).isEmpty())
                .map(lane -> Heading.of(frame.heading(lane)))
                .filter(heading -> !HARMLESS.contains(heading))
                .toList();
        boolean ofNames = Frame.share(axis, days, text -> PlainWords.looksLikeMark(text) || DayLabel.mayBe(text)) < 0.5
                && (others.isEmpty()
                        ? axis.distinctDays() == axis.size()
                        : others.equals(List.of(Heading.KIND)) || others.equals(List.of(Heading.ROTA)));
        // Here a ditto mark may repeat the cell above or the one to its left.
        boolean ditto =
                days.stream().flatMap(lane -> axis.across(lane).stream()).anyMatch(Placeholders::isDitto);
        return !ditto && (ofNames || others.stream().anyMatch(Heading::isName)) ? days : List.of();
    }
}
