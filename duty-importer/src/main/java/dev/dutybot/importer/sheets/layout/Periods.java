package dev.dutybot.importer.sheets.layout;

import dev.dutybot.importer.reading.Answers;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Remarks;
import dev.dutybot.importer.sheets.days.DatedTable;
import dev.dutybot.importer.sheets.days.Day;
import dev.dutybot.importer.sheets.reading.Layout;
import dev.dutybot.importer.sheets.reading.Period;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.Term;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Proposes whether a table's dates stand for days or for weeks, and asks where they could be either. */
public final class Periods {
    private static final int WEEK = 7;

    private Periods() {}

    /** What the dates' own heading settles before they are read. */
    static Table headed(Table table, Frame frame) {
        return table.view().turned()
                        && Term.WEEK_END.fits(frame.heading(frame.axis().line()))
                ? table.withEach(Period.WEEK_ENDING)
                : table;
    }

    /**
     * Gives the table its period.
     *
     * @param earlier what the remembered reading has */
    public static DatedTable settle(DatedTable dated, Optional<Period> earlier, Answers answers, Remarks remarks) {
        Table table = dated.table();
        if (table.each() == Period.WEEK_ENDING || table.layout() == Layout.CALENDAR || !isOpen(dated)) {
            return dated;
        }
        TreeSet<LocalDate> starts = dated.days().stream().map(Day::date).collect(Collectors.toCollection(TreeSet::new));
        List<Long> steps = starts.headSet(starts.last()).stream()
                .map(date -> ChronoUnit.DAYS.between(date, starts.higher(date)))
                .toList();
        long weekly = steps.stream().filter(step -> step == WEEK).count();
        String heading = table.view().turned()
                ? table.view()
                        .text(
                                dated.axis().line(),
                                table.crossings(table.layout() == Layout.GRID ? Role.PEOPLE : Role.ROTAS).stream()
                                        .findFirst()
                                        .orElse(-1))
                : "";
        boolean saysWeek = Heading.of(heading) == Heading.WEEK;
        boolean saysStart = Term.START.fits(heading);
        Optional<Period> answer = answers.single("each").map(word -> word.equals("week") ? Period.WEEK : Period.DAY);
        if (answer.isPresent() || steps.contains(1L)) {
            return dated.with(table.withEach(answer.orElse(Period.DAY)));
        }
        // Without a heading that says so, dates a fortnight apart are as likely every other Saturday.
        if (saysStart
                && steps.size() > 1
                && steps.stream().allMatch(step -> step == 2 * WEEK)
                && dated.days().get(0).slot().label().time() == null) {
            return dated.with(table.withEach(Period.FORTNIGHT));
        }
        if (!saysWeek && (weekly == 0 || 2 * weekly < steps.size())) {
            return dated;
        }
        boolean weekend = starts.first().getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
        boolean skips = steps.stream().anyMatch(step -> step >= 2 * WEEK);
        boolean timed = !table.lanes(Role.HOURS).isEmpty()
                && table.lanes(Role.HOURS).stream()
                        .anyMatch(lane -> table.lanes(Role.HOURS).size() > 1
                                || dated.axis().across(lane, 1).stream()
                                        .anyMatch(text -> HoursText.parse(text).isPresent()));
        if (!saysWeek && !saysStart && (weekend || skips || timed)) {
            if (earlier.isPresent()) {
                return dated.with(table.withEach(earlier.get() == Period.DAY ? Period.DAY : Period.WEEK));
            }
            remarks.ask(
                    "each",
                    null,
                    List.of(remarks.choice("day", Message.EACH_DAY), remarks.choice("week", Message.EACH_WEEK)),
                    weekend && skips ? "day" : null,
                    Message.ASK_EACH,
                    dated.axis().place(dated.axis().first()),
                    starts.first().toString());
            return dated;
        }
        if (!saysWeek && !saysStart && earlier.isEmpty()) {
            remarks.doubt(
                    "each",
                    null,
                    List.of(remarks.choice("week", Message.EACH_WEEK), remarks.choice("day", Message.EACH_DAY)),
                    Message.READ_AS_WEEKS,
                    dated.axis().place(dated.axis().first()));
        }
        return dated.with(
                table.withEach(earlier.equals(Optional.of(Period.DAY)) && !saysWeek ? Period.DAY : Period.WEEK));
    }

    /** Whether the option {@code each} would change the table. */
    public static boolean mayBeWeeks(DatedTable dated) {
        Set<LocalDate> starts = dated.days().stream().map(Day::date).collect(Collectors.toSet());
        return dated.table().each() != Period.WEEK_ENDING
                && dated.table().layout() != Layout.CALENDAR
                && isOpen(dated)
                && starts.stream().noneMatch(date -> starts.contains(date.plusDays(1)));
    }

    /** Not when every row has its end, nor when its cells are each for a weekday. */
    private static boolean isOpen(DatedTable dated) {
        Table table = dated.table();
        List<Integer> ends = table.lanes(Role.ENDS);
        return !table.isByWeekday()
                && dated.days().stream()
                        .anyMatch(day -> day.until() == null
                                && ends.stream()
                                        .allMatch(lane -> table.view()
                                                .text(lane, day.position())
                                                .isEmpty()));
    }
}
