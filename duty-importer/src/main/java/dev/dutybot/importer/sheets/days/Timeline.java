package dev.dutybot.importer.sheets.days;

import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.importer.reading.Answers;
import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Remarks;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.reading.Layout;
import dev.dutybot.importer.sheets.reading.Period;
import dev.dutybot.importer.sheets.reading.Region;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.sheets.words.CalendarWords;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.MonthTitle;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives every day of a file its date: first the order of day and month, then months, then years. Where it must ask,
 * it goes on with a stand-in, so that one round brings all the questions.
 */
public final class Timeline {
    private static final class Pending {
        private final Axis axis;
        private final Slot slot;
        private DayLabel label;
        private int month;
        private int year;

        Pending(Axis axis, Slot slot) {
            this.axis = axis;
            this.slot = slot;
            this.label = slot.label();
        }

        Place place() {
            return axis.place(slot);
        }

        String text() {
            return Wording.excerpt(axis.text(slot));
        }
    }

    /** A leap year, so that no day is ruled out. */
    private static final int STAND_IN_YEAR = 2028;

    private static final int YEARS_AROUND = 6;

    private final Answers answers;
    private final ReadOptions options;
    private final Remarks remarks;
    private boolean monthUnknown;

    public Timeline(Answers answers, Remarks remarks) {
        this.answers = answers;
        this.options = answers.options();
        this.remarks = remarks;
    }

    /** Whether each sheet's days are known, and no two sheets share more than a few lead-in days. */
    public static boolean areConsecutive(List<Table> tables, DayLabels labels, ReadOptions options) {
        Timeline trial = new Timeline(new Answers(options), new Remarks(new Findings(options.language())));
        try {
            return DaySequence.sheetsFollowEachOther(trial.date(tables, labels)) && !trial.monthUnknown;
        } catch (Findings.Refusal tooManyProblems) {
            return false;
        }
    }

    public List<DatedTable> date(List<Table> tables, DayLabels labels) {
        List<Axis> axes = new ArrayList<>();
        for (Table table : tables) {
            Axis axis = table.layout() == Layout.CALENDAR ? CalendarCells.days(table, labels) : Axis.of(table, labels);
            if (axis.size() == 0) {
                throw remarks.findings()
                        .refuse(
                                Message.TABLE_WITHOUT_DAYS,
                                table.region().place(),
                                table.region().range());
            }
            axes.add(axis);
        }
        List<List<Pending>> days = axes.stream()
                .map(axis -> axis.slots().stream()
                        .map(slot -> new Pending(axis, slot))
                        .toList())
                .toList();
        List<Pending> all = days.stream().flatMap(List::stream).toList();
        List<Region> regions = tables.stream().map(Table::region).toList();
        order(all);
        for (int i = 0; i < axes.size(); i++) {
            // Most dates leave nothing open, and a file may have thousands of tables.
            boolean whole = days.get(i).stream().allMatch(day -> day.year != 0);
            Titles titles =
                    new Titles(axes.get(i), whole ? List.of() : Titles.above(axes.get(i), regions), options, remarks);
            months(titles, days.get(i), i == 0 ? List.of() : days.get(i - 1));
        }
        years(all);
        checkOptions(all.get(0));
        return IntStream.range(0, tables.size())
                .mapToObj(i -> finish(tables.get(i), axes.get(i), days.get(i)))
                .toList();
    }

    private void order(List<Pending> all) {
        List<DayLabel> open = all.stream()
                .flatMap(day -> Stream.concat(Stream.of(day.label), Stream.ofNullable(day.label.until())))
                .filter(DayLabel::eitherOrder)
                .toList();
        long dayFirst = open.stream().filter(label -> label.day() > 12).count();
        long monthFirst = open.stream().filter(label -> label.month() > 12).count();
        boolean swap = monthFirst > dayFirst;
        Optional<Pending> unclear = all.stream()
                .filter(day -> day.label.eitherOrder() && day.label.day() != day.label.month())
                .findFirst();
        if (dayFirst + monthFirst == 0 && unclear.isPresent()) {
            boolean dayFirstFits = weekdaysFit(all, label -> label);
            if (options.dateOrder().isPresent()) {
                swap = options.dateOrder().get() == ReadOptions.DateOrder.MDY;
            } else if (dayFirstFits != weekdaysFit(all, DayLabel::swapped)) {
                swap = !dayFirstFits;
            } else if (!options.rememberedAnswers("date-order").isEmpty()) {
                List<String> earlier = options.rememberedAnswers("date-order");
                swap = earlier.get(earlier.size() - 1).equals("mdy");
            } else {
                Pending day = unclear.get();
                String dmy = named(day.label);
                String mdy = named(day.label.swapped());
                remarks.ask(
                        "date-order",
                        null,
                        List.of(new Question.Choice("dmy", dmy), new Question.Choice("mdy", mdy)),
                        null,
                        Message.ASK_CELL_DATE_ORDER,
                        day.place(),
                        day.text(),
                        dmy,
                        mdy);
            }
        }
        if (dayFirst + monthFirst == 0 && unclear.isPresent()) {
            answers.note("date-order", swap ? "mdy" : "dmy");
        }
        for (Pending day : all) {
            day.label = swap ? day.label.swapped() : day.label;
            MonthTitle title = day.slot.title();
            boolean titled = title != null && (day.label.isBare() || title.month() == day.label.month());
            day.month = title != null && titled ? title.month() : day.label.month();
            day.year = title != null && titled && day.label.year() == 0 ? title.year() : day.label.year();
        }
    }

    private String named(DayLabel label) {
        String date = remarks.findings().wording().date(LocalDate.of(STAND_IN_YEAR, label.month(), label.day()));
        return date.replace(String.valueOf(STAND_IN_YEAR), label.year() == 0 ? "" : String.valueOf(label.year()))
                .strip();
    }

    private static boolean weekdaysFit(List<Pending> all, UnaryOperator<DayLabel> order) {
        return all.stream().allMatch(day -> {
            DayLabel label = order.apply(day.label);
            return label.year() == 0 || !misfits(day, date(label.year(), label.month(), label.day()));
        });
    }

    private static boolean misfits(Pending day, @Nullable LocalDate date) {
        return date != null
                && day.slot.weekdays() != 0
                && !CalendarWords.fits(day.slot.weekdays(), date.getDayOfWeek());
    }

    private static @Nullable LocalDate date(int year, int month, int day) {
        return month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day)
                ? LocalDate.of(year, month, day)
                : null;
    }

    private void months(Titles titles, List<Pending> days, List<Pending> tableBefore) {
        Pending previous = tableBefore.isEmpty() ? null : tableBefore.get(tableBefore.size() - 1);
        // How many month ends lie between the first day and each other.
        int[] turns = new int[days.size()];
        for (int i = 1; i < days.size(); i++) {
            Pending day = days.get(i);
            int drop = days.get(i - 1).label.day() - day.label.day();
            turns[i] = turns[i - 1] + (drop >= Axis.NEW_MONTH_DROP ? 1 : 0);
            if (day.month == 0) {
                new DaySequence(day.axis, remarks).checkDrop(day.slot, drop);
            }
        }
        int known = IntStream.range(0, days.size())
                .filter(i -> days.get(i).month != 0)
                .findFirst()
                .orElse(-1);
        Pending first = days.get(0);
        boolean sameSheet = previous != null
                && previous.axis.view().sheet().equals(first.axis.view().sheet());
        boolean runsOn = previous != null
                && (first.label.day() > previous.label.day()
                        || previous.label.day() - first.label.day() >= 27
                        || (previous.label.day() >= 26 && first.label.day() <= 3));
        if (known >= 0) {
            first.month = Math.floorMod(days.get(known).month - 1 - turns[known], 12) + 1;
        } else if (previous != null
                && sameSheet
                && runsOn
                && titles.addNothingTo(previous.month)
                && (days.size() <= 14 || titles.months().isEmpty())) {
            first.month = first.label.day() > previous.label.day() ? previous.month : previous.month % 12 + 1;
        } else if (previous != null
                && sameSheet
                && first.label.equals(tableBefore.get(0).label)
                && titles.months().isEmpty()
                && days.size() <= 14) {
            // Another table of the same week.
            first.month = tableBefore.get(0).month;
        } else if (previous != null
                && first.slot.line() < 0
                && runsOn
                && titles.months().isEmpty()) {
            // A sheet for each day, named by its number.
            first.month = first.label.day() > previous.label.day() ? previous.month : previous.month % 12 + 1;
        } else {
            MonthTitle start = titles.start(turns, previous == null).orElse(null);
            monthUnknown |= start == null;
            first.month = start == null ? 1 : start.month();
            first.year = start == null ? STAND_IN_YEAR : start.year();
        }
        for (int i = 1; i < days.size(); i++) {
            if (days.get(i).month == 0) {
                days.get(i).month = (days.get(i - 1).month - 1 + turns[i] - turns[i - 1]) % 12 + 1;
            }
        }
        if (days.stream().allMatch(day -> day.year == 0)) {
            for (MonthTitle title : titles.years(!sameSheet)) {
                Optional<Pending> titled = days.stream()
                        .filter(day -> title.month() == 0 ? day.month == first.month : day.month == title.month())
                        .findFirst();
                if (titled.isPresent()) {
                    titled.get().year = title.year();
                    break;
                }
            }
        }
    }

    private void years(List<Pending> all) {
        // The years between the first day and each other: a month a little before the last one is of the same year.
        int[] offsets = new int[all.size()];
        for (int i = 1; i < all.size(); i++) {
            int step = all.get(i).month - all.get(i - 1).month;
            offsets[i] = offsets[i - 1] + (step < -3 ? 1 : 0) - (step > 9 ? 1 : 0);
        }
        int base = IntStream.range(0, all.size())
                .filter(i -> all.get(i).year != 0)
                .map(i -> all.get(i).year - offsets[i])
                .findFirst()
                .orElseGet(() -> firstYear(all, offsets));
        for (int i = 0; i < all.size(); i++) {
            Pending day = all.get(i);
            base = day.year == 0 ? base : day.year - offsets[i];
            day.year = base + offsets[i];
        }
    }

    private int firstYear(List<Pending> all, int[] offsets) {
        Optional<Integer> given =
                options.year().map(Year::getValue).or(() -> options.month().map(YearMonth::getYear));
        if (given.isPresent()) {
            answers.note("year", given.get().toString());
            return given.get();
        }
        Pending first = all.get(0);
        long weekdays = all.stream().filter(day -> day.slot.weekdays() != 0).count();
        List<Integer> fitting = options.today().stream()
                .flatMap(today -> IntStream.rangeClosed(today.getYear() - YEARS_AROUND, today.getYear() + YEARS_AROUND)
                        .boxed()
                        .sorted(Comparator.comparingInt(
                                year -> Math.abs(12 * (year - today.getYear()) + first.month - today.getMonthValue()))))
                .filter(year -> 10
                                * IntStream.range(0, all.size())
                                        .filter(i -> misfits(
                                                all.get(i),
                                                date(
                                                        year + offsets[i],
                                                        all.get(i).month,
                                                        all.get(i).label.day())))
                                        .count()
                        <= weekdays)
                .toList();
        if (weekdays > 0 && !fitting.isEmpty()) {
            remarks.warn(Message.YEAR_FROM_WEEKDAYS, first.place(), fitting.get(0));
            answers.note("year", fitting.get(0).toString());
            return fitting.get(0);
        }
        List<Question.Choice> choices = fitting.stream()
                .limit(3)
                .sorted()
                .map(year -> new Question.Choice(year.toString(), year.toString()))
                .toList();
        remarks.ask(
                "year",
                null,
                choices,
                fitting.isEmpty() ? null : fitting.get(0).toString(),
                Message.ASK_YEAR,
                first.place(),
                first.text());
        return STAND_IN_YEAR;
    }

    private void checkOptions(Pending first) {
        boolean overruled =
                options.year().filter(year -> year.getValue() != first.year).isPresent()
                        || options.month()
                                .filter(month -> month.getYear() != first.year || month.getMonthValue() != first.month)
                                .isPresent();
        options.month().filter(month -> !overruled).ifPresent(month -> answers.note("month", month.toString()));
        if (overruled && first.month <= 12) {
            remarks.warn(
                    Message.OPTION_OVERRULED,
                    first.place(),
                    YearMonth.of(first.year, first.month).toString());
        }
    }

    private DatedTable finish(Table table, Axis axis, List<Pending> days) {
        List<Day> dated = new ArrayList<>();
        for (Pending day : days) {
            LocalDate date = date(day.year, day.month, day.label.day());
            if (date == null && !day.label.isBare()) {
                remarks.problem(Message.NO_SUCH_DAY, day.place(), day.text());
            } else if (date == null) {
                if (table.view()
                        .lines()
                        .anyMatch(line -> (table.lane(line).role() == Role.MARKS
                                        || table.lane(line).role() == Role.PEOPLE)
                                && !table.view().text(line, day.slot.position()).isEmpty())) {
                    remarks.warn(
                            Message.SKIPPED_DAY,
                            day.place(),
                            day.text(),
                            YearMonth.of(day.year, day.month).toString());
                }
            } else if (day.year < Limits.FIRST_YEAR || day.year > Limits.LAST_YEAR) {
                throw remarks.findings()
                        .refuse(
                                Message.DATE_OUT_OF_RANGE,
                                day.place(),
                                date.toString(),
                                Limits.FIRST_YEAR,
                                Limits.LAST_YEAR);
            } else {
                dated.add(new Day(
                        day.slot,
                        date.plusDays(day.slot.shift()),
                        end(day.label.until(), date, day.label.eitherOrder())));
                if (day.slot.origin() == Slot.Origin.MENDED) {
                    remarks.warn(Message.MENDED_DAY, day.place(), day.text(), date.toString());
                }
            }
        }
        new DaySequence(axis, remarks).check(dated);
        if (table.each() == Period.WEEK_ENDING) {
            dated.replaceAll(day ->
                    day.until() != null ? day : new Day(day.slot(), day.date().minusDays(6), day.date()));
        }
        return new DatedTable(table, axis, dated);
    }

    /** The first date from the start on that the label fits; a day before the start when there is none. */
    public static @Nullable LocalDate end(@Nullable DayLabel label, LocalDate start, boolean ordered) {
        if (label == null) {
            return null;
        }
        Stream<DayLabel> readings =
                label.eitherOrder() && !ordered ? Stream.of(label, label.swapped()) : Stream.of(label);
        return readings.flatMap(it -> IntStream.rangeClosed(0, 12)
                        .mapToObj(months -> YearMonth.from(start).plusMonths(months))
                        .filter(month -> (it.isBare() || it.month() == month.getMonthValue())
                                && (it.year() == 0 || it.year() == month.getYear())
                                && month.isValidDay(it.day()))
                        .map(month -> month.atDay(it.day())))
                .filter(date -> !date.isBefore(start) && date.isBefore(start.plusDays(DaySequence.FAR_DAYS)))
                .min(Comparator.naturalOrder())
                .orElse(start.minusDays(1));
    }
}
