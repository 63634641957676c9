package dev.dutybot.importer.sheets.layout;

import dev.dutybot.importer.sheets.days.Axis;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.Mention;
import dev.dutybot.importer.sheets.words.PlainWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tables whose days run along a row, one under another. */
final class DaysAcross {
    private static final int WIDEST_CORNER = 20;

    private DaysAcross() {}

    static List<Axis> headers(Stream<Axis> rows) {
        List<Axis> found = Frames.unlessTooMany(
                rows.filter(axis -> axis.isSteady(axis.isDated() ? 7 : 4) || axis.hasYears() || isMonthsEnd(axis)));
        Optional<Axis> main = found.stream()
                .filter(axis -> axis.size() >= Frames.SURE_HEADER && axis.distinctDays() > 1)
                .findFirst()
                // One date over a header is that of its title.
                .or(() -> found.stream()
                        .filter(axis -> axis.size() > 1 && isShortHeader(axis))
                        .findFirst())
                .or(() -> found.stream().filter(DaysAcross::isShortHeader).findFirst());
        List<Axis> headers = new ArrayList<>();
        for (Axis axis : main.isEmpty() ? List.<Axis>of() : found) {
            Axis chief = main.orElseThrow();
            boolean sure = axis.size() >= Frames.SURE_HEADER
                    && axis.distinctDays() > 1
                    && (axis.isDated() || axis.isSteady(1));
            if (axis.line() == chief.line()
                    || sure
                    || (axis.line() > chief.line() && continues(headers, axis))
                    || (leadsTo(axis, chief)
                            && !axis.across(axis.line() + 1, 1).isEmpty()
                            && chief.line() > axis.line() + 1)) {
                headers.add(axis);
            }
        }
        return headers;
    }

    private static boolean isMonthsEnd(Axis axis) {
        return axis.size() == 1 && (axis.isDated() || axis.first().label().day() >= 28);
    }

    private static boolean isShortHeader(Axis axis) {
        String corner = corner(axis);
        boolean named = axis.size() > 1
                && IntStream.range(
                                Math.max(
                                        axis.view().firstPosition(),
                                        axis.first().position() - WIDEST_CORNER),
                                axis.first().position())
                        .anyMatch(position -> Frame.corner(axis, position).isName());
        boolean adjacent = axis.last().position() - axis.first().position() == axis.size() - 1;
        boolean spread = axis.isDated() && axis.distinctDays() > 2 && axis.isSteady(1);
        return (spread || axis.first().position() > axis.view().firstPosition())
                && (axis.size() > 1
                        ? axis.isSteady(7) && (named || adjacent || spread)
                        : axis.isDated()
                                && (Heading.of(corner).isName()
                                        || (corner.isEmpty()
                                                && axis.line() == axis.view().firstLine()
                                                && axis.first().position()
                                                        == axis.view().firstPosition() + 1)));
    }

    private static String corner(Axis axis) {
        return axis.view().text(axis.line(), axis.first().position() - 1);
    }

    /** A last week of a few days, under the same corner as the header before it. */
    private static boolean continues(List<Axis> headers, Axis axis) {
        return leadsTo(headers.get(headers.size() - 1), axis)
                || (axis.isDated() && Heading.of(corner(axis)).isName());
    }

    private static boolean leadsTo(Axis before, Axis after) {
        return before.line() < after.line()
                && before.view()
                        .text(before.line(), after.first().position() - 1)
                        .equals(corner(after))
                && Axis.follows(before.last().label(), after.first().label(), 3);
    }

    /** @param forced whether the owner has asked for such a table, so that an unlikely one is not ruled out */
    static List<Frame> frames(List<Axis> found, RoleAnswers roles, boolean forced) {
        List<Axis> headers = new ArrayList<>();
        for (Axis axis : found) {
            Axis before = headers.isEmpty() ? null : headers.get(headers.size() - 1);
            if (before == null || !isSameHeader(before, axis)) {
                headers.add(axis);
            } else if (before.size() > 7
                    && before.last().label().day() < 28
                    && Axis.follows(before.last().label(), axis.first().label(), 1)) {
                // Half a month on each of two rows: which row a mark belongs to would be a guess.
                return List.of();
            } else if (isBetter(axis, before)) {
                headers.set(headers.size() - 1, axis);
            }
        }
        Set<Integer> dayLines = found.stream().map(Axis::line).collect(Collectors.toSet());
        List<Frame> frames = new ArrayList<>();
        for (int i = 0; i < headers.size(); i++) {
            int after = i == 0
                    ? headers.get(0).view().firstLine()
                    : headers.get(i - 1).line() + 1;
            int top = top(headers.get(i), after, dayLines);
            int end = i + 1 < headers.size()
                    ? top(headers.get(i + 1), headers.get(i).line() + 1, dayLines)
                    : headers.get(i).view().endLine();
            for (Axis part : sideBySide(headers.get(i).completed(), top, end)) {
                Frame frame = frame(part, dayLines, roles);
                boolean wall = !frame.axis().isDated()
                        && headers.size() > 1
                        && frame.axis().distinctDays() <= 7
                        && frame.axis().first().label().weekdays() == 0;
                if (!forced && (Frame.isPlanner(List.copyOf(frame.headings())) || (wall && !isWeekOfAGrid(frame)))) {
                    return List.of();
                }
                boolean named = frame.headingAt() >= 0
                        || (frame.filledCells() > 0 && (forced || frame.axis().isDated() || frames.isEmpty()));
                if (named) {
                    frames.add(frame);
                }
            }
        }
        return frames;
    }

    /** Weeks of bare numbers are a wall calendar, unless they have people at their side and marks under them. */
    private static boolean isWeekOfAGrid(Frame frame) {
        return frame.headingAt() >= 0
                && (frame.corner(frame.headingAt()).isName()
                        || Frame.share(frame.axis(), frame.lanes(), text -> !PlainWords.looksLikeMark(text)) < 0.5
                        || frame.headings().stream().anyMatch(Mention::isFullName));
    }

    /** The first of the lines above a header that belong to it: its weekdays, its months, and more of its days. */
    private static int top(Axis axis, int earliest, Set<Integer> dayLines) {
        return IntStream.range(Math.max(earliest, axis.line() - Axis.HEADER_DEPTH), axis.line())
                .filter(line -> dayLines.contains(line)
                        || axis.hasWeekdaysOn(line)
                        || !axis.monthsOn(line).isEmpty())
                .findFirst()
                .orElse(axis.line());
    }

    /** A header's tables, each cut to its own cells. A second column of names among the days starts another. */
    private static List<Axis> sideBySide(Axis axis, int top, int end) {
        View view = axis.view();
        List<Integer> lanes =
                IntStream.range(axis.line() + 1, end).limit(100).boxed().toList();
        List<Axis> parts = new ArrayList<>();
        int left = view.firstPosition();
        int start = 0;
        for (int i = 1; i < axis.size(); i++) {
            int after = axis.slots().get(i - 1).position() + 1;
            boolean named = IntStream.range(after, axis.slots().get(i).position())
                    .anyMatch(at -> Heading.of(view.text(axis.line(), at)).isName());
            if (named) {
                parts.add(axis.with(axis.slots().subList(start, i)).in(view.cut(top, end, left, after)));
                left = after;
                start = i;
            }
        }
        // What is written beyond an empty column is another table.
        int right = axis.last().position() + Math.max(1, widest(axis));
        while (right < view.endPosition() && !isEmpty(view, right, axis.line(), lanes)) {
            right++;
        }
        parts.add(axis.with(axis.slots().subList(start, axis.size()))
                .in(view.cut(top, end, left, Math.min(right, view.endPosition()))));
        return parts;
    }

    private static boolean isEmpty(View view, int position, int header, List<Integer> lanes) {
        return view.text(header, position).isEmpty()
                && lanes.stream().allMatch(line -> view.text(line, position).isEmpty());
    }

    /** How many columns a day has at most, if most days have more than one. */
    private static int widest(Axis axis) {
        int[] widths = IntStream.range(1, axis.size())
                .filter(i -> axis.isUndated(axis.slots().get(i - 1).position() + 1))
                .map(i ->
                        axis.slots().get(i).position() - axis.slots().get(i - 1).position())
                .toArray();
        return widths.length > 0 && 10 * widths.length >= 6 * (axis.distinctDays() - 1)
                ? IntStream.of(widths).max().orElseThrow()
                : 1;
    }

    private static Frame frame(Axis days, Set<Integer> dayLines, RoleAnswers roles) {
        int widest = widest(days);
        Axis axis = widest == 1 ? days : days.continued(at -> at < days.last().position() + widest);
        List<Integer> lanes = IntStream.range(axis.line() + 1, axis.view().endLine())
                .filter(line -> !dayLines.contains(line)
                        && !(line - axis.line() < Axis.HEADER_DEPTH && axis.hasWeekdaysOn(line)))
                .boxed()
                .toList();
        Frame frame = new Frame(axis, -1, lanes);
        List<Integer> before = IntStream.range(
                        axis.view().firstPosition(), axis.first().position())
                .boxed()
                .toList();
        Function<Integer, Optional<Role>> answer = at -> roles.crossing(axis.view(), at, frame.cornerText(at));
        int names = Stream.of(Role.PEOPLE, Role.ROTAS)
                .flatMap(role -> before.stream().filter(at -> answer.apply(at).equals(Optional.of(role))))
                .findFirst()
                .orElseGet(() -> namesAt(
                        axis,
                        lanes,
                        before.stream().filter(at -> answer.apply(at).isEmpty()).toList()));
        return new Frame(axis, names, lanes);
    }

    private static boolean isSameHeader(Axis before, Axis after) {
        return after.line() - before.line() <= Axis.HEADER_DEPTH
                && IntStream.range(before.line() + 1, after.line())
                        .allMatch(line -> before.across(line).isEmpty() || before.hasWeekdaysOn(line));
    }

    /** Beside the days there may be week numbers, or the columns' own numbers, which start further left. */
    private static boolean isBetter(Axis axis, Axis other) {
        if (axis.isDated() != other.isDated()) {
            return axis.isDated()
                    ? 2 * axis.distinctDays() > other.distinctDays()
                    : axis.distinctDays() > 2 * other.distinctDays();
        }
        int shift = axis.first().position() - other.first().position();
        return shift == 0 ? axis.distinctDays() > other.distinctDays() : shift > 0 && !axis.isDated();
    }

    /** The column headed as names, or else the one with most different texts; -1 when there is none. */
    private static int namesAt(Axis axis, List<Integer> lanes, List<Integer> positions) {
        int best = -1;
        long bestScore = 0;
        for (int position : positions) {
            int at = position;
            Heading heading = Frame.corner(axis, position);
            List<String> texts = lanes.stream()
                    .limit(200)
                    .map(lane -> axis.view().text(lane, at))
                    .filter(text -> !text.isEmpty())
                    .distinct()
                    .toList();
            long score = texts.stream()
                    .filter(text ->
                            (Mention.mayBeName(text) || HoursText.parse(text).isPresent())
                                    && !text.matches("(?iu)@\\w+|(week|wk|kw|неделя) ?\\d+"))
                    .mapToLong(text -> Mention.isFullName(text) ? 3 : text.matches("\\p{Alpha}{1,3}-?\\d{2,8}") ? 1 : 2)
                    .sum();
            if (score == 0
                    && texts.size() > 1
                    && !isCounting(texts)
                    && texts.stream().allMatch(text -> text.matches("[\\d-]{2,12}|@\\w+"))) {
                // Staff numbers and usernames are names where there are no others.
                score = 1;
            }
            if (heading.isName() && !texts.isEmpty()) {
                score += heading == Heading.FIRST_NAME ? 1_000 : 2_000;
            } else if (heading == Heading.DETAIL || heading == Heading.NUMBER) {
                score = Math.min(score, 1);
            }
            if (score > bestScore && (bestScore < 2_000 || !heading.isName())) {
                best = position;
                bestScore = score;
            }
        }
        return best;
    }

    private static boolean isCounting(List<String> texts) {
        return texts.get(0).matches("0*1") && texts.get(1).matches("0*2");
    }
}
