package dev.dutybot.importer.sheets.entries;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.importer.reading.Activity;
import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Remarks;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.table.Sheet;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The people and cells that have been read. A cell is one long, so that five million of them fit a small heap. */
public final class Entries {
    /** From the lowest bits: the cell's number in the file, its mark, its day and its person. */
    private static final int MARK_SHIFT = 23;

    private static final int DAY_SHIFT = 37;
    private static final int PERSON_SHIFT = 49;
    private static final int CELL_MASK = (1 << MARK_SHIFT) - 1;
    private static final int DAY_MASK = (1 << 12) - 1;

    private final List<Sheet> sheets;
    private final Legend legend;
    private final Remarks remarks;
    private final Persons persons;
    private final Map<Sheet, Integer> firstCells = new HashMap<>();
    private final TreeMap<LocalDate, Place> days = new TreeMap<>();
    private long origin = Long.MIN_VALUE;
    private long[] cells = new long[1024];
    private int size;
    /** For each of the schedule's entries, its cell's number. */
    private int[] sources = {};

    Entries(List<Sheet> sheets, Legend legend, Persons persons, Remarks remarks) {
        this.sheets = sheets;
        this.legend = legend;
        this.remarks = remarks;
        this.persons = persons;
        int next = 0;
        for (Sheet sheet : sheets) {
            firstCells.put(sheet, next);
            next += sheet.height() * sheet.width();
        }
    }

    /** Notes days that a table speaks for. */
    void cover(LocalDate first, LocalDate last, Place place) {
        first.datesUntil(last.plusDays(1)).forEach(date -> days.putIfAbsent(date, place));
        if (ChronoUnit.DAYS.between(days.firstKey(), days.lastKey()) >= Limits.DAYS) {
            remarks.findings().refuseIfAny();
            throw remarks.findings()
                    .refuse(
                            Message.RANGE_TOO_LONG,
                            place,
                            days.firstKey().toString(),
                            days.lastKey().toString(),
                            Limits.DAYS);
        }
    }

    void add(int person, LocalDate first, LocalDate last, Legend.Mark mark, View view, int line, int position) {
        int cell = requireNonNull(firstCells.get(view.sheet()))
                + view.row(line, position) * view.sheet().width()
                + view.column(line, position);
        for (long day = first.toEpochDay(); day <= last.toEpochDay(); day++) {
            if (size == Limits.CELLS) {
                throw remarks.findings().refuse(Message.TOO_MANY_CELLS, Place.FILE, Limits.CELLS);
            }
            if (size == cells.length) {
                cells = Arrays.copyOf(cells, Math.min(2 * size, Limits.CELLS));
            }
            // The first day is not known yet. The range is shorter than the mask, so its low bits tell days apart.
            cells[size++] = (long) person << PERSON_SHIFT
                    | (day & DAY_MASK) << DAY_SHIFT
                    | (long) mark.id() << MARK_SHIFT
                    | cell;
        }
    }

    public Schedule toSchedule(String format, Schedule.Scope scope) {
        Findings findings = remarks.findings();
        findings.refuseIfAny();
        if (days.isEmpty()) {
            throw findings.refuse(Message.UNKNOWN_LAYOUT, Place.FILE);
        }
        origin = days.firstKey().toEpochDay();
        for (int i = 0; i < size; i++) {
            long day = ((cells[i] >> DAY_SHIFT) - origin) & DAY_MASK;
            cells[i] = (cells[i] & ~((long) DAY_MASK << DAY_SHIFT)) | day << DAY_SHIFT;
        }
        Arrays.sort(cells, 0, size);
        List<LocalDate> dates =
                days.firstKey().datesUntil(days.lastKey().plusDays(1)).toList();
        boolean[] staffed = new boolean[dates.size()];
        List<Entry> entries = entries(dates, staffed);
        if (entries.isEmpty()) {
            Place first = days.firstEntry().getValue();
            throw findings.refuse(
                    size > 0
                            ? Message.ALL_IGNORED
                            : scope == Schedule.Scope.PEOPLE ? Message.NO_MARKS : Message.NO_NAMES,
                    first,
                    String.valueOf(first.at()));
        }
        // A list of nothing but absences must not clear the duties of its days.
        boolean onlyAbsences =
                scope == Schedule.Scope.DAYS && entries.stream().noneMatch(entry -> entry.kind() == Kind.DUTY);

        if (!onlyAbsences) {
            checkDays(dates, staffed);
        }
        findings.refuseIfAny();
        return new Schedule(
                format,
                onlyAbsences ? Schedule.Scope.EVENTS : scope,
                days.firstKey(),
                days.lastKey(),
                persons.names(),
                entries,
                persons.handles(),
                legend.used(),
                remarks.warnings(),
                remarks.doubts());
    }

    private List<Entry> entries(List<LocalDate> dates, boolean[] staffed) {
        List<String> names = persons.names();
        IntStream.Builder whoAndWhen = IntStream.builder();
        IntStream.Builder numbers = IntStream.builder();
        List<Activity> activities = new ArrayList<>();
        int dayStart = 0;
        for (int i = 0; i < size; i++) {
            int key = (int) (cells[i] >> DAY_SHIFT);
            if (i > 0 && key != (int) (cells[i - 1] >> DAY_SHIFT)) {
                dayStart = activities.size();
            }
            for (Activity activity : legend.activities((int) (cells[i] >> MARK_SHIFT) & (Legend.MOST_MARKS - 1))) {
                Kind kind = activity.meaning().kind();
                if (kind != null
                        && (dayStart == activities.size()
                                || goesWith(activity, activities.subList(dayStart, activities.size()), cells[i]))) {
                    if (activities.size() == Limits.CELLS) {
                        throw remarks.findings().refuse(Message.TOO_MANY_CELLS, Place.FILE, Limits.CELLS);
                    }
                    activities.add(activity);
                    whoAndWhen.add(key);
                    numbers.add((int) (cells[i] & CELL_MASK));
                    staffed[key & DAY_MASK] |= kind == Kind.DUTY;
                }
            }
        }
        sources = numbers.build().toArray();
        int[] keys = whoAndWhen.build().toArray();
        return new AbstractList<>() {
            @Override
            public Entry get(int index) {
                Activity activity = activities.get(index);
                return new Entry(
                        names.get(keys[index] >> (PERSON_SHIFT - DAY_SHIFT)),
                        dates.get(keys[index] & DAY_MASK),
                        requireNonNull(activity.meaning().kind()),
                        activity.meaning().rota(),
                        activity.hours());
            }

            @Override
            public int size() {
                return keys.length;
            }
        };
    }

    /** Whether it adds to what the person's day already has. */
    private boolean goesWith(Activity activity, List<Activity> earlier, long cell) {
        if (earlier.contains(activity)) {
            return false;
        }
        boolean onDuty = activity.meaning().kind() == Kind.DUTY;
        long duties =
                earlier.stream().filter(it -> it.meaning().kind() == Kind.DUTY).count();
        String name = persons.names().get((int) (cell >> PERSON_SHIFT));
        String date =
                LocalDate.ofEpochDay(origin + ((cell >> DAY_SHIFT) & DAY_MASK)).toString();
        if ((!onDuty && duties < earlier.size()) || earlier.size() > Limits.DUTIES_A_DAY) {
            remarks.problem(Message.CLASHING_CELLS, place(cell), name, date);
            return false;
        }
        if (!onDuty || duties == 0) {
            remarks.warn(Message.DUTY_WHILE_AWAY, place(cell), name, date);
        }
        return true;
    }

    /** The cell that an entry of the schedule came from. */
    public Place placeOf(int entry) {
        return place(sources[entry]);
    }

    private Place place(long cell) {
        int number = (int) (cell & CELL_MASK);
        for (Sheet sheet : sheets) {
            if (number < sheet.height() * sheet.width()) {
                return sheet.place(number / sheet.width(), number % sheet.width());
            }
            number -= sheet.height() * sheet.width();
        }
        throw new IllegalStateException("A cell lies outside every sheet");
    }

    private void checkDays(List<LocalDate> dates, boolean[] staffed) {
        Map<Boolean, List<LocalDate>> empty = IntStream.range(0, dates.size())
                .filter(day -> !staffed[day])
                .mapToObj(dates::get)
                .collect(Collectors.partitioningBy(days::containsKey));
        empty.forEach((written, found) -> {
            if (!found.isEmpty()) {

                remarks.warn(
                        written ? Message.NOBODY_ON_DUTY : Message.MISSING_DAYS,
                        days.ceilingEntry(found.get(0)).getValue(),
                        Wording.days(found),
                        found.size());
            }
        });
    }
}
