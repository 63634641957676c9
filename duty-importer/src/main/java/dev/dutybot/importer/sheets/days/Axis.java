package dev.dutybot.importer.sheets.days;

import static java.util.Objects.requireNonNull;

import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.sheets.words.CalendarWords;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.MonthTitle;
import dev.dutybot.importer.sheets.words.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The cells of one line that read as days. In a calendar they are on several lines, of which this is the first. */
public record Axis(View view, int line, List<Slot> slots) {
    /** A day number that falls by this much or more starts a new month. */
    public static final int NEW_MONTH_DROP = 15;

    /** How far from the days' line its headings, months and weekdays may be. */
    public static final int HEADER_DEPTH = 3;

    public static Axis on(View view, int line, DayLabels labels) {
        Map<Integer, DayLabel> pairs = NumberPairs.on(view, line);
        List<Slot> slots = new ArrayList<>();
        MonthTitle title = null;
        for (int position = view.firstPosition(); position < view.endPosition(); position++) {
            String text = view.text(line, position);
            DayLabel label = pairs.containsKey(position) ? pairs.get(position) : labels.of(text, view.sheet());
            if (label != null) {
                slots.add(Slot.of(line, position, label).with(title, label.weekdays()));
                title = null;
            } else if (view.turned() && !slots.isEmpty() && !text.isEmpty()) {
                title = MonthTitle.alone(text).orElse(title);
            }
        }
        Axis axis = new Axis(view, line, slots).withTuesdays().withMonthsAfter();
        Axis weeks = slots.isEmpty() || slots.get(0).weekdays() == 0 ? axis : WeekdayRuns.on(view, line, labels, false);
        return weeks.size() > axis.size() ? weeks : axis;
    }

    /** The days of a grid or a day list, as its reading has them. */
    public static Axis of(Table table, DayLabels labels) {
        View view = table.view();
        int line = table.lanes(Role.DATES).get(0);
        Axis written = on(view, line, labels).where(slot -> table.isOpen(slot.position()));
        Axis days = written.size() > 0
                ? written
                : WeekdayRuns.on(view, line, labels, true).where(slot -> table.isOpen(slot.position()));
        return days.size() == 0
                ? days
                : days.completed()
                        .where(slot -> table.isOpen(slot.position()))
                        .annotated(other -> table.lane(other).role() == Role.HEADINGS
                                || table.lane(other).role() == Role.DATES)
                        .continued(table::isOpen);
    }

    public Axis where(Predicate<Slot> test) {
        return with(slots.stream().filter(test).toList());
    }

    public Axis with(List<Slot> others) {
        return new Axis(view, line, others);
    }

    public Axis in(View other) {
        return new Axis(other, line, slots);
    }

    /** Between "lun 4" and "mer 6", "mar 5" is a Tuesday and not the fifth of March. */
    private Axis withTuesdays() {
        long named = slots.stream()
                .filter(slot -> slot.label().isBare() && slot.weekdays() != 0)
                .count();
        return 2 * named <= size()
                ? this
                : with(slots.stream()
                        .map(slot -> text(slot).matches("(?i)mar\\.?\\s?\\d\\d?|\\d\\d?\\smar\\.?")
                                ? Slot.of(
                                                line,
                                                slot.position(),
                                                DayLabel.ofDay(slot.label().day()))
                                        .with(slot.title(), CalendarWords.weekdays("mar"))
                                : slot)
                        .toList());
    }

    /** A header in which each day's number is followed by its month, in a cell of its own. */
    private Axis withMonthsAfter() {
        List<Slot> titled = new ArrayList<>();
        for (Slot slot : view.turned() ? List.<Slot>of() : slots) {
            Optional<MonthTitle> month = IntStream.rangeClosed(1, HEADER_DEPTH)
                    .mapToObj(offset -> view.text(line, slot.position() + offset))
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .filter(text -> slot.label().isBare() && !DayLabel.mayBe(text))
                    .flatMap(MonthTitle::alone);
            if (month.isEmpty()) {
                return this;
            }
            titled.add(slot.with(month.get(), slot.weekdays()));
        }
        return titled.size() > 1 ? with(titled) : this;
    }

    /** With the day numbers that their neighbours settle, and the runs of days among them. */
    public Axis completed() {
        return view.turned() ? DayRuns.added(mended()) : mended();
    }

    /** Puts right a day number that its two neighbours settle, such as the 0 in 9, 0, 11. */
    private Axis mended() {
        List<Slot> mended = new ArrayList<>();
        for (int i = 0; i < slots.size(); i++) {
            Slot slot = slots.get(i);
            Slot before = i == 0 ? null : mended.get(mended.size() - 1);
            Slot after = i + 1 < slots.size() ? slots.get(i + 1) : null;
            int day = slot.label().day();
            if (before != null
                    && encloses(before, slot)
                    && view.text(line, slot.position() - 1).matches("\\d+")) {
                mended.add(between(before));
            }
            boolean wrong = before != null
                    && after != null
                    && encloses(before, after)
                    && slot.label().isBare()
                    && (day < before.label().day() || day > after.label().day());
            mended.add(wrong ? between(requireNonNull(before)) : slot);
        }
        return with(mended);
    }

    private static boolean encloses(Slot before, Slot after) {
        return before.label().isBare()
                && after.label().isBare()
                && after.position() == before.position() + 2
                && after.label().day() == before.label().day() + 2;
    }

    private Slot between(Slot before) {
        return new Slot(
                line, before.position() + 1, DayLabel.ofDay(before.label().day() + 1), null, 0, 0, Slot.Origin.MENDED);
    }

    /** Adds a slot for each position that passes the test and has no date of its own, under the day before it. */
    public Axis continued(IntPredicate test) {
        List<Slot> all = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            Slot slot = slots.get(i);
            all.add(slot);
            int end = i + 1 < size() ? slots.get(i + 1).position() : view.endPosition();
            for (int position = slot.position() + 1; position < end; position++) {
                if (isUndated(position) && test.test(position)) {
                    all.add(slot.continuedAt(position));
                }
            }
        }
        return with(all);
    }

    /** Whether the position's date cell is empty, or has only the weekday or the month of the day before it. */
    public boolean isUndated(int position) {
        String text = view.text(line, position);
        return text.isEmpty()
                || (!DayLabel.mayBe(text)
                        && (CalendarWords.weekdays(text) != 0
                                || (!view.turned() && MonthTitle.alone(text).isPresent())));
    }

    public int size() {
        return slots.size();
    }

    public Slot first() {
        return slots.get(0);
    }

    public Slot last() {
        return slots.get(slots.size() - 1);
    }

    public String text(Slot slot) {
        return slot.line() < 0 ? view.sheet().name() : view.text(slot.line(), slot.position());
    }

    public Place place(Slot slot) {
        return view.place(Math.max(0, slot.line()), slot.position());
    }

    /** Whether a good part of it names months, and not day numbers alone. */
    public boolean isDated() {
        return 3 * slots.stream().filter(slot -> !slot.label().isBare()).count() >= Math.max(1, size());
    }

    public boolean hasYears() {
        return slots.stream().allMatch(slot -> slot.label().year() != 0);
    }

    public int distinctDays() {
        return (int) slots.stream()
                .map(slot -> List.of(slot.label(), slot.shift()))
                .distinct()
                .count();
    }

    /** Whether many of its days come twice running, as in a list with a row for each shift. */
    public boolean repeatsDays() {
        return 3
                        * IntStream.range(1, size())
                                .filter(i -> slots.get(i).isSameDay(slots.get(i - 1)))
                                .count()
                >= size();
    }

    /** Whether the days move on as a calendar's do, mostly by no more than that many at a time. */
    public boolean isSteady(int longestStep) {
        int good = 0;
        int moves = 0;
        for (int i = 1; i < size(); i++) {
            Slot before = slots.get(i - 1);
            Slot after = slots.get(i);
            if (!before.isSameDay(after)) {
                moves++;
                good += before.shift() != after.shift() || follows(before.label(), after.label(), longestStep) ? 1 : 0;
            }
        }
        return moves > 0 && good * 10 >= moves * 6;
    }

    public static boolean follows(DayLabel before, DayLabel after, int longestStep) {
        return isAfter(before, after, longestStep)
                || (before.eitherOrder() && isAfter(before.swapped(), after.swapped(), longestStep));
    }

    private static boolean isAfter(DayLabel before, DayLabel after, int longestStep) {
        int step = after.day() - before.day();
        boolean bare = before.isBare() || after.isBare();
        if (step > 0) {
            return step <= longestStep && (bare || before.month() == after.month());
        }
        return step + 28 <= longestStep && (bare || before.month() % 12 + 1 == after.month());
    }

    /** The texts that another line has at these days, without the empty ones. */
    public List<String> across(int otherLine) {
        return across(otherLine, Integer.MAX_VALUE);
    }

    /** The first few of them. */
    public List<String> across(int otherLine, int most) {
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < slots.size() && texts.size() < most; i++) {
            String text = view.text(otherLine, slots.get(i).position());
            if (!text.isEmpty()) {
                texts.add(text);
            }
        }
        return texts;
    }

    /** Single letters count only where they vary as weekdays do, since {@code В} and {@code S} are marks too. */
    public boolean hasWeekdaysOn(int otherLine) {
        List<String> texts = across(otherLine, 400);
        List<String> words = texts.stream()
                .filter(text -> CalendarWords.weekdaysInLine(text) != 0)
                .toList();
        long days = slots.stream()
                .filter(slot -> slot.origin() != Slot.Origin.CONTINUED)
                .count();
        if (words.isEmpty() || words.size() * 10 < texts.size() * 8 || texts.size() * 2L < Math.min(days, 400)) {
            return false;
        }
        long different = words.stream().distinct().count();
        boolean letters = words.stream().allMatch(word -> word.length() == 1 && word.charAt(0) < 0x2E80);
        if (letters
                || (different < 3
                        && words.stream()
                                .anyMatch(word -> word.matches("(?i)\\p{IsLatin}{2,4}|domingo")
                                        && !word.matches("(?i)(mon|tues?|weds?|thur?s?|fri|sat|sun)")))) {
            return different >= (letters ? 4 : 3) && runsAsAWeek(otherLine);
        }
        return true;
    }

    /** Whether, from one day to the next, the line mostly goes from a weekday to the one after. */
    public boolean runsAsAWeek(int otherLine) {
        int steps = 0;
        int fitting = 0;
        for (int i = 1; i < size(); i++) {
            if (follows(slots.get(i - 1).label(), slots.get(i).label(), 1)) {
                int before = CalendarWords.weekdaysInLine(
                        view.text(otherLine, slots.get(i - 1).position()));
                int after = CalendarWords.weekdaysInLine(
                        view.text(otherLine, slots.get(i).position()));
                steps++;
                fitting += ((before << 1 | before >> 6) & after) != 0 ? 1 : 0;
            }
        }
        return 10 * fitting >= 8 * steps;
    }

    /** Adds what those lines nearby that pass the test say of each day: its weekday, its month and its year. */
    public Axis annotated(IntPredicate test) {
        int weekdayLine = -1;
        int yearLine = -1;
        Map<Integer, MonthTitle> titles = new HashMap<>();
        for (int other = Math.max(view.firstLine(), line - HEADER_DEPTH);
                other < Math.min(view.endLine(), line + HEADER_DEPTH);
                other++) {
            if (other == line || !test.test(other)) {
                continue;
            }
            if (weekdayLine < 0 && hasWeekdaysOn(other)) {
                weekdayLine = other;
            } else if (hasYearsOn(other)) {
                yearLine = other;
            } else {
                titles.putAll(monthsOn(other));
            }
        }
        List<Slot> annotated = new ArrayList<>();
        for (Slot slot : slots) {
            int weekdays = slot.weekdays() != 0
                    ? slot.weekdays()
                    : CalendarWords.weekdaysInLine(view.text(weekdayLine, slot.position()));
            MonthTitle title = titles.getOrDefault(slot.position(), slot.title());
            String year = view.text(yearLine, slot.position());
            int month = title == null ? slot.label().month() : title.month();
            annotated.add(slot.with(
                    year.matches("\\d{4}") && month != 0 && !slot.label().eitherOrder()
                            ? new MonthTitle(Integer.parseInt(year), month)
                            : title,
                    weekdays));
        }
        return with(annotated);
    }

    public boolean hasYearsOn(int otherLine) {
        List<String> texts = across(otherLine, 400);
        return !texts.isEmpty()
                && Term.YEAR.fits(headingOf(otherLine))
                && texts.stream().allMatch(text -> text.matches("\\d{4}"));
    }

    private String headingOf(int otherLine) {
        return view.text(otherLine, first().position() - 1);
    }

    /** One month above a header is its title, which may not be the month of the day right under it. */
    public Map<Integer, MonthTitle> monthsOn(int otherLine) {
        boolean headed =
                Term.MONTH.fits(headingOf(otherLine)) || headingOf(otherLine).matches("[月월]");
        Map<Integer, MonthTitle> titles = new HashMap<>();
        for (Slot slot : headed || otherLine < line ? slots : List.<Slot>of()) {
            String text = view.text(otherLine, slot.position());
            if (!text.isEmpty()) {
                Optional<MonthTitle> title = headed && text.matches("0?[1-9]|1[0-2]")
                        ? Optional.of(new MonthTitle(0, Integer.parseInt(text)))
                        : MonthTitle.alone(text);
                if (title.isEmpty()) {
                    return Map.of();
                }
                titles.put(slot.position(), title.get());
            }
        }
        return view.turned() || headed || Set.copyOf(titles.values()).size() > 1 ? titles : Map.of();
    }
}
