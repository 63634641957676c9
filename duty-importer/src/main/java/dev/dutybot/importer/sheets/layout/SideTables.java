package dev.dutybot.importer.sheets.layout;

import dev.dutybot.importer.sheets.days.DayLabels;
import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.Mention;
import dev.dutybot.importer.sheets.words.Placeholders;
import dev.dutybot.importer.sheets.words.PlainWords;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts a list off from what stands beside it beyond an empty column: a tally, a list of the staff, or a table with its own days. */
final class SideTables {
    private static final int SAMPLE = 200;

    private SideTables() {}

    static Frame without(Frame frame, DayLabels labels) {
        View view = frame.view();
        int left = edge(frame, -1, labels) + 1;
        int right = edge(frame, 1, labels);
        return new Frame(
                frame.axis().in(view.cut(left, right, view.firstPosition(), view.endPosition())),
                frame.headingAt(),
                frame.lanes().stream()
                        .filter(lane -> lane >= left && lane < right)
                        .toList());
    }

    /** The first line on that side of the days that is not the list's. */
    private static int edge(Frame frame, int step, DayLabels labels) {
        View view = frame.view();
        Set<Integer> lanes = Set.copyOf(frame.lanes());
        IntPredicate inside = line -> line >= view.firstLine() && line < view.endLine();
        // A list has at least one lane of its own, on either side of its days.
        boolean hasLane = step < 0
                && frame.lanes().stream().anyMatch(lane -> lane > frame.axis().line() && !isEmpty(frame, lane));
        int line = frame.axis().line() + step;
        for (; inside.test(line); line += step) {
            if (hasLane && isEmpty(frame, line) && inside.test(line + step) && !isEmpty(frame, line + step)) {
                List<Integer> beyond = IntStream.iterate(
                                line + step, next -> inside.test(next) && !isEmpty(frame, next), next -> next + step)
                        .boxed()
                        .sorted()
                        .toList();
                if (isApart(frame, beyond, labels)) {
                    return line;
                }
            }
            hasLane |= lanes.contains(line) && !isEmpty(frame, line);
        }
        return line;
    }

    private static boolean isEmpty(Frame frame, int line) {
        return frame.heading(line).isEmpty() && frame.axis().across(line, 1).isEmpty();
    }

    private static boolean isApart(Frame frame, List<Integer> lines, DayLabels labels) {
        int first = lines.get(0);
        List<String> cells = frame.axis().across(first, SAMPLE);
        Heading heading = Heading.of(frame.heading(first));
        List<Integer> dated = lines.stream()
                .filter(line -> Frame.share(
                                frame.axis(),
                                List.of(line),
                                text -> isDate(labels.of(text, frame.view().sheet())))
                        > 0.5)
                .toList();
        if (!dated.isEmpty() && lines.size() > 1) {
            return dated.stream()
                    .anyMatch(line -> Heading.of(frame.heading(line)) != Heading.END
                            && !Heading.of(frame.heading(line)).isAside()
                            && !frame.axis()
                                    .across(line, SAMPLE)
                                    .equals(frame.axis().across(frame.axis().line(), SAMPLE)));
        }
        if (frame.headingAt() >= 0
                && lines.stream().allMatch(line -> frame.heading(line).isEmpty())
                && 2 * cells.size() < Math.min(frame.axis().size(), SAMPLE)) {
            return true;
        }
        boolean described = lines.size() > 1
                && Frame.share(
                                frame.axis(),
                                lines.subList(1, 2),
                                text -> text.contains("@")
                                        || Placeholders.isError(text)
                                        || text.codePoints().noneMatch(Character::isLetter))
                        > 0.5;
        boolean onceEach = Set.copyOf(cells).size() == cells.size();
        boolean counts = lines.size() > 1
                && Frame.share(frame.axis(), lines, text -> text.matches("\\d\\d?")) > 0.95
                && lines.stream().noneMatch(line -> Mention.isFullName(frame.heading(line)))
                && lines.stream().map(frame::heading).anyMatch(PlainWords::looksLikeMark);
        return counts
                || heading == Heading.LEGEND
                || heading == Heading.TOTAL
                || (onceEach
                        && !Heading.suggestsRota(frame.heading(first))
                        && (described
                                || heading.isName()
                                || PlainWords.looksLikeMark(cells.isEmpty() ? "" : cells.get(0)))
                        && lines.stream().noneMatch(line -> isMarkLane(frame, line)));
    }

    /** A person's column in a grid repeats its marks. */
    private static boolean isMarkLane(Frame frame, int line) {
        return Heading.of(frame.heading(line)) == Heading.OTHER
                && Frame.share(
                                frame.axis(),
                                List.of(line),
                                text -> PlainWords.read(text).isPresent())
                        > 0.5
                && Mention.mayBeName(frame.heading(line));
    }

    private static boolean isDate(@Nullable DayLabel label) {
        return label != null && !label.isBare();
    }
}
