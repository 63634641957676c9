package dev.dutybot.importer.reading;

import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.schedule.Problem;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import java.time.LocalDate;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The schedule that a reader is filling in. It holds the limits and the rules for names and marks, so that they are
 * the same in every format. Days count from 0, because a file may give its start date after its rows.
 */
public final class Draft {
    /** One person's marks by day, from however many rows of the file. */
    public static final class Row {
        private final String name;
        private Marks.@Nullable Mark[] days = new Marks.Mark[0];

        private Row(String name) {
            this.name = name;
        }
    }

    private static final Pattern VISIBLE =
            Pattern.compile("[\\p{L}\\p{N}\\p{P}\\p{S}&&[^\\u115F\\u1160\\u2800\\u3164\\uFFA0]]");

    /** Normalising takes quadratic time on a long run of accents, so text this long is refused before it. */
    private static final int MAX_WRITTEN_NAME = 10 * Names.MAX_LENGTH;

    private final String format;
    private final Schedule.Scope scope;
    private final Findings findings;
    private final Marks marks;
    private final Map<String, Row> rows = new LinkedHashMap<>();
    private @Nullable LocalDate start;
    private int dayCount;
    private int cellCount;
    private int entryCount;

    public Draft(String format, Schedule.Scope scope, ReadOptions options, Findings findings) {
        this.format = format;
        this.scope = scope;
        this.findings = findings;
        this.marks = new Marks(options, findings);
    }

    /** Gives day 0 its date. A reader that never does must have noted a problem. */
    public void startOn(LocalDate date) {
        start = date;
    }

    /** The row of the person with that name, or nothing once the reason is among the findings. */
    public Optional<Row> row(String written, Place place) {
        String stripped = written.strip();
        String name = stripped.length() > MAX_WRITTEN_NAME ? stripped : Names.tidy(stripped);
        if (name.codePointCount(0, name.length()) > Names.MAX_LENGTH) {
            findings.problem(Message.NAME_TOO_LONG, place, Wording.excerpt(name), Names.MAX_LENGTH);
            return Optional.empty();
        }
        if (!isVisible(name)) {
            findings.problem(Message.BLANK_NAME, place, String.valueOf(place.at()));
            return Optional.empty();
        }
        Row row = rows.computeIfAbsent(Names.key(name), key -> new Row(name));
        if (rows.size() > Limits.PEOPLE) {
            throw findings.refuse(Message.TOO_MANY_PEOPLE, place, Limits.PEOPLE);
        }
        return Optional.of(row);
    }

    public static boolean isVisible(String name) {
        return VISIBLE.matcher(name).find();
    }

    /** Makes room for a line of cells from day 0, empty ones included. */
    public void extend(Row row, int days, Place place) {
        if (days > Limits.DAYS) {
            throw findings.refuse(Message.TOO_MANY_DAYS, place, row.name, days, Limits.DAYS);
        }
        cellCount += days;
        if (cellCount > Limits.CELLS) {
            throw findings.refuse(Message.TOO_MANY_CELLS, place, Limits.CELLS);
        }
        dayCount = Math.max(dayCount, days);
        if (row.days.length < days) {
            row.days = Arrays.copyOf(row.days, days);
        }
    }

    /** Takes a cell that {@link #extend} made room for. */
    public void cell(Row row, int day, String written, Supplier<Place> place) {
        Marks.Mark mark = marks.read(written, () -> new Marks.Cell(row.name, dayName(day), place.get()));
        if (mark == null) {
            return;
        }
        Marks.Mark earlier = row.days[day];
        if (earlier == null) {
            row.days[day] = mark;
            entryCount++;
        } else if (!earlier.meaning().equals(mark.meaning())) {
            findings.problem(
                    Message.CONFLICTING_MARKS, place.get(), row.name, dayName(day), earlier.text(), mark.text());
        }
    }

    private Supplier<String> dayName(int day) {
        return () -> start == null
                ? findings.wording().say(Message.DAY_NUMBER, day + 1)
                : start.plusDays(day).toString();
    }

    /** The finished schedule, unless there is a problem among the findings. */
    public Schedule toSchedule() {
        findings.refuseIfAny();
        LocalDate from = Objects.requireNonNull(start);
        List<Problem> warnings = new ArrayList<>(marks.warnings());
        if (dayCount == 0) {
            warnings.add(findings.word(Message.EMPTY_SCHEDULE, Place.FILE));
        }
        return new Schedule(
                format,
                scope,
                from,
                from.plusDays(dayCount - 1L),
                rows.values().stream().map(row -> row.name).toList(),
                entries(from),
                Map.of(),
                marks.legend(),
                warnings,
                marks.doubts());
    }

    /** A view that makes each entry on demand: as objects, a full file's entries would take most of the heap. */
    private List<Entry> entries(LocalDate from) {
        List<Row> people = List.copyOf(rows.values());
        List<LocalDate> dates = from.datesUntil(from.plusDays(dayCount)).toList();
        int[] cells = new int[entryCount];
        int next = 0;
        for (int person = 0; person < people.size(); person++) {
            Row row = people.get(person);
            for (int day = 0; day < row.days.length; day++) {
                if (row.days[day] != null) {
                    cells[next++] = person * Limits.DAYS + day;
                }
            }
        }
        return new AbstractList<>() {
            @Override
            public Entry get(int index) {
                Row row = people.get(cells[index] / Limits.DAYS);
                int day = cells[index] % Limits.DAYS;
                Marks.Mark mark = Objects.requireNonNull(row.days[day]);
                return new Entry(
                        row.name, dates.get(day), mark.kind(), mark.meaning().rota(), null);
            }

            @Override
            public int size() {
                return cells.length;
            }
        };
    }
}
