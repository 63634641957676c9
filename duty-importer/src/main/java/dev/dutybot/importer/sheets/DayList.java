package dev.dutybot.importer.sheets;

import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.layout.Block;
import dev.dutybot.importer.sheets.layout.Slot;
import dev.dutybot.importer.sheets.layout.View;
import dev.dutybot.importer.sheets.words.Activity;
import dev.dutybot.importer.sheets.words.Aside;
import dev.dutybot.importer.sheets.words.CalendarWords;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.Mention;
import dev.dutybot.importer.sheets.words.MonthTitle;
import dev.dutybot.importer.sheets.words.Placeholders;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table whose cells hold the names of those on duty. */
final class DayList {
    private static final Pattern DATE_LIKE = Pattern.compile(
            "(?:\\p{L}{2,12}[., ]+)?\\d{1,4}(?:[-./]\\d+[-./]\\d+|[./]\\d\\d?\\b|\\.? \\p{L}{3,9}\\.? \\d{4}).*|\\d{1,2}");

    private static final Pattern MIDNIGHT = Pattern.compile(".*[ T]0?0:00(?::00)?Z?");

    private final DatedBlock table;
    private final Block block;
    private final View view;
    private final Plan plan;
    private final Legend legend;
    private final Remarks remarks;
    private final Columns columns;
    private final List<Columns.People> lanes;
    private final PeopleCells cells;
    private final Set<Integer> positions = new HashSet<>();
    private final Map<Columns.People, String> above = new HashMap<>();
    private boolean toldOfTimes;

    DayList(DatedBlock table, Plan plan, Legend legend, Remarks remarks) {
        this.table = table;
        this.block = table.block();
        this.view = block.view();
        this.plan = plan;
        this.legend = legend;
        this.remarks = remarks;
        this.columns = new Columns(block, legend, remarks);
        this.lanes = columns.people();
        this.cells = new PeopleCells(
                block,
                lanes.stream().flatMap(lane -> block.axis().across(lane.lines().get(0)).stream()),
                remarks);
    }

    /** Meant as a date, for all that it could not be read as one. */
    static boolean isBrokenDate(String text) {
        return Legend.isError(text)
                || (text.length() < 40 && DATE_LIKE.matcher(text).matches());
    }

    void read() {
        List<Integer> weekdays = block.weekdayLanes();
        block.axis().slots().forEach(slot -> positions.add(slot.position()));
        if (weekdays.isEmpty()) {
            readDays();
        } else {
            readWeeks(weekdays);
        }
        checkUndated();
        if (!lanes.isEmpty()) {
            cells.checkPairs(block.headingPlace(lanes.get(0).lines().get(0)));
        }
    }

    private void readWeeks(List<Integer> weekdays) {
        List<DatedBlock.Day> days = new ArrayList<>();
        for (DatedBlock.Day week : table.days()) {
            List<LocalDate> dates = WeekTable.dates(block, weekdays, week.date());
            if (dates.isEmpty()) {
                remarks.problem(Message.UNKNOWN_LAYOUT, block.axis().place(week.slot()));
                return;
            }
            dates.forEach(date -> days.add(new DatedBlock.Day(week.slot(), date, null)));
        }
        plan.cover(
                new DatedBlock(block, days),
                days.stream().map(DatedBlock.Day::date).toList(),
                true);
        for (int i = 0; i < days.size(); i++) {
            readCell(days.get(i), days.get(i).date(), lanes.get(i % lanes.size()), null);
        }
    }

    private void readDays() {
        Map<DatedBlock.Day, LocalDate> ends = new HashMap<>();
        for (DatedBlock.Day day : table.days()) {
            end(day).ifPresent(end -> ends.put(day, end));
        }
        List<LocalDate> lasts = Spans.of(table, ends::get, remarks);
        plan.cover(table, lasts, false);
        for (int i = 0; i < lasts.size(); i++) {
            DatedBlock.Day day = table.days().get(i);
            readRow(day, lasts.get(i));
            for (int next = day.slot().position() + 1; isAnotherShift(next); next++) {
                positions.add(next);
                Slot slot = new Slot(next, day.slot().label(), null, 0, false);
                readRow(new DatedBlock.Day(slot, day.date(), day.until()), lasts.get(i));
            }
        }
    }

    /** A date merged over its day's shifts stands only on the first of them once it is saved as CSV. */
    private boolean isAnotherShift(int position) {
        return view.text(block.axis().line(), position).isEmpty()
                && view.text(columns.end(), position).isEmpty()
                && Stream.concat(Stream.of(columns.kind(), columns.rota(), columns.hours()), columns.times().stream())
                        .anyMatch(lane -> !view.text(lane, position).isEmpty());
    }

    private void readRow(DatedBlock.Day day, LocalDate last) {
        Hours hours = hours(day, last);
        for (Columns.People lane : lanes) {
            readCell(day, last, lane, hours == null ? lane.hours() : hours);
        }
    }

    private Optional<DayLabel> startLabel(DatedBlock.Day day) {
        DayLabel own = day.slot().label();
        return DayLabel.parse(
                        view.text(columns.start(), day.slot().position()),
                        view.sheet().epoch())
                .filter(start -> own.time() == null && start.day() == own.day() && start.month() == own.month())
                .or(() -> Optional.of(own));
    }

    private Optional<DayLabel> endLabel(DatedBlock.Day day) {
        return Optional.ofNullable(day.slot().label().until())
                .or(() -> DayLabel.parse(
                        view.text(columns.end(), day.slot().position()),
                        view.sheet().epoch()));
    }

    private Optional<LocalTime> time(DatedBlock.Day day, int which) {
        Optional<DayLabel> label = which == 0 ? startLabel(day) : endLabel(day);
        // A date's midnight is a time of duty only where the row's other date has a time too.
        Optional<DayLabel> other = which == 0 ? endLabel(day) : startLabel(day);
        String written = view.text(
                which == 0 ? block.axis().line() : columns.end(), day.slot().position());
        return label.map(DayLabel::time)
                .or(() -> other.map(DayLabel::time)
                        .filter(time -> MIDNIGHT.matcher(written).matches())
                        .map(time -> LocalTime.MIDNIGHT))
                .or(() -> columns.times().size() < 2
                        ? Optional.empty()
                        : Optional.ofNullable(HoursText.time(
                                view.text(columns.times().get(which), day.slot().position()))));
    }

    private Optional<LocalDate> end(DatedBlock.Day day) {
        int position = day.slot().position();
        String written = view.text(columns.end(), position);
        Optional<LocalDate> end = Optional.ofNullable(day.until())
                .or(() -> endLabel(day).map(label -> Timeline.end(label, day.date(), false)));
        if (end.isEmpty() && !written.isEmpty()) {
            remarks.problem(Message.NO_SUCH_DAY, view.place(columns.end(), position), Wording.excerpt(written));
        }
        // A duty that ends no later in the day than it started does not start again on its last date.
        boolean overnight = time(day, 0)
                .flatMap(start -> time(day, 1).filter(until -> !until.isAfter(start)))
                .isPresent();
        return end.map(date -> overnight && date.isAfter(day.date()) ? date.minusDays(1) : date);
    }

    private @Nullable Hours hours(DatedBlock.Day day, LocalDate last) {
        int position = day.slot().position();
        String written = view.text(columns.hours(), position);
        Optional<Hours> hours = HoursText.parse(written).map(HoursText::hours);
        Optional<LocalTime> start = time(day, 0);
        Optional<LocalTime> end = time(day, 1);
        if (hours.isEmpty()
                && start.isPresent()
                && end.isPresent()
                && (last.equals(day.date())
                        || start.equals(end)
                        || endLabel(day).map(DayLabel::time).isEmpty())) {
            return new Hours(start.get(), end.get(), null);
        }
        if (hours.isEmpty()
                && !toldOfTimes
                && (start.isPresent() || !written.isEmpty() || columns.times().size() == 1)) {
            toldOfTimes = true;
            remarks.warn(Message.TIMES_NOT_READ, block.axis().place(day.slot()));
        }
        return hours.orElse(null);
    }

    private void readCell(DatedBlock.Day day, LocalDate last, Columns.People lane, @Nullable Hours hours) {
        int position = day.slot().position();
        int line = lane.lines().get(0);
        String written = NameCells.join(lane.lines(), part -> view.text(part, position));
        String text = Placeholders.isDitto(written) ? above.getOrDefault(lane, "") : written;
        above.put(lane, text);
        if (text.isEmpty()) {
            return;
        }
        Place place = view.place(line, position);
        if (Legend.isError(text) || text.length() > Limits.CELL_LENGTH) {
            remarks.problem(
                    Legend.isError(text) ? Message.CELL_ERROR : Message.CELL_TOO_LONG,
                    place,
                    Legend.isError(text) ? text : Limits.CELL_LENGTH);
            return;
        }
        List<Mention> named = cells.read(text, place);
        String kind = view.text(columns.kind(), position);
        String rota = Names.tidy(Wording.excerpt(view.text(columns.rota(), position)));
        String account = named.size() == 1 && lanes.size() == 1
                ? view.text(columns.handle(), position).replace("@", "")
                : "";
        for (Mention mention : named) {
            Aside aside = Aside.of(mention.name());
            int person =
                    plan.person(aside.name(), account.matches("[A-Za-z]\\w{2,31}") ? account : mention.handle(), place);
            Meaning plain = aside.absence().orElse(lane.meaning());
            boolean onDuty = plain.kind() == Kind.DUTY;
            Hours own = mention.hours() == null ? hours : mention.hours();
            Meaning meaning = onDuty && !rota.isEmpty() && plain.rota() == null ? new Meaning(Kind.DUTY, rota) : plain;
            Legend.Mark column = legend.mark(new Activity(meaning, onDuty ? own : null));
            Legend.Mark mark = onDuty && !kind.isEmpty()
                    ? legend.within(column, legend.mark(kind, view, columns.kind(), position))
                    : column;
            boolean lessThanAWeek = last.isBefore(day.date().plusDays(6));
            for (LocalDate date = day.date(); !date.isAfter(last); date = date.plusDays(1)) {
                if (lessThanAWeek || CalendarWords.fits(lane.weekdays(), date.getDayOfWeek())) {
                    plan.add(person, date, date, mark, view, line, position);
                }
            }
        }
    }

    /** Names beside something that is not a day would be lost. */
    private void checkUndated() {
        int line = block.axis().line();
        int start = block.headingAt() >= 0
                ? block.headingAt() + 1
                : Math.max(0, block.axis().first().position() - 1);
        for (int position = start; position < view.length(); position++) {
            int at = position;
            String label = view.text(line, position);
            if (positions.contains(position)) {
                continue;
            }
            Optional<String> name = lanes.stream()
                    .map(lane -> view.text(lane.lines().get(0), at))
                    .filter(text -> !text.isEmpty() && !text.equals(label))
                    .findFirst();
            boolean isHeading = name.isPresent()
                    && block.lanes().stream()
                            .anyMatch(lane -> block.heading(lane).equals(name.get()));
            if (position > block.axis().last().position()
                    && (isHeading || DayLabel.parse(label, view.sheet().epoch()).isPresent())) {
                return;
            }
            if (name.isPresent() && isBrokenDate(label)) {
                remarks.problem(Message.NO_SUCH_DAY, view.place(line, position), Wording.excerpt(label));
            } else if (name.isPresent()
                    && Heading.of(label) != Heading.TOTAL
                    && MonthTitle.alone(name.get()).isEmpty()) {
                remarks.warn(
                        view.turned() ? Message.SKIPPED_ROW : Message.SKIPPED_COLUMN,
                        view.place(line, position),
                        Wording.excerpt((label + " " + name.get()).strip()));
            }
        }
    }
}
