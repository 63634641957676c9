package dev.dutybot.importer.sheets.layout;

import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.sheets.days.Axis;
import dev.dutybot.importer.sheets.days.CalendarCells;
import dev.dutybot.importer.sheets.days.DayLabels;
import dev.dutybot.importer.sheets.days.Slot;
import dev.dutybot.importer.sheets.reading.Layout;
import dev.dutybot.importer.sheets.reading.Line;
import dev.dutybot.importer.sheets.reading.Period;
import dev.dutybot.importer.sheets.reading.Reason;
import dev.dutybot.importer.sheets.reading.Region;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.sheets.words.CalendarWords;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.MonthTitle;
import dev.dutybot.importer.sheets.words.Placeholders;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Proposes readings in which a cell of names takes the nearest date above it: wall calendars, and a block or a sheet for each day. */
final class Calendars {
    private static final int WEEK = 7;
    private static final int LONGEST_WEEK = 40;

    private final DayLabels labels;
    private final RoleAnswers roles;

    Calendars(DayLabels labels, RoleAnswers roles) {
        this.labels = labels;
        this.roles = roles;
    }

    List<Table> in(Region region) {
        View view = new View(region, false);
        List<Table> walls = walls(view);
        return walls.isEmpty()
                ? strips(view).stream().flatMap(strip -> blocks(strip).stream()).toList()
                : walls;
    }

    /** Each row of weekdays starts a month, and so does a month's title. Months may stand side by side. */
    private List<Table> walls(View view) {
        List<Integer> headers =
                view.lines().filter(line -> isWeekdayRow(view, line)).boxed().toList();
        List<Table> tables = new ArrayList<>();
        for (int i = 0; i < headers.size(); i++) {
            int header = headers.get(i);
            int end = i + 1 < headers.size() ? headers.get(i + 1) : view.endLine();
            int left = view.firstPosition();
            for (int[] week : weeks(view, header)) {
                View month = view.cut(header, end, left, week[1]);
                tables.addAll(months(month, week[0]));
                left = week[1];
            }
        }
        return tables;
    }

    private static boolean isWeekdayRow(View view, int line) {
        return view.positions().limit(12).anyMatch(at -> CalendarWords.weekdaysInLine(view.text(line, at)) != 0)
                && view.positions()
                                .mapToObj(at -> view.text(line, at))
                                .filter(text -> CalendarWords.weekdaysInLine(text) != 0)
                                .distinct()
                                .count()
                        >= 4;
    }

    /** For each run of up to seven weekdays in the row, its first position and one past its last. */
    private static List<int[]> weeks(View view, int line) {
        List<Integer> days = view.positions()
                .filter(at -> CalendarWords.weekdaysInLine(view.text(line, at)) != 0
                        && (view.text(line, at).length() == 1
                                || !view.text(line, at).equals(view.text(line, at - 1))))
                .boxed()
                .toList();
        int length = days.size() % WEEK == 0 ? WEEK : days.size();
        return days.size() > WEEK && length != WEEK
                ? List.of()
                : IntStream.range(0, days.size() / length)
                        .mapToObj(week -> new int[] {
                            days.get(week * length),
                            Math.min(
                                    view.endPosition(),
                                    days.get(week * length + length - 1) + days.get(1) - days.get(0))
                        })
                        .toList();
    }

    private List<Table> months(View view, int firstDay) {
        View days = view.cut(view.firstLine(), view.endLine(), firstDay, view.endPosition());
        List<Table> tables = new ArrayList<>();
        NavigableMap<Integer, Line> lanes = new TreeMap<>(Map.of(view.firstLine(), Line.of(Role.HEADINGS)));
        int top = view.firstLine();
        int lastWeek = -1;
        int height = 1;
        Slot last = null;
        for (int line = top + 1; line <= view.endLine(); line++) {
            int at = line;
            List<Slot> week = CalendarCells.on(days, line, labels);
            List<String> texts = view.positions()
                    .mapToObj(position -> view.text(at, position))
                    .filter(text -> !text.isEmpty())
                    .distinct()
                    .toList();
            boolean title = texts.size() == 1
                    && (week.isEmpty() || !DayLabel.mayBe(texts.get(0).substring(0, 1)))
                    && MonthTitle.isTitle(texts.get(0))
                    && (DayLabel.mayBe(texts.get(0))
                            || view.text(line - 1, firstDay).isEmpty()
                            || lastWeek != line - 1);
            if (title || line == view.endLine()) {
                if (lastWeek >= 0) {
                    // The last week is no taller than the others, or ends at the first empty row.
                    int end = lastWeek + 1;
                    while (end < line && (end < lastWeek + height || (height == 1 && !isBlank(days, end)))) {
                        end++;
                    }
                    end = line == view.sheet().height()
                                    && end == lastWeek + 1
                                    && view.sheet().hasFills()
                            ? end + 1
                            : end;
                    tables.add(wall(view.cut(top, end, view.firstPosition(), view.endPosition()), firstDay, lanes));
                    top = line + 1;
                    lanes = new TreeMap<>();
                }
                lastWeek = -1;
                last = null;
                if (top < line) {
                    lanes.put(line, Line.of(Role.HEADINGS));
                }
            } else if (isWeek(days, week, last) && !roles.deniesDates(view, line)) {
                height = lastWeek < 0 ? height : Math.min(LONGEST_WEEK, Math.max(height, line - lastWeek));
                lanes.put(line, Line.of(Role.DATES));
                lastWeek = line;
                last = week.get(week.size() - 1);
            }
        }
        return tables.stream()
                .filter(table -> table.lanes(Role.DATES).size() > 1 || tables.size() > 1)
                .toList();
    }

    private static boolean isWeek(View days, List<Slot> week, @Nullable Slot before) {
        if (week.isEmpty()) {
            return false;
        }
        Axis axis = new Axis(days, week.get(0).line(), week);
        return before == null
                ? axis.isSteady(1)
                        || (axis.distinctDays() == 1 && week.get(0).label().day() <= 3)
                : Axis.follows(before.label(), week.get(0).label(), 4)
                        && (axis.distinctDays() == 1 || axis.isSteady(1));
    }

    private static boolean isBlank(View view, int line) {
        return view.positions().allMatch(at -> view.text(line, at).isEmpty());
    }

    /** A column to the left of the days may name each row's shift. */
    private static Table wall(View view, int firstDay, NavigableMap<Integer, Line> lanes) {
        NavigableMap<Integer, Line> crossings = new TreeMap<>();
        for (int position = view.firstPosition(); position < firstDay; position++) {
            int at = position;
            List<String> texts = view.lines()
                    .filter(line -> !lanes.containsKey(line))
                    .mapToObj(line -> view.text(line, at))
                    .filter(text -> !text.isEmpty())
                    .toList();
            boolean recurs = 2 * Set.copyOf(texts).size() <= texts.size()
                    && !texts.isEmpty()
                    && texts.stream().noneMatch(Placeholders::isNumber);
            crossings.put(at, recurs ? Line.of(Role.ROTAS) : Line.ignored(Reason.DETAIL, ""));
        }
        return new Table(view, Layout.CALENDAR, Period.DAY, new TreeMap<>(lanes.headMap(view.endLine())), crossings);
    }

    /** Blocks may stand side by side, with an empty column between them. */
    private List<View> strips(View view) {
        List<Integer> gaps = view.positions()
                .limit(LONGEST_WEEK)
                .filter(at -> view.lines().allMatch(line -> view.text(line, at).isEmpty()))
                .boxed()
                .toList();
        List<View> strips = new ArrayList<>();
        int left = view.firstPosition();
        for (int right :
                Stream.concat(gaps.stream(), Stream.of(view.endPosition())).toList()) {
            View strip = view.cut(view.firstLine(), view.endLine(), left, right);
            if (right > left
                    && strip.lines().anyMatch(line -> !dates(strip, line).isEmpty())) {
                strips.add(strip);
            }
            left = right + 1;
        }
        return strips.size() > 1 ? strips : List.of(view);
    }

    private List<Slot> dates(View view, int line) {
        return CalendarCells.on(view, line, labels).stream()
                .filter(slot -> !slot.label().isBare())
                .toList();
    }

    /** Rows with one date each head their blocks. With none, the sheet's name may be the date of all its cells. */
    private Optional<Table> blocks(View view) {
        NavigableMap<Integer, Line> lanes = new TreeMap<>();
        for (int line = view.firstLine(); line < view.endLine() && lanes.size() <= Limits.DAYS; line++) {
            List<Slot> dates = dates(view, line);
            if (!dates.isEmpty()
                    && dates.stream().allMatch(dates.get(0)::isSameDay)
                    && !roles.deniesDates(view, line)) {
                lanes.put(line, Line.of(Role.DATES));
            }
        }
        if (lanes.size() > Limits.DAYS) {
            return Optional.empty();
        }
        boolean named = CalendarCells.inName(view.sheet(), labels) != null;
        if (lanes.isEmpty()
                ? !named
                : lanes.size() == 1
                        && view.sheet().name().isEmpty()
                        && roles.dates(view).isEmpty()) {
            return Optional.empty();
        }
        return new DayBlocks(view, lanes).table();
    }
}
