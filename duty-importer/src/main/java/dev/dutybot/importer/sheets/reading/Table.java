package dev.dutybot.importer.sheets.reading;

import static java.util.Objects.requireNonNull;

import dev.dutybot.importer.sheets.words.CalendarWords;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Stream;

/**
 * How one region is read. In a grid and a day list, one <em>lane</em> holds the dates and the others run beside it, each
 * a person or a rota. A <em>crossing</em> runs the other way: it is a day, unless it has a role here. A day whose date
 * cell is empty is the day before, continued. In a calendar, lanes are rows and crossings are columns.
 *
 * @param lanes by line; in a grid, one that is not listed holds a person's marks
 * @param crossings by position
 */
public record Table(
        View view,
        Layout layout,
        Period each,
        NavigableMap<Integer, Line> lanes,
        NavigableMap<Integer, Line> crossings) {
    private static final Line PERSON = Line.of(Role.MARKS);
    private static final Line UNUSED = Line.ignored(Reason.DETAIL, "");
    private static final Line NAMES = Line.of(Role.PEOPLE);

    public Region region() {
        return view.region();
    }

    public Line lane(int line) {
        return lanes.getOrDefault(line, layout == Layout.GRID ? PERSON : layout == Layout.CALENDAR ? NAMES : UNUSED);
    }

    public List<Integer> lanes(Role role) {
        return view.lines().filter(line -> lane(line).role() == role).boxed().toList();
    }

    public List<Integer> crossings(Role role) {
        return crossings.entrySet().stream()
                .filter(it -> it.getValue().role() == role)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Whether the crossing may be a day or a part of one. The owner says so by giving it the role of the cells in it. */
    public boolean isOpen(int position) {
        Line crossing = crossings.get(position);
        return crossing == null || crossing.role() == (layout == Layout.GRID ? Role.MARKS : Role.PEOPLE);
    }

    /** Whether each row is a week, with a lane for each of its days. */
    public boolean isByWeekday() {
        return lanes.values().stream()
                        .filter(line ->
                                line.weekdays() != 0 && line.weekdays() == CalendarWords.weekdays(line.heading()))
                        .count()
                >= 3;
    }

    public Table withEach(Period period) {
        return new Table(view, layout, period, lanes, crossings);
    }

    /** Such as {@code grid-across}: the value of the option {@code layout} that asks for this kind of table. */
    public String kind() {
        return layout.code() + (layout == Layout.CALENDAR ? "" : view.turned() ? "-down" : "-across");
    }

    /** What stays the same from one month's file to the next: the kind, and the headings of a list or a grid's corner. */
    public String shape() {
        Stream<String> parts = layout == Layout.DAY_LIST && view.turned()
                ? lanes.entrySet().stream()
                        .map(it -> it.getKey() + " " + it.getValue().heading())
                : Stream.concat(crossings(Role.PEOPLE).stream(), crossings(Role.ROTAS).stream())
                        .map(at -> at + " " + requireNonNull(crossings.get(at)).heading());
        return kind() + " "
                + Integer.toHexString(
                        parts.map(it -> it.replaceAll("\\s", "")).toList().hashCode());
    }
}
