package dev.dutybot.importer.sheets.layout;

import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.sheets.days.Axis;
import dev.dutybot.importer.sheets.days.DayLabels;
import dev.dutybot.importer.sheets.days.Slot;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.Mention;
import dev.dutybot.importer.sheets.words.MonthTitle;
import dev.dutybot.importer.sheets.words.Term;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tables whose days run down a column: side by side, or one under another with the headings repeated. */
final class DaysDown {
    private static final int HEADING_ROWS = 4;

    private DaysDown() {}

    static List<Axis> lists(Stream<Axis> columns) {
        List<Axis> found = Frames.unlessTooMany(columns.filter(
                axis -> !heading(axis).isAside() && (axis.isDated() ? holdsDates(axis) : holdsDayNumbers(axis))));
        int longest = found.stream().mapToInt(Axis::size).max().orElse(0);
        boolean dated = found.stream().anyMatch(axis -> axis.isDated() && 2 * axis.size() >= longest);
        List<Axis> candidates = found.stream()
                .filter(axis -> axis.isDated() == dated
                        && (2 * axis.size() >= longest || heading(axis).isDate()))
                .toList();
        Optional<Axis> main = candidates.stream()
                .filter(axis -> heading(axis).isDate() && 2 * axis.size() >= longest)
                .findFirst()
                .or(() -> candidates.stream()
                        .filter(axis -> heading(axis).isDate())
                        .findFirst())
                .or(() -> candidates.stream()
                        .filter(axis -> dated && Term.DAY.fits(headingText(axis)))
                        .findFirst())
                .or(() -> candidates.stream().findFirst());
        List<Axis> lists = new ArrayList<>();
        main.ifPresent(lists::add);
        for (Axis axis : main.isEmpty() ? List.<Axis>of() : candidates) {
            Axis before = lists.get(lists.size() - 1);
            boolean beside = axis.line() > before.line() + 1
                    && headingText(axis).equals(headingText(before))
                    && axis.isSteady(7)
                    && IntStream.range(before.line() + 1, axis.line())
                            .anyMatch(line -> !before.hasWeekdaysOn(line)
                                    && Frame.share(before, List.of(line), Mention::mayBeName) > 0.5);
            if (beside) {
                lists.add(axis);
            }
        }
        return lists;
    }

    private static boolean holdsDates(Axis axis) {
        return axis.hasYears()
                || axis.isSteady(7)
                || heading(axis).isDate()
                || axis.slots().stream().allMatch(slot -> axis.text(slot).length() > 4);
    }

    private static boolean holdsDayNumbers(Axis axis) {
        Heading heading = heading(axis);
        return axis.isSteady(7)
                && (!axis.repeatsDays() || heading.isDate() || isDayHeading(headingText(axis)))
                && heading != Heading.DETAIL
                && (heading != Heading.NUMBER
                        || (axis.size() >= Frames.SURE_HEADER
                                && axis.view()
                                        .lines()
                                        .limit(HEADING_ROWS)
                                        .anyMatch(line -> axis.hasWeekdaysOn(line) && axis.runsAsAWeek(line))))
                && heading != Heading.WEEK_NUMBER
                && heading != Heading.WEEK;
    }

    private static boolean isDayHeading(String text) {
        return text.isEmpty() || Term.DAY.fits(text) || !MonthTitle.in(text).isEmpty();
    }

    private static String headingText(Axis axis) {
        return IntStream.rangeClosed(1, HEADING_ROWS)
                .mapToObj(up -> axis.view().text(axis.line(), axis.first().position() - up))
                .filter(text -> !text.isEmpty() && MonthTitle.alone(text).isEmpty())
                .findFirst()
                .orElse("");
    }

    private static Heading heading(Axis axis) {
        return Heading.of(headingText(axis));
    }

    /** @param forced whether the owner has asked for such a table, so that an unlikely one is not ruled out */
    static List<Frame> frames(List<Axis> lists, RoleAnswers roles, DayLabels labels, boolean forced) {
        List<Frame> frames = new ArrayList<>();
        for (int i = 0; i < lists.size(); i++) {
            View view = lists.get(i).view();
            // Each table starts as far left of its days as the first one does.
            int margin = lists.get(0).line() - view.firstLine();
            Axis whole = lists.get(i).completed();
            int from = i == 0 ? view.firstLine() : Math.max(lists.get(i - 1).line() + 2, whole.line() - margin);
            int to = i + 1 < lists.size()
                    ? Math.max(whole.line() + 2, lists.get(i + 1).line() - margin)
                    : view.endLine();
            List<Axis> parts = split(whole.in(view.cut(from, to, view.firstPosition(), view.endPosition())));
            int top = view.firstPosition();
            for (int part = 0; part < parts.size(); part++) {
                Axis axis = parts.get(part);
                int headingAt = headingAt(axis, top, roles);
                int end = part + 1 == parts.size()
                        ? view.endPosition()
                        : start(parts.get(part + 1), axis.last().position() + 1, roles);
                Frame frame = SideTables.without(frame(axis, headingAt, start(axis, top, roles), end), labels);
                if (!forced
                        && Frame.isPlanner(List.copyOf(frame.headings()))
                        && WeekRows.lanes(frame).isEmpty()) {
                    return List.of();
                }
                if (forced
                        || frame.lanes().stream()
                                .anyMatch(lane -> !frame.axis().across(lane, 1).isEmpty())
                        || frame.headings().size() > 1) {
                    frames.add(frame);
                }
                top = axis.last().position() + 1;
            }
        }
        return frames;
    }

    /** Where a table's own rows begin: at its headings, or at a row of groups above them. */
    private static int start(Axis axis, int top, RoleAnswers roles) {
        int headingAt = headingAt(axis, top, roles);
        if (headingAt < 0) {
            // A month's title may stand right over the first day.
            return Math.max(top, axis.first().position() - 1);
        }
        View view = axis.view();
        boolean groups = headingAt > top
                && view.lines()
                        .mapToObj(line -> view.text(line, headingAt - 1))
                        .anyMatch(text -> !text.isEmpty() && !text.equals(view.text(view.firstLine(), headingAt - 1)));
        return groups ? headingAt - 1 : headingAt;
    }

    private static Frame frame(Axis days, int headingAt, int top, int end) {
        View view = days.view()
                .cut(
                        days.view().firstLine(),
                        days.view().endLine(),
                        top,
                        Math.max(end, days.last().position() + 1));
        Axis axis = days.in(view);
        List<Integer> lanes = view.lines()
                .filter(line -> line != axis.line()
                        && !axis.hasWeekdaysOn(line)
                        && !axis.hasYearsOn(line)
                        && !holdsMonths(axis, line))
                .boxed()
                .toList();
        return new Frame(continued(axis, lanes), headingAt, lanes);
    }

    private static boolean holdsMonths(Axis axis, int line) {
        return Math.abs(line - axis.line()) < Axis.HEADER_DEPTH + (line < axis.line() ? 1 : 0)
                && !axis.monthsOn(line).isEmpty();
    }

    /** Where many days have more rows right under their own, the date is written only once for them all. */
    private static Axis continued(Axis axis, List<Integer> lanes) {
        View view = axis.view();
        Set<Integer> under = new HashSet<>();
        int days = 0;
        for (Slot slot : axis.slots()) {
            int at = slot.position() + 1;
            for (; at < view.endPosition() && axis.isUndated(at) && isFilled(view, at, lanes); at++) {
                under.add(at);
            }
            days += at > slot.position() + 1 ? 1 : 0;
        }
        return days > 1 && 10 * days >= 3 * axis.size() ? axis.continued(under::contains) : axis;
    }

    private static boolean isFilled(View view, int position, List<Integer> lanes) {
        List<String> texts = lanes.stream()
                .map(line -> view.text(line, position))
                .filter(text -> !text.isEmpty())
                .limit(2)
                .toList();
        return !texts.isEmpty()
                && Heading.of(texts.get(0)) != Heading.TOTAL
                && !(texts.size() == 1 && MonthTitle.isTitle(texts.get(0)));
    }

    /** Headings that come again may be in another order, so they start a new table. So does a title over days that were had before. There are none if they outnumber the days that a file may have. */
    private static List<Axis> split(Axis axis) {
        View view = axis.view();
        int headingAt = likeliestHeadings(axis, view.firstPosition());
        Set<String> headings = view.lines()
                .mapToObj(line -> view.text(line, headingAt))
                .filter(text -> !text.isEmpty() && !DayLabel.mayBe(text))
                .collect(Collectors.toSet());
        List<Axis> parts = new ArrayList<>();
        Set<DayLabel> seen = new HashSet<>();
        int start = 0;
        for (int i = 1; i < axis.size(); i++) {
            Slot slot = axis.slots().get(i);
            seen.add(axis.slots().get(i - 1).label());
            int[] between = IntStream.range(axis.slots().get(i - 1).position() + 1, slot.position())
                    .toArray();
            boolean headed = IntStream.of(between)
                    .anyMatch(at -> Heading.of(view.text(axis.line(), at)).isDate()
                            || view.lines().anyMatch(line -> headings.contains(view.text(line, at))));
            boolean again = !slot.label().isBare()
                    && seen.contains(slot.label())
                    && !slot.isSameDay(axis.slots().get(i - 1))
                    && IntStream.of(between).anyMatch(at -> !axis.isUndated(at));
            if (parts.size() > Limits.DAYS) {
                return List.of();
            }
            if (headed || again) {
                parts.add(axis.with(axis.slots().subList(start, i)));
                start = i;
                seen.clear();
            }
        }
        parts.add(axis.with(axis.slots().subList(start, axis.size())));
        return parts;
    }

    private static int headingAt(Axis axis, int top, RoleAnswers roles) {
        Set<Role> heads = Set.of(Role.PEOPLE, Role.ROTAS, Role.HEADINGS);
        int guess = likeliestHeadings(axis, top);
        for (int at = axis.first().position() - 1; at >= top; at--) {
            if (roles.crossing(axis.view(), at, "").filter(heads::contains).isPresent()) {
                return at;
            }
        }
        return guess >= 0 && roles.crossing(axis.view(), guess, "").isPresent() ? -1 : guess;
    }

    /** The fullest of the last few rows above the days. A title, merged or not, has nothing over the lanes. */
    private static int likeliestHeadings(Axis axis, int top) {
        List<Integer> lanes =
                axis.view().lines().filter(line -> line != axis.line()).boxed().toList();
        int best = -1;
        long bestScore = 0;
        int seen = 0;
        for (int position = axis.first().position() - 1; position >= top && seen < HEADING_ROWS; position--) {
            int at = position;
            String corner = axis.view().text(axis.line(), position);
            List<String> texts = lanes.stream()
                    .map(lane -> axis.view().text(lane, at))
                    .filter(text -> !text.isEmpty() && !text.equals(corner))
                    .distinct()
                    .toList();
            long different = texts.stream()
                    .filter(text -> (text.codePoints().anyMatch(Character::isLetter)
                                    || HoursText.parse(text).isPresent())
                            && (texts.size() > 1 || MonthTitle.in(text).isEmpty()))
                    .count();
            long score = different == 0
                            || (DayLabel.mayBe(corner)
                                    && different < 2
                                    && MonthTitle.in(corner).isEmpty())
                    ? 0
                    : different + (Heading.of(corner).isDate() ? Limits.COLUMNS : 0);
            if (score > bestScore
                    || (score == bestScore
                            && different > 1
                            && score > 0
                            && !corner.equals(axis.view().text(axis.line(), best)))) {
                best = position;
                bestScore = score;
            }
            seen += texts.isEmpty() ? 0 : 1;
        }
        return best;
    }
}
