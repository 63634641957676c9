package dev.dutybot.importer.sheets.entries;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.schedule.Question;
import dev.dutybot.importer.reading.Activity;
import dev.dutybot.importer.reading.DailyHours;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.sheets.days.DatedTable;
import dev.dutybot.importer.sheets.days.Day;
import dev.dutybot.importer.sheets.days.Slot;
import dev.dutybot.importer.sheets.days.Spans;
import dev.dutybot.importer.sheets.reading.Line;
import dev.dutybot.importer.sheets.reading.Reason;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.sheets.words.CalendarWords;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.Placeholders;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a table whose cells hold the names of those on duty. */
final class ListReader {
    /** A lane of names; more than one line when first and last names stand apart. */
    private record Lane(
            List<Integer> lines, List<Activity> activities, List<Activity> hours, int weekdays, String key) {
        int line() {
            return lines.get(0);
        }
    }

    private final DatedTable dated;
    private final Table table;
    private final View view;
    private final Interpreter.Parts parts;
    private final Map<String, String> above;
    private final RowTimes times;
    private final List<Lane> lanes = new ArrayList<>();
    private final List<Integer> marks;
    private final int handles;
    /** Whether most rows have hours, so that one with none may be a day off. */
    private boolean mostlyTimed;

    /** @param above the last cell of each lane, for a ditto mark to repeat, also in the next table */
    ListReader(DatedTable dated, Map<String, String> above, Interpreter.Parts parts) {
        this.dated = dated;
        this.table = dated.table();
        this.view = table.view();
        this.above = above;
        this.parts = parts;
        this.times = new RowTimes(dated, parts.labels(), parts.clocks(), parts.remarks());
        this.marks = table.lanes(Role.MARKS);
        List<Integer> people = table.lanes(Role.PEOPLE);
        Map<String, Integer> uses = new HashMap<>();
        for (int line : people) {
            Line own = table.lane(line);
            if (own.reason() == Reason.NAME_PART && !lanes.isEmpty()) {
                lanes.get(lanes.size() - 1).lines().add(line);
                continue;
            }
            Place place = view.place(
                    line, Math.max(view.firstPosition(), dated.axis().first().position() - 1));
            Activity activity = own.activity() != null
                    ? own.activity()
                    : people.size() > 1 && !Heading.of(own.heading()).isName()
                            ? Activity.inRota(own.heading())
                            : Activity.DUTY;
            List<Activity> hours = Activity.within(
                    LaneLabels.of(table, line, false, parts.clocks()),
                    parts.clocks().inHeading(own.heading(), place));
            lanes.add(new Lane(
                    new ArrayList<>(List.of(line)),
                    List.of(activity),
                    hours,
                    own.weekdays(),
                    own.heading() + uses.merge(own.heading(), 1, Integer::sum)));
        }
        this.handles = lanes.size() == 1
                ? table.lanes(Role.HANDLES).stream().findFirst().orElse(-1)
                : -1;
        table.lanes().values().stream()
                .filter(it -> it.activity() != null
                        && it.role() != Role.UNCLEAR
                        && !it.heading().isEmpty())
                .filter(it -> it.reason() == Reason.ANSWER || !Activity.DUTY.equals(it.activity()))
                .forEach(it -> parts.legend()
                        .note(it.heading(), requireNonNull(it.activity()).meaning()));
    }

    void read() {
        if (table.isByWeekday()) {
            dated.days().forEach(this::readWeek);
            return;
        }
        Map<Day, LocalDate> ends = new HashMap<>();
        Map<Day, DailyHours> spans = new HashMap<>();
        for (Day day : dated.days()) {
            LocalDate last = times.lastDate(day);
            DailyHours span = times.span(day, last);
            if (span != null) {
                spans.put(day, span);
                ends.put(day, day.date());
            } else if (last != null) {
                // A duty that ends no later in the day than it started does not start again on its last date.
                ends.put(day, last.isAfter(day.date()) && times.isOvernight(day) ? last.minusDays(1) : last);
            }
        }
        List<LocalDate> lasts = Spans.of(dated.axis(), dated.days(), table.each(), ends::get, parts.remarks());
        long timed = dated.days().stream()
                .filter(day -> spans.containsKey(day) || times.hasHours(day.position()))
                .count();
        mostlyTimed = lanes.size() == 1 && timed > 3 && 2 * timed > lasts.size();
        int labelled = -1;
        for (int i = 0; i < lasts.size(); i++) {
            Day day = dated.days().get(i);
            DailyHours span = spans.get(day);
            LocalDate last = span == null ? lasts.get(i) : span.lastDay();
            int at = day.position();
            // A shift's name that is merged over its people stands only on the first of them once it is saved as CSV.
            labelled = day.slot().origin() != Slot.Origin.CONTINUED
                            || labelled < 0
                            || times.isLabelled(at)
                            || marks.stream()
                                    .anyMatch(lane -> !view.text(lane, at).isEmpty())
                    ? at
                    : labelled;
            parts.entries().cover(day.date(), last, dated.axis().place(day.slot()));
            readRow(day, labelled, last, span);
        }
    }

    /** @param labelled the position that has the row's marks, rota and hours */
    private void readRow(Day day, int labelled, LocalDate last, @Nullable DailyHours span) {
        int at = day.position();
        int markLane = marks.stream()
                .filter(lane -> !view.text(lane, labelled).isEmpty())
                .findFirst()
                .orElse(-1);
        boolean nameless = lanes.isEmpty()
                && table.lanes().values().stream().noneMatch(it -> it.role() == Role.UNCLEAR || it.activity() != null);
        if (nameless && (markLane >= 0 || span != null || times.isLabelled(at))) {
            Lane own = new Lane(
                    List.of(markLane < 0 ? dated.axis().line() : markLane), Activity.PLAIN, Activity.PLAIN, 0, "");
            for (int person : parts.owner(view.place(own.line(), at))) {
                add(
                        new NameCells.Named(person, Activity.PLAIN, ""),
                        own,
                        day,
                        last,
                        span,
                        span == null ? times.hours(day, labelled, 0, 1) : Activity.PLAIN,
                        markLane,
                        labelled);
            }
        }
        for (int i = 0; i < lanes.size(); i++) {
            Lane lane = lanes.get(i);
            for (NameCells.Named named : names(lane, at)) {
                boolean blank = mostlyTimed
                        && span == null
                        && markLane < 0
                        && !times.hasHours(labelled)
                        && named.activities().equals(Activity.PLAIN);
                add(
                        named,
                        lane,
                        day,
                        last,
                        span,
                        blank
                                ? withoutHours(lane, at)
                                : span == null ? times.hours(day, labelled, i, lanes.size()) : Activity.PLAIN,
                        markLane,
                        labelled);
            }
        }
    }

    private List<Activity> withoutHours(Lane lane, int position) {
        Optional<Activity> answer = parts.answers().blank();
        if (answer.isEmpty()) {
            List<Question.Choice> choices = List.of(
                    parts.remarks().choice("=duty", Message.DUTY),
                    parts.remarks().choice("=ignore", Message.IGNORE));
            parts.remarks().doubt("code", "", choices, Message.ROW_WITHOUT_HOURS, view.place(lane.line(), position));
        }
        return answer.map(List::of).orElse(Activity.PLAIN);
    }

    private List<NameCells.Named> names(Lane lane, int position) {
        String written = lane.lines().stream()
                .map(line -> view.text(line, position))
                .distinct()
                .collect(Collectors.joining(" "))
                .strip();
        String text = Placeholders.isDitto(written) ? above.getOrDefault(lane.key(), "") : written;
        if (text.isEmpty() && !written.isEmpty()) {
            parts.remarks().warn(Message.NOT_A_NAME, view.place(lane.line(), position), written);
        }
        above.put(lane.key(), text);
        return text.isEmpty()
                ? List.of()
                : parts.names().read(text, view.text(handles, position), view.place(lane.line(), position));
    }

    private void add(
            NameCells.Named named,
            Lane lane,
            Day day,
            LocalDate last,
            @Nullable DailyHours span,
            List<Activity> hours,
            int markLane,
            int labelled) {
        List<Activity> rota = Activity.within(lane.activities(), times.rota(labelled));
        boolean everyDay = lane.weekdays() == 0 || last.isBefore(day.date().plusDays(6));
        boolean marked = markLane >= 0
                && named.mark().isEmpty()
                && named.activities().get(0).isDuty()
                && lane.activities().get(0).isDuty();
        Legend.Mark own =
                marked ? parts.legend().listed(view.text(markLane, labelled), view, markLane, labelled) : null;
        for (LocalDate date = day.date(); !date.isAfter(last); date = date.plusDays(1)) {
            if (everyDay || CalendarWords.fits(lane.weekdays(), date.getDayOfWeek())) {
                List<Activity> timed = span == null ? hours : Activity.duties(List.of(span.on(date)));
                List<Activity> around = Activity.within(Activity.within(timed, rota), lane.hours());
                Legend.Mark mark = own == null
                        ? parts.mark(named, around, view, lane.line(), day.position())
                        : parts.legend().within(Activity.within(named.activities(), around), own);
                parts.entries().add(named.person(), date, date, mark, view, lane.line(), day.position());
            }
        }
    }

    /** A row that is a week, with names or one person's marks under its weekdays. */
    private void readWeek(Day week) {
        List<Integer> weekdays = view.lines()
                .filter(line ->
                        table.lane(line).weekdays() != 0 && table.lane(line).role() != Role.IGNORE)
                .boxed()
                .toList();
        List<LocalDate> dates = new ArrayList<>();
        for (int i = 0; i < 7 && dates.size() < weekdays.size() && (i == 0 || !dates.isEmpty()); i++) {
            if (CalendarWords.fits(
                    table.lane(weekdays.get(dates.size())).weekdays(),
                    week.date().plusDays(i).getDayOfWeek())) {
                dates.add(week.date().plusDays(i));
            }
        }
        Place place = dated.axis().place(week.slot());
        if (dates.size() < weekdays.size()) {
            parts.remarks()
                    .problem(Message.WEEK_WITHOUT_DATE, place, week.date().toString());
            return;
        }
        int at = week.position();
        int shift = marks.stream()
                .filter(lane -> !weekdays.contains(lane) && !view.text(lane, at).isEmpty())
                .findFirst()
                .orElse(-1);
        for (int i = 0; i < dates.size(); i++) {
            int line = weekdays.get(i);
            Day day = new Day(week.slot(), dates.get(i), null);
            parts.entries().cover(day.date(), day.date(), place);
            boolean isMark = table.lane(line).role() == Role.MARKS;
            for (Lane lane : view.text(line, at).isEmpty() ? List.<Lane>of() : lanes) {
                if (isMark ? lane.weekdays() == 0 : lane.line() == line) {
                    names(lane, at)
                            .forEach(named -> add(
                                    named,
                                    lane,
                                    day,
                                    day.date(),
                                    null,
                                    times.hours(day, at, 0, 1),
                                    isMark ? line : shift,
                                    at));
                }
            }
        }
    }
}
