package dev.dutybot.importer.sheets.layout;

import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.importer.reading.Limits;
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

/** Tables whose days run down a column: side by side, or one under another with the headings repeated. */
final class DaysDown {
    private static final int TITLE_ROWS = 20;
    private static final int HEADING_ROWS = 4;

    private DaysDown() {}

    static List<Axis> lists(View view, Function<String, Optional<DayLabel>> labels) {
        List<Axis> found = new ArrayList<>();
        for (int line = 0; line < view.lines(); line++) {
            Axis axis = Axis.on(view, line, labels);
            if (axis.size() > 0
                    && heading(axis) != Heading.ASIDE
                    && (axis.isDated() ? holdsDates(axis) : holdsDayNumbers(axis))) {
                found.add(axis);
            }
        }
        int longest = found.stream().mapToInt(Axis::size).max().orElse(0);
        boolean dated = found.stream().anyMatch(axis -> axis.isDated() && 2 * axis.size() >= longest);
        List<Axis> candidates = found.stream()
                .filter(axis -> axis.isDated() == dated
                        && (2 * axis.size() >= longest || heading(axis).isDate()))
                .toList();
        Optional<Axis> main = candidates.stream()
                .filter(axis -> heading(axis).isDate())
                .findFirst()
                .or(() -> candidates.stream().findFirst());
        List<Axis> lists = new ArrayList<>();
        main.ifPresent(lists::add);
        for (Axis axis : candidates) {
            Axis before = lists.get(lists.size() - 1);
            boolean beside = axis.line() > before.line() + 1
                    && headingText(axis).equals(headingText(before))
                    && axis.isSteady(7)
                    && IntStream.range(before.line() + 1, axis.line())
                            .anyMatch(line -> !before.hasWeekdaysOn(line)
                                    && Layouts.share(before, List.of(line), Mention::mayBeName) > 0.5);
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
                && heading != Heading.NUMBER
                && heading != Heading.WEEK_NUMBER
                && heading != Heading.WEEK;
    }

    private static boolean isDayHeading(String text) {
        return text.isEmpty() || Heading.saysDay(text) || !MonthTitle.in(text).isEmpty();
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

    static List<Block> blocks(List<Axis> lists) {
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < lists.size(); i++) {
            // Each table starts as far left of its days as the first one does.
            int margin = lists.get(0).line();
            Axis whole = DayRuns.added(lists.get(i).mended());
            int from = i == 0 ? 0 : Math.max(lists.get(i - 1).line() + 2, whole.line() - margin);
            int to = i + 1 < lists.size()
                    ? Math.max(whole.line() + 2, lists.get(i + 1).line() - margin)
                    : whole.view().lines();
            int top = 0;
            for (Axis part : split(whole, from, to)) {
                Axis axis = part.annotated(from, to);
                List<Integer> lanes = IntStream.range(from, to)
                        .filter(line -> line != axis.line() && !axis.hasWeekdaysOn(line))
                        .boxed()
                        .toList();
                int headingAt = headingAt(axis, lanes, top);
                boolean weekRows = !WeekRows.lanes(axis, lanes, headingAt).isEmpty();
                if (!weekRows
                        && Layouts.isCalendar(lanes.stream()
                                .map(lane -> axis.view().text(lane, headingAt))
                                .toList())) {
                    return List.of();
                }
                List<Integer> people = lanes.stream()
                        .filter(lane -> lane > axis.line() && isPerson(axis, lane, headingAt))
                        .toList();
                boolean isGrid = !weekRows && holdsMarks(axis, people, lanes, headingAt);
                if (isGrid || Layouts.share(axis, lanes, Mention::mayBeName) > 0) {
                    blocks.add(
                            new Block(axis, headingAt, isGrid ? people : lanes, isGrid, titles(axis, top, from, to)));
                }
                top = axis.last().position() + 1;
            }
        }
        return blocks;
    }

    /** Headings that come again may be in another order, so they start a new table. */
    private static List<Axis> split(Axis axis, int from, int to) {
        View view = axis.view();
        int headingAt = headingAt(
                axis,
                IntStream.range(from, to)
                        .filter(line -> line != axis.line())
                        .boxed()
                        .toList(),
                0);
        Set<String> headings = IntStream.range(from, to)
                .mapToObj(line -> view.text(line, headingAt))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.toSet());
        List<Axis> parts = new ArrayList<>();
        int start = 0;
        for (int i = 1; i < axis.size() && !headings.isEmpty(); i++) {
            boolean headed = IntStream.range(
                            axis.slots().get(i - 1).position() + 1,
                            axis.slots().get(i).position())
                    .anyMatch(position ->
                            IntStream.range(from, to).anyMatch(line -> headings.contains(view.text(line, position))));
            if (headed) {
                parts.add(new Axis(view, axis.line(), axis.slots().subList(start, i)));
                start = i;
            }
        }
        parts.add(new Axis(view, axis.line(), axis.slots().subList(start, axis.size())));
        return parts;
    }

    /** The fullest of the last few rows above the days. A title, merged or not, has nothing over the lanes. */
    private static int headingAt(Axis axis, List<Integer> lanes, int top) {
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
            long score = different == 0 || DayLabel.mayBe(corner)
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

    private static boolean isPerson(Axis axis, int lane, int headingAt) {
        String text = axis.view().text(lane, headingAt);
        return !text.isEmpty()
                && Heading.of(text) == Heading.OTHER
                && !Heading.saysDay(text)
                && !text.matches("(?iu)time|время")
                && HoursText.parse(text).isEmpty();
    }

    /** In doubt the cells are marks, because a mark is asked about and a name is not. */
    private static boolean holdsMarks(Axis axis, List<Integer> people, List<Integer> lanes, int headingAt) {
        boolean hasRole = lanes.stream().anyMatch(lane -> {
            Heading heading = Heading.of(axis.view().text(lane, headingAt));
            return (heading == Heading.ROLE || heading == Heading.HANDLE || heading.isName())
                    && Layouts.share(axis, List.of(lane), Mention::mayBeName) > 0.5;
        });
        if (hasRole || people.isEmpty()) {
            return false;
        }
        long named = people.stream()
                .filter(lane -> Mention.isFullName(axis.view().text(lane, headingAt)))
                .count();
        boolean anyNames = people.stream()
                .limit(100)
                .anyMatch(lane -> Layouts.share(
                                axis,
                                List.of(lane),
                                text -> Mention.isFullName(text) && !PlainWords.looksLikeMark(text))
                        > 0.5);
        // Wards and clinics look like first names, but nobody puts "vacation" on duty this often.
        boolean absences = people.size() > 1
                && Layouts.share(
                                axis,
                                people,
                                text -> PlainWords.meaning(text)
                                        .map(Meaning::kind)
                                        .isPresent())
                        >= 0.05;
        return !anyNames
                && (Layouts.share(axis, people, PlainWords::looksLikeMark) >= 0.5
                        || absences
                        || (named > 1 && 2 * named > people.size()));
    }

    private static List<String> titles(Axis axis, int top, int from, int to) {
        return IntStream.range(
                        Math.max(top, axis.first().position() - TITLE_ROWS),
                        axis.first().position())
                .boxed()
                .flatMap(position ->
                        IntStream.range(from, to).mapToObj(line -> axis.view().text(line, position)))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }
}
