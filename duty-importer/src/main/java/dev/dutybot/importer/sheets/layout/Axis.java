package dev.dutybot.importer.sheets.layout;

import static java.util.Objects.requireNonNull;

import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.sheets.words.CalendarWords;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.MonthTitle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The cells of one line that read as days. */
public record Axis(View view, int line, List<Slot> slots) {
    /** A day number that falls by this much or more starts a new month. */
    public static final int NEW_MONTH_DROP = 15;

    static Axis on(View view, int line, Function<String, Optional<DayLabel>> labels) {
        List<Slot> slots = new ArrayList<>();
        MonthTitle title = null;
        for (int position = 0; position < view.length(); position++) {
            String text = view.text(line, position);
            DayLabel label = DayLabel.mayBe(text) ? labels.apply(text).orElse(null) : null;
            if (label != null) {
                slots.add(new Slot(position, label, title, label.weekdays(), false));
                title = null;
            } else if (view.turned() && !slots.isEmpty() && !text.isEmpty()) {
                title = MonthTitle.alone(text).orElse(title);
            }
        }
        return new Axis(view, line, slots).withTuesdays().trimmed();
    }

    /** Between "lun 4" and "mer 6", "mar 5" is a Tuesday and not the fifth of March. */
    private Axis withTuesdays() {
        long named = slots.stream()
                .filter(slot -> slot.label().isBare() && slot.weekdays() != 0)
                .count();
        if (2 * named <= size()) {
            return this;
        }
        return new Axis(
                view,
                line,
                slots.stream()
                        .map(slot -> text(slot).matches("(?i)mar\\.? ?\\d\\d?|\\d\\d? mar\\.?")
                                ? new Slot(
                                        slot.position(),
                                        DayLabel.ofDay(slot.label().day()),
                                        slot.title(),
                                        CalendarWords.weekdays("mar"),
                                        false)
                                : slot)
                        .toList());
    }

    /** Drops a title's date from the start, and a total or a footer from the end. */
    private Axis trimmed() {
        int from = 0;
        int to = slots.size();
        if (to > 1 && !isStep(0) && isStray(slots.get(0), slots.get(1))) {
            from++;
        }
        if (to - from > 3
                && !isStep(to - 2)
                && last().label().isBare()
                && !slots.get(to - 2).label().isBare()) {
            to--;
        } else if (to - from > 1 && isFooter(last(), slots.get(to - 2))) {
            to--;
        }
        return new Axis(view, line, slots.subList(from, to));
    }

    /** Such as the day of the last update, under the list. */
    private boolean isFooter(Slot last, Slot before) {
        return view.turned()
                && last.position() > before.position() + 1
                && Heading.of(view.text(line - 1, last.position())) == Heading.ASIDE;
    }

    /** Whether many of its days come twice running, as in a list with a row for each shift. */
    boolean repeatsDays() {
        long repeats = IntStream.range(1, size())
                .filter(i -> slots.get(i).label().equals(slots.get(i - 1).label()))
                .count();
        return 3 * repeats >= size();
    }

    private boolean isStray(Slot first, Slot second) {
        if (!view.turned()) {
            return first.position() == 0
                    || first.label().isBare() != second.label().isBare();
        }
        return IntStream.range(first.position() + 1, second.position())
                .anyMatch(position -> Heading.of(view.text(line, position)).isDate());
    }

    /** Puts right a day number that its two neighbours settle, such as the 0 in 9, 0, 11. */
    Axis mended() {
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
        return new Axis(view, line, mended);
    }

    private static boolean encloses(Slot before, Slot after) {
        return before.label().isBare()
                && after.label().isBare()
                && after.position() == before.position() + 2
                && after.label().day() == before.label().day() + 2;
    }

    private static Slot between(Slot before) {
        return new Slot(before.position() + 1, DayLabel.ofDay(before.label().day() + 1), null, 0, true);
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
        return view.text(line, slot.position());
    }

    public Place place(Slot slot) {
        return view.place(line, slot.position());
    }

    /** Whether a good part of it names months, and not day numbers alone. */
    boolean isDated() {
        return 3 * slots.stream().filter(slot -> !slot.label().isBare()).count() >= Math.max(1, size());
    }

    boolean hasYears() {
        return slots.stream().allMatch(slot -> slot.label().year() != 0);
    }

    int distinctDays() {
        return (int) slots.stream().map(Slot::label).distinct().count();
    }

    private boolean isStep(int index) {
        return follows(slots.get(index).label(), slots.get(index + 1).label(), 7);
    }

    /** Whether the days move on as a calendar's do, mostly by no more than that many at a time. */
    boolean isSteady(int longestStep) {
        int good = 0;
        int moves = 0;
        for (int i = 1; i < size(); i++) {
            DayLabel before = slots.get(i - 1).label();
            DayLabel after = slots.get(i).label();
            if (!before.equals(after)) {
                moves++;
                good += follows(before, after, longestStep) ? 1 : 0;
            }
        }
        return moves > 0 && good * 10 >= moves * 6;
    }

    static boolean follows(DayLabel before, DayLabel after, int longestStep) {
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
        List<String> texts = new ArrayList<>();
        for (Slot slot : slots) {
            String text = view.text(otherLine, slot.position());
            if (!text.isEmpty()) {
                texts.add(text);
            }
        }
        return texts;
    }

    /** Single letters count only where they vary as weekdays do, since {@code В} and {@code S} are marks too. */
    boolean hasWeekdaysOn(int otherLine) {
        List<String> texts = across(otherLine);
        List<String> words =
                texts.stream().filter(text -> CalendarWords.weekdays(text) != 0).toList();
        if (words.isEmpty() || words.size() * 10 < texts.size() * 8 || texts.size() * 2 < size()) {
            return false;
        }
        long different = words.stream().distinct().count();
        boolean letters = words.stream().allMatch(word -> word.length() == 1 && word.charAt(0) < 0x2E80);
        return letters
                ? different >= 4
                : different >= 3
                        || words.stream().noneMatch(word -> word.matches("(?i)sam|dom|lu|mar|ma|mo|di|jue|gio|joi|sa"));
    }

    /** Adds what the lines nearby say of each day: its weekday, and its month. */
    Axis annotated(int fromLine, int toLine) {
        int weekdayLine = -1;
        Map<Integer, MonthTitle> titles = new HashMap<>();
        for (int other = Math.max(fromLine, line - 3); other < Math.min(toLine, line + 3); other++) {
            if (other != line && weekdayLine < 0 && hasWeekdaysOn(other)) {
                weekdayLine = other;
            } else if (other < line) {
                titles.putAll(monthsOn(other));
            }
        }
        List<Slot> annotated = new ArrayList<>();
        for (Slot slot : slots) {
            int weekdays = slot.weekdays() != 0
                    ? slot.weekdays()
                    : CalendarWords.weekdays(view.text(weekdayLine, slot.position()));
            annotated.add(new Slot(
                    slot.position(),
                    slot.label(),
                    titles.getOrDefault(slot.position(), slot.title()),
                    weekdays,
                    slot.mended()));
        }
        return new Axis(view, line, annotated);
    }

    /** One month above a header is its title, which may not be the month of the day right under it. */
    private Map<Integer, MonthTitle> monthsOn(int otherLine) {
        Map<Integer, MonthTitle> titles = new HashMap<>();
        for (Slot slot : slots) {
            String text = view.text(otherLine, slot.position());
            if (!text.isEmpty()) {
                Optional<MonthTitle> title = MonthTitle.alone(text);
                if (title.isEmpty()) {
                    return Map.of();
                }
                titles.put(slot.position(), title.get());
            }
        }
        return view.turned() || Set.copyOf(titles.values()).size() > 1 ? titles : Map.of();
    }
}
