package dev.dutybot.importer.sheets.layout;

import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.sheets.days.Axis;
import dev.dutybot.importer.sheets.days.DayLabels;
import dev.dutybot.importer.sheets.days.Slot;
import dev.dutybot.importer.sheets.days.WeekdayRuns;
import dev.dutybot.importer.sheets.reading.Region;
import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.sheets.words.CalendarWords;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.PlainWords;
import dev.dutybot.importer.sheets.words.Term;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the outlines of a region's tables, and decides whether their days run across or down. */
final class Frames {
    /** A header of this many days is no accident. */
    static final int SURE_HEADER = 5;

    /** A sheet with more days than this in its likely headers is a table of numbers. */
    private static final int MOST_DAYS = 6 * Limits.ROWS;

    private final DayLabels labels;
    private final RoleAnswers roles;

    Frames(DayLabels labels, RoleAnswers roles) {
        this.labels = labels;
        this.roles = roles;
    }

    /** None when the region has no grid or list that can be read with certainty. */
    List<Frame> in(Region region) {
        return likeliest(region).stream().filter(frame -> !isOfDates(frame)).toList();
    }

    /** Such as a table of the days on which each person has served. */
    private boolean isOfDates(Frame frame) {
        return frame.lanes().size() > 2 * SURE_HEADER
                && Frame.share(frame.axis(), frame.lanes(), text -> {
                            DayLabel label = labels.of(text, frame.view().sheet());
                            return label != null && label.year() != 0;
                        })
                        > 0.6;
    }

    private List<Frame> likeliest(Region region) {
        View rows = new View(region, false);
        View columns = new View(region, true);
        if (!roles.dates(rows).isEmpty() || !roles.dates(columns).isEmpty()) {
            return along(roles.dates(rows).isEmpty() ? columns : rows);
        }
        List<Axis> headers = DaysAcross.headers(axes(rows));
        boolean sure = headers.stream().anyMatch(header -> header.size() >= SURE_HEADER);
        if (sure && headers.stream().anyMatch(header -> header.isDated() && header.distinctDays() >= 3)) {
            return DaysAcross.frames(headers, roles, false);
        }
        List<Axis> lists = DaysDown.lists(axes(columns));
        boolean isList = sure
                ? lists.stream().anyMatch(list -> list.isDated() && list.size() >= SURE_HEADER && list.isSteady(3))
                : headers.isEmpty() || lists.stream().anyMatch(list -> outranks(list, headers.get(0)));
        return isList ? DaysDown.frames(lists, roles, labels, false) : DaysAcross.frames(headers, roles, false);
    }

    /** The tables whose days run along the view's lines, however unlikely they look. */
    List<Frame> along(View view) {
        List<Axis> named = roles.dates(view).stream()
                .map(line -> Axis.on(view, line, labels).size() > 0
                        ? Axis.on(view, line, labels)
                        : WeekdayRuns.on(view, line, labels, true))
                .filter(axis -> axis.size() > 0)
                .toList();
        if (view.turned()) {
            return DaysDown.frames(named.isEmpty() ? DaysDown.lists(axes(view)) : named, roles, labels, true);
        }
        Stream<Axis> others = DaysAcross.headers(axes(view)).stream()
                .filter(axis -> named.isEmpty()
                        || (axis.size() >= SURE_HEADER
                                && named.stream()
                                        .allMatch(it -> Math.abs(it.line() - axis.line()) > Axis.HEADER_DEPTH)));
        return DaysAcross.frames(
                Stream.concat(named.stream(), others)
                        .sorted(Comparator.comparingInt(Axis::line))
                        .toList(),
                roles,
                true);
    }

    /** All the axes, or none when there are too many for a roster. */
    static List<Axis> unlessTooMany(Stream<Axis> axes) {
        long[] days = {0};
        List<Axis> all =
                axes.takeWhile(axis -> (days[0] += axis.size()) <= MOST_DAYS).toList();
        return days[0] > MOST_DAYS ? List.of() : all;
    }

    /** Tables that are headed by weekdays alone, under a title that names their week. */
    List<Frame> titledWeeks(Region region) {
        List<Frame> across = DaysAcross.frames(weeks(new View(region, false)), roles, false);
        return across.isEmpty()
                ? DaysDown.frames(
                        weeks(new View(region, true)).stream().limit(1).toList(), roles, labels, false)
                : across;
    }

    private List<Axis> weeks(View view) {
        return view.lines()
                .filter(line ->
                        view.positions().limit(20).anyMatch(at -> CalendarWords.weekdays(view.text(line, at)) != 0))
                .mapToObj(line -> WeekdayRuns.on(view, line, labels, true))
                .filter(axis -> axis.size() > 0)
                .toList();
    }

    private Stream<Axis> axes(View view) {
        return view.lines()
                .mapToObj(line -> Axis.on(view, line, labels))
                .filter(axis -> axis.size() > 0 && !roles.deniesDates(view, axis.line()))
                .map(Frames::trimmed);
    }

    /** Drops a title's date from the start, and a total or a footer from the end. */
    private static Axis trimmed(Axis axis) {
        List<Slot> slots = axis.slots();
        int from = 0;
        int to = slots.size();
        if (to > 1 && !isStep(slots, 0) && isStray(axis, slots.get(0), slots.get(1))) {
            from++;
        }
        if (to - from > 3
                && !isStep(slots, to - 2)
                && axis.last().label().isBare()
                && !slots.get(to - 2).label().isBare()) {
            to--;
        } else if (to - from > 1 && isFooter(axis, axis.last(), slots.get(to - 2))) {
            to--;
        }
        return axis.with(slots.subList(from, to));
    }

    private static boolean isStep(List<Slot> slots, int index) {
        return slots.get(index).shift() != slots.get(index + 1).shift()
                || Axis.follows(slots.get(index).label(), slots.get(index + 1).label(), 7);
    }

    /** Such as the day of the last update, under the list. */
    private static boolean isFooter(Axis axis, Slot last, Slot before) {
        return axis.view().turned()
                && last.position() > before.position() + 1
                && Heading.of(axis.view().text(axis.line() - 1, last.position()))
                        .isAside();
    }

    private static boolean isStray(Axis axis, Slot first, Slot second) {
        View view = axis.view();
        if (!view.turned()) {
            return (first.position() == view.firstPosition() && !isAtTheEdge(axis))
                    || first.label().isBare() != second.label().isBare();
        }
        return IntStream.range(first.position() + 1, second.position())
                        .mapToObj(position -> view.text(axis.line(), position))
                        .anyMatch(text -> Heading.of(text).isDate() || Term.DAY.fits(text))
                || (first.isSameDay(second) && isCorner(axis, first));
    }

    /** A table with no column of headings has its first day at the sheet's edge, merged like the others. */
    private static boolean isAtTheEdge(Axis axis) {
        return axis.size() > 3
                && axis.first().isSameDay(axis.slots().get(1))
                && axis.repeatsDays()
                && axis.distinctDays() > 1;
    }

    /** A date in the corner of the headings: no other day comes twice, and nothing in its row comes again. */
    private static boolean isCorner(Axis axis, Slot first) {
        Axis rest = axis.with(axis.slots().subList(1, axis.size()));
        List<Integer> lanes = axis.view()
                .lines()
                .filter(line -> line != axis.line()
                        && !axis.view().text(line, first.position()).isEmpty())
                .limit(100)
                .boxed()
                .toList();
        Set<String> corner = lanes.stream()
                .map(line -> axis.view().text(line, first.position()))
                .collect(Collectors.toSet());
        return rest.size() > 2
                && rest.size() <= Limits.DAYS
                && rest.distinctDays() == rest.size()
                && corner.size() > 1
                && axis.view()
                        .positions()
                        .limit(first.position() - axis.view().firstPosition())
                        .allMatch(at -> axis.view().text(lanes.get(1), at).isEmpty())
                && Frame.share(rest, lanes, corner::contains) == 0
                && Frame.share(rest, lanes, PlainWords::looksLikeMark) > 0.5;
    }

    /** A list's start and end dates look like a short header, but then the two cross. */
    private static boolean outranks(Axis list, Axis header) {
        boolean crosses = list.slots().stream().anyMatch(slot -> slot.position() == header.line())
                && header.slots().stream().anyMatch(slot -> slot.position() == list.line());
        boolean headed = Heading.of(list.view().text(list.line(), list.first().position() - 1))
                .isDate();
        // A title's date may stand right over the header's first day.
        boolean endsThere = list.last().position() == header.line() && header.distinctDays() > 2;
        return list.isDated() && (headed || (list.size() > 1 && !endsThere && (crosses || list.isSteady(7))));
    }
}
