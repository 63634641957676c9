package dev.dutybot.importer.sheets.layout;

import dev.dutybot.importer.sheets.days.Axis;
import dev.dutybot.importer.sheets.days.DayLabels;
import dev.dutybot.importer.sheets.days.Slot;
import dev.dutybot.importer.sheets.reading.Line;
import dev.dutybot.importer.sheets.reading.Reason;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.Placeholders;
import dev.dutybot.importer.sheets.words.PlainWords;
import dev.dutybot.importer.sheets.words.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Finds the lanes of a day list that say when each row starts and ends. */
final class TimeLanes {
    private final Frame frame;
    private final LaneCells cells;
    private final DayLabels labels;
    private final List<Integer> ranges = new ArrayList<>();
    private final List<Integer> times = new ArrayList<>();
    private final List<Integer> others = new ArrayList<>();
    private int end = -1;

    TimeLanes(Frame frame, LaneCells cells, DayLabels labels) {
        this.frame = frame;
        this.cells = cells;
        this.labels = labels;
    }

    /** Whether the lane holds times or dates, in which case it is kept for {@link #roles}. */
    boolean take(int lane, String text) {
        Heading heading = Heading.of(text);
        boolean headed = heading == Heading.END || heading == Heading.DATE;
        boolean clock = headed || Term.TIME.fits(Heading.plain(text)) || heading == Heading.CIRCUMSTANCE;
        List<String> given = cells.sample(lane).stream()
                .filter(cell -> PlainWords.meaning(cell).isEmpty() && !Placeholders.isNobody(cell))
                .toList();
        if ((!given.isEmpty()
                        && 10
                                        * given.stream()
                                                .filter(cell -> HoursText.time(cell) != null)
                                                .count()
                                >= 6L * given.size())
                || (headed
                        && cells.mostly(
                                lane,
                                cell -> HoursText.looseTime(cell) != null
                                        && (heading == Heading.DATE || !times.isEmpty() || cell.length() > 2)))) {
            times.add(lane);
        } else if (cells.mostly(
                lane,
                cell -> isHours(
                        cell, clock || cell.contains(":") ? HoursText.Clock.TWELVE : HoursText.Clock.UNKNOWN))) {
            ranges.add(lane);
        } else if (cells.mostly(
                lane, cell -> cell.matches("[A-Za-z]+/[\\w/-]+|UTC.*") && HoursText.zone(cell) != null)) {
            others.add(lane);
        } else if (cells.mostly(lane, cell -> isDate(cell, heading))) {
            boolean timed = heading == Heading.DATE && cells.mostly(lane, cell -> cell.contains(":"));
            boolean follows = end < 0
                    && !timed
                    && lane > frame.axis().line()
                    && lane <= frame.axis().line() + 2;
            end = heading == Heading.END || (follows && !Term.DAY.fits(text) && mayEnd(lane)) ? lane : end;
            if (timed) {
                others.add(lane);
            }
        } else {
            return false;
        }
        return true;
    }

    /** Dates that are far from those of their rows, while the rows are days apart, are when something was sent or agreed. */
    private boolean mayEnd(int lane) {
        List<Slot> slots = frame.axis().slots();
        DayLabel other = labels.at(frame.view(), lane, slots.get(0).position());
        return other == null
                || slots.size() < 2
                || !frame.axis().isSteady(1)
                || other.equals(slots.get(0).label())
                || Axis.follows(slots.get(0).label(), other, 7)
                || Heading.of(frame.heading(frame.axis().line())).isDate();
    }

    private static boolean isHours(String text, HoursText.Clock clock) {
        HoursText.Found found = HoursText.all(text, clock);
        return !found.hours().isEmpty() && found.rest().isEmpty();
    }

    private boolean isDate(String text, Heading heading) {
        DayLabel label = labels.of(text, frame.view().sheet());
        return label != null && (!label.isBare() || heading == Heading.END);
    }

    /** Each lane of names may have hours of its own. Otherwise only the first hours count: the rest are breaks or totals. */
    Map<Integer, Line> roles(int lanesOfNames, IntFunction<String> headings) {
        Map<Integer, Line> roles = new HashMap<>();
        List<Integer> clocks = times.stream()
                .filter(lane -> times.size() <= 2 || Heading.of(headings.apply(lane)) != Heading.TOTAL)
                .toList();
        List<Integer> used = !ranges.isEmpty()
                ? ranges.subList(0, ranges.size() == lanesOfNames ? lanesOfNames : 1)
                : clocks.subList(0, clocks.size() == 2 * lanesOfNames ? clocks.size() : Math.min(2, clocks.size()));
        Stream.concat(ranges.stream(), times.stream())
                .forEach(lane -> roles.put(
                        lane,
                        Line.ignored(
                                ranges.size() > 1 || times.size() > 2 ? Reason.NOTES : Reason.DETAIL,
                                headings.apply(lane))));
        Stream.concat(used.stream(), others.stream())
                .forEach(lane -> roles.put(lane, Line.of(Role.HOURS, headings.apply(lane))));
        if (end >= 0) {
            roles.put(end, Line.of(Role.ENDS, headings.apply(end)));
        }
        return roles;
    }
}
