package dev.dutybot.importer.sheets.layout;

import dev.dutybot.importer.sheets.reading.Layout;
import dev.dutybot.importer.sheets.reading.Line;
import dev.dutybot.importer.sheets.reading.Period;
import dev.dutybot.importer.sheets.reading.Reason;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.Mention;
import dev.dutybot.importer.sheets.words.Placeholders;
import dev.dutybot.importer.sheets.words.PlainWords;
import dev.dutybot.importer.sheets.words.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Proposes roles for the rows and columns under dates that each head a block: headings, labels and names. */
final class DayBlocks {
    private static final int SAMPLE = 300;

    private final View view;
    private final NavigableMap<Integer, Line> lanes;
    private final NavigableMap<Integer, Line> crossings = new TreeMap<>();

    /** @param lanes the rows of dates */
    DayBlocks(View view, NavigableMap<Integer, Line> lanes) {
        this.view = view;
        this.lanes = lanes;
    }

    Optional<Table> table() {
        int first = lanes.isEmpty() ? view.firstLine() - 1 : lanes.firstKey();
        int header = header(first);
        List<String> headings = texts(header);
        List<Integer> body = new ArrayList<>();
        for (int line = view.firstLine(); line < view.endLine(); line++) {
            List<String> texts = texts(line);
            if (lanes.containsKey(line) || texts.isEmpty()) {
                continue;
            }
            if (line == header || (texts.size() > 1 && headings.containsAll(texts))) {
                lanes.put(line, Line.of(Role.ROTAS));
            } else if (line < Math.max(first, header)) {
                lanes.put(line, Line.ignored(Reason.TITLE, ""));
            } else if (body.size() < SAMPLE) {
                body.add(line);
            }
        }
        Map<Integer, List<String>> columns = new TreeMap<>();
        view.positions()
                .limit(SAMPLE)
                .forEach(at -> columns.put(
                        at,
                        body.stream()
                                .map(line -> view.text(line, at))
                                .filter(text -> !text.isEmpty())
                                .toList()));
        columns.values().removeIf(List::isEmpty);
        boolean headed = columns.keySet().stream()
                .anyMatch(at -> Heading.of(view.text(header, at)).isName());
        columns.forEach((at, cells) ->
                role(at, view.text(header, at), cells, columns, headed).ifPresent(line -> crossings.put(at, line)));
        view.positions().skip(SAMPLE).forEach(at -> crossings.put(at, Line.ignored(Reason.NOTES, "")));
        long names = columns.entrySet().stream()
                .filter(it -> !crossings.containsKey(it.getKey()))
                .mapToLong(it -> it.getValue().size())
                .sum();
        return names < 2
                        || names
                                < lanes.values().stream()
                                        .filter(it -> it.role() == Role.DATES)
                                        .limit(SAMPLE / 2)
                                        .count()
                ? Optional.empty()
                : Optional.of(new Table(view, Layout.CALENDAR, Period.DAY, lanes, crossings));
    }

    /** A row of headings near the first date: one that has known words or hours, or that comes again in the next block. */
    private int header(int firstDate) {
        for (int line = Math.max(view.firstLine(), firstDate - 2);
                line < Math.min(view.endLine(), firstDate + 5);
                line++) {
            List<String> texts = lanes.containsKey(line) ? List.of() : texts(line);
            long known = texts.stream()
                    .filter(text ->
                            Heading.of(text) != Heading.OTHER || Heading.suggestsRota(text) || Term.TIME.fits(text))
                    .count();
            Integer next = lanes.higherKey(firstDate);
            boolean again = next != null
                    && line > firstDate
                    && line < next
                    && texts.equals(texts(next + line - firstDate))
                    && lanes.keySet().stream()
                            .limit(10)
                            .allMatch(date ->
                                    IntStream.rangeClosed(1, 4).anyMatch(below -> texts.equals(texts(date + below))));
            if (texts.size() > 1 && (2 * known > texts.size() || (again && line == firstDate + 1))) {
                return line;
            }
        }
        return -1;
    }

    private List<String> texts(int line) {
        return view.positions()
                .limit(SAMPLE)
                .mapToObj(at -> view.text(line, at))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    /** Empty for a column of names. */
    private static Optional<Line> role(
            int at, String text, List<String> cells, Map<Integer, List<String>> columns, boolean headed) {
        Heading heading = Heading.of(text);
        ToDoubleFunction<Predicate<String>> share =
                test -> cells.stream().filter(test).count() / (double) cells.size();
        if (share.applyAsDouble(cell -> HoursText.time(cell) != null
                        || HoursText.all(cell, HoursText.Clock.TWELVE).rest().isEmpty())
                >= 0.4) {
            return Optional.of(Line.of(Role.HOURS, text));
        }
        if (heading.isName() || (heading == Heading.ROLE && share.applyAsDouble(PlainWords::isShiftWord) < 0.5)) {
            return Optional.empty();
        }
        boolean leads = at == columns.keySet().iterator().next() && columns.size() > 1;
        // Labels come again in every block, and are nobody's name in another column.
        boolean labels = leads
                && !Heading.suggestsRota(text)
                && columns.entrySet().stream()
                        .skip(1)
                        .flatMap(it -> it.getValue().stream())
                        .noneMatch(Set.copyOf(cells)::contains);
        if (heading == Heading.KIND
                || heading == Heading.ROTA
                || share.applyAsDouble(Heading::suggestsRota) >= 0.5
                || (labels && heading == Heading.OTHER && share.applyAsDouble(Placeholders::isNumber) < 0.5)) {
            return Optional.of(Line.of(Role.ROTAS, text));
        }
        if (heading != Heading.OTHER
                || share.applyAsDouble(cell -> Mention.all(cell).stream().allMatch(it -> Mention.mayBeName(it.name())))
                        < 0.6
                || share.applyAsDouble(Placeholders::isNumber) > 0.5) {
            return Optional.of(Line.ignored(heading == Heading.OTHER ? Reason.NOTES : Reason.DETAIL, text));
        }
        return headed ? Optional.of(Line.of(Role.UNCLEAR, text)) : Optional.empty();
    }
}
