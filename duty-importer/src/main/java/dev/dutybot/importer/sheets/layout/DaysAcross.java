package dev.dutybot.importer.sheets.layout;

import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.Mention;
import dev.dutybot.importer.sheets.words.MonthTitle;
import dev.dutybot.importer.sheets.words.PlainWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tables whose days run along a row, one under another. */
final class DaysAcross {
    private static final int TITLE_ROWS = 20;

    private DaysAcross() {}

    static List<Axis> headers(View view, Function<String, Optional<DayLabel>> labels) {
        List<Axis> found = new ArrayList<>();
        for (int line = 0; line < view.lines(); line++) {
            Axis axis = Axis.on(view, line, labels);
            if (axis.size() > 0 && (axis.isSteady(axis.isDated() ? 7 : 4) || axis.hasYears() || isMonthsEnd(axis))) {
                found.add(axis);
            }
        }
        Optional<Axis> main = found.stream()
                .filter(axis -> axis.size() >= Layouts.SURE_HEADER)
                .findFirst()
                .or(() -> found.stream().filter(DaysAcross::isShortHeader).findFirst());
        List<Axis> headers = new ArrayList<>();
        for (Axis axis : main.isEmpty() ? List.<Axis>of() : found) {
            Axis chief = main.orElseThrow();
            boolean sure = axis.size() >= Layouts.SURE_HEADER && (axis.isDated() || axis.isSteady(1));
            if (axis.line() == chief.line()
                    || sure
                    || (axis.line() > chief.line() && continues(headers, axis))
                    || leadsTo(axis, chief)) {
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
        boolean named = IntStream.range(0, axis.first().position())
                .anyMatch(position -> Block.corner(axis, position).isName());
        boolean adjacent = axis.last().position() - axis.first().position() == axis.size() - 1;
        return axis.first().position() > 0
                && (axis.size() > 1
                        ? axis.isSteady(7) && (named || adjacent)
                        : axis.isDated()
                                && (Heading.of(corner).isName()
                                        || (corner.isEmpty()
                                                && axis.line() == 0
                                                && axis.first().position() == 1)));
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

    static List<Block> blocks(List<Axis> found) {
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
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < headers.size(); i++) {
            int top = i == 0 ? 0 : headers.get(i - 1).line() + 1;
            int end = i + 1 < headers.size()
                    ? headers.get(i + 1).line()
                    : headers.get(i).view().lines();
            Axis axis = headers.get(i).mended().annotated(top, end);
            List<Integer> lanes = IntStream.range(axis.line() + 1, end)
                    .filter(line -> !dayLines.contains(line) && !isHeaderLine(axis, line, end))
                    .boxed()
                    .toList();
            int names = namesAt(axis, lanes);
            if (names >= 0) {
                List<String> headings = lanes.stream()
                        .limit(100)
                        .map(lane -> axis.view().text(lane, names))
                        .toList();
                boolean isGrid = !holdsNames(axis, lanes, names);
                if (Layouts.isCalendar(headings)
                        || (!isGrid && !axis.isDated() && headers.size() > 1 && axis.size() <= 7)) {
                    return List.of();
                }
                blocks.add(new Block(axis, names, lanes, isGrid, titles(axis, top, names, i == 0)));
            } else if (Layouts.share(axis, lanes, Mention::mayBeName) > 0.5
                    && (blocks.isEmpty() || !repeats(axis, blocks))) {
                return List.of();
            }
        }
        return blocks;
    }

    private static boolean repeats(Axis axis, List<Block> blocks) {
        return blocks.get(blocks.size() - 1)
                .axis()
                .first()
                .label()
                .equals(axis.first().label());
    }

    private static boolean isHeaderLine(Axis axis, int line, int end) {
        boolean nearHeader = line - axis.line() < Block.HEADER_DEPTH
                || (end < axis.view().lines() && end - line < Block.HEADER_DEPTH);
        return nearHeader && axis.hasWeekdaysOn(line);
    }

    private static boolean isSameHeader(Axis before, Axis after) {
        return after.line() - before.line() <= Block.HEADER_DEPTH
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
    private static int namesAt(Axis axis, List<Integer> lanes) {
        int best = -1;
        long bestScore = 0;
        for (int position = 0; position < axis.first().position(); position++) {
            int at = position;
            Heading heading = Block.corner(axis, position);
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
                    .mapToLong(text -> Mention.isFullName(text) ? 3 : 2)
                    .sum();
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

    /** Rows headed as rotas, with names in their cells, are a day list on its side. */
    private static boolean holdsNames(Axis axis, List<Integer> lanes, int names) {
        if (Block.corner(axis, names).isName()
                || Layouts.share(axis, lanes, text -> !PlainWords.looksLikeMark(text)) < 0.5) {
            return false;
        }
        List<String> headings = lanes.stream()
                .limit(100)
                .map(lane -> axis.view().text(lane, names))
                .filter(text -> !text.isEmpty())
                .toList();
        long roles = headings.stream()
                .filter(text -> Heading.of(text) == Heading.ROLE
                        || PlainWords.isShiftWord(text)
                        || HoursText.parse(text).isPresent())
                .count();
        return 2 * roles >= headings.size()
                || (headings.stream().noneMatch(Mention::isFullName)
                        && Layouts.share(axis, lanes, Mention::isFullName) > 0.8);
    }

    /** Upwards from the header, as far as the people of the table before. */
    private static List<String> titles(Axis axis, int top, int names, boolean isFirst) {
        View view = axis.view();
        List<String> titles = new ArrayList<>();
        for (int line = axis.line(); line >= Math.max(top, axis.line() - TITLE_ROWS); line--) {
            int at = line;
            List<String> texts = IntStream.range(0, view.length())
                    .mapToObj(position -> view.text(at, position))
                    .filter(text -> !text.isEmpty())
                    .distinct()
                    .toList();
            boolean isPerson = !isFirst
                    && line < axis.line()
                    && !view.text(line, names).isEmpty()
                    && !axis.hasWeekdaysOn(line)
                    && !axis.across(line).isEmpty()
                    && axis.across(line).stream()
                            .distinct()
                            .allMatch(text -> MonthTitle.in(text).isEmpty());
            if (isPerson) {
                break;
            }
            Set<String> days = line == axis.line() ? Set.copyOf(axis.across(line)) : Set.of();
            texts.stream().filter(text -> !days.contains(text)).forEach(titles::add);
        }
        return titles;
    }
}
