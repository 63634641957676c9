package dev.dutybot.importer.sheets.entries;

import dev.dutybot.importer.names.NameAudit;
import dev.dutybot.importer.reading.Activity;
import dev.dutybot.importer.reading.DailyHours;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.days.DatedTable;
import dev.dutybot.importer.sheets.days.Day;
import dev.dutybot.importer.sheets.days.Slot;
import dev.dutybot.importer.sheets.days.Spans;
import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.Mention;
import dev.dutybot.importer.sheets.words.Struck;
import dev.dutybot.importer.table.Sheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a table that has a lane of marks for each person. */
final class GridReader {
    private final DatedTable dated;
    private final Table table;
    private final View view;
    private final List<Day> days;
    private final BlankCells blanks;
    private final Interpreter.Parts parts;
    private final List<Integer> nameAt;
    private final List<LocalDate> lasts;
    /** The positions that are headed as a start, with an end beside them. */
    private final Set<Integer> starts = new HashSet<>();
    /** For each day, the rota and hours of its row or column. */
    private final List<List<Activity>> shifts = new ArrayList<>();

    GridReader(DatedTable dated, BlankCells blanks, Interpreter.Parts parts) {
        this.dated = dated;
        this.table = dated.table();
        this.view = table.view();
        this.days = dated.days();
        this.blanks = blanks;
        this.parts = parts;
        this.nameAt = table.crossings(Role.PEOPLE);
        this.lasts = Spans.of(dated.axis(), days, table.each(), Day::until, parts.remarks());
        for (int lane : table.lanes(Role.HEADINGS)) {
            days.stream()
                    .map(Day::position)
                    .filter(at -> !view.text(lane, at).isEmpty() && Heading.of(view.text(lane, at + 1)) == Heading.END)
                    .forEach(starts::add);
        }
    }

    void read() {
        cover();
        List<Integer> marked = table.lanes(Role.MARKS).stream()
                .filter(lane ->
                        !name(lane).isEmpty() || !dated.axis().across(lane, 1).isEmpty())
                .toList();
        Shading shading = new Shading(dated, marked, nameAt);
        List<Integer> people = List.of();
        int ends = -1;
        for (int lane : marked) {
            Place place = view.place(lane, nameAt.isEmpty() ? view.firstPosition() : nameAt.get(0));
            if (!name(lane).isEmpty()) {
                people = people(lane, place);
            } else if (nameAt.isEmpty() || people.isEmpty()) {
                people = parts.owner(place);
            }
            boolean paired =
                    table.lane(lane + 1).role() == Role.MARKS && name(lane + 1).isEmpty() && lane != ends;
            readMarks(lane, people, paired, lane == ends, shading);
            ends = paired ? lane + 1 : -1;
        }
        for (int lane : table.lanes(Role.PEOPLE)) {
            Activity own = table.lane(lane).activity();
            List<Activity> rota = own == null
                    ? parts.clocks().label(name(lane), view.place(lane, view.firstPosition()))
                    : List.of(own);
            for (int i = 0; i < days.size(); i++) {
                int at = days.get(i).position();
                parts.addNames(
                        view.text(lane, at),
                        Activity.within(rota, shifts.get(i)),
                        days.get(i).date(),
                        lasts.get(i),
                        view,
                        lane,
                        at);
            }
        }
    }

    private void cover() {
        RowTimes times = new RowTimes(dated, parts.labels(), parts.clocks(), parts.remarks());
        Set<LocalDate> seen = new HashSet<>();
        for (int i = 0; i < days.size(); i++) {
            Day day = days.get(i);
            Place place = dated.axis().place(day.slot());
            boolean divided =
                    day.slot().origin() == Slot.Origin.CONTINUED || times.isLabelled(day.position()) || isDivided();
            if (!seen.add(day.date()) && !divided) {
                parts.remarks().warn(Message.REPEATED_DAY, place, day.date().toString());
            }
            parts.entries().cover(day.date(), lasts.get(i), place);
            DailyHours span = times.span(day, day.until());
            List<Activity> hours = span != null
                    ? Activity.duties(List.of(span.on(day.date())))
                    : times.hours(day, day.position(), 0, 1);
            shifts.add(Activity.within(hours, times.rota(day.position())));
        }
    }

    /** Whether the first days each have several columns, as under merged dates. */
    private boolean isDivided() {
        return days.size() > 3
                && days.get(0).date().equals(days.get(1).date())
                && days.get(days.size() - 1)
                        .date()
                        .equals(days.get(days.size() - 2).date());
    }

    private String name(int lane) {
        return nameAt.size() == 1
                ? view.text(lane, nameAt.get(0))
                : nameAt.stream()
                        .map(at -> view.text(lane, at))
                        .distinct()
                        .collect(Collectors.joining(" "))
                        .strip();
    }

    private List<Integer> people(int lane, Place place) {
        Struck name = Struck.in(name(lane));
        if (!name.removed().isEmpty()) {
            parts.remarks().warn(Message.STRUCK_OUT, place, Wording.excerpt(name.removed()));
        }
        if (!view.turned() && view.sheet().isHidden(lane)) {
            parts.remarks().warn(Message.HIDDEN_ROW, place, Wording.excerpt(name.kept()));
        }
        Mention mention = Mention.one(name.kept().isEmpty() ? name.removed() : name.kept());
        String handle = table.crossings(Role.HANDLES).stream()
                .map(at -> view.text(lane, at).replace("@", ""))
                .filter(text -> text.matches("[A-Za-z]\\w{2,31}"))
                .findFirst()
                .orElse(mention.handle());
        return parts.persons().meant(mention.name(), handle, NameAudit.Source.HEADING, place);
    }

    /**
     * @param paired whether the next lane has no name, and so may have the ends of this one's starts
     * @param second whether this is such a lane
     */
    private void readMarks(int lane, List<Integer> people, boolean paired, boolean second, Shading shading) {
        List<Activity> own = LaneLabels.of(table, lane, true, parts.clocks());
        boolean named = !name(lane).isEmpty() || nameAt.isEmpty();
        int end = -1;
        for (int i = 0; i < days.size(); i++) {
            Day day = days.get(i);
            int at = day.position();
            LocalDate last = lasts.get(i);
            List<Activity> around = Activity.within(shifts.get(i), own);
            String text = view.text(lane, at);
            if (text.isEmpty()) {
                if (named
                        && (i == 0
                                || !days.get(i - 1).date().equals(day.date())
                                || !shifts.get(i).equals(shifts.get(i - 1)))) {
                    blanks.take(people, day.date(), last, around, shading.markAt(lane, at), view, lane, at);
                }
                continue;
            }
            if (at == end) {
                continue;
            }
            if (starts.contains(at)
                    && HoursText.looseTime(text) != null
                    && HoursText.looseTime(view.text(lane, at + 1)) != null) {
                end = at + 1;
                text = clock(text) + "-" + clock(view.text(lane, end));
            } else if (HoursText.time(text) != null) {
                int next = nextInDay(lane, i);
                if (HoursText.time(view.text(lane, next)) != null) {
                    end = next;
                    text += "-" + view.text(lane, end);
                } else if (paired && HoursText.time(view.text(lane + 1, at)) != null) {
                    text += "-" + view.text(lane + 1, at);
                } else if (second && HoursText.time(view.text(lane - 1, at)) != null) {
                    continue;
                }
            } else if (text.contains(Sheet.STRUCK) && !parts.answers().hasCode(text)) {
                parts.remarks()
                        .warn(
                                Message.STRUCK_OUT,
                                view.place(lane, at),
                                Wording.excerpt(Struck.in(text).removed()));
                text = Struck.in(text).kept();
            }
            if (!text.isEmpty()) {
                Legend.Mark mark = parts.legend().within(around, parts.legend().mark(text, view, lane, at));
                for (int person : people) {
                    parts.entries().add(person, day.date(), last, mark, view, lane, at);
                }
            }
        }
    }

    /** {@code 900} gets its colon. {@code 9} may be on either clock, and stays as it is. */
    private static String clock(String time) {
        return time.matches("\\d{3,4}") ? String.valueOf(HoursText.looseTime(time)) : time;
    }

    /** The position of the lane's next filled cell in the same day and shift, or -1. */
    private int nextInDay(int lane, int index) {
        return IntStream.range(index + 1, days.size())
                .takeWhile(i -> days.get(i).date().equals(days.get(index).date())
                        && shifts.get(i).equals(shifts.get(index)))
                .map(i -> days.get(i).position())
                .filter(at -> !view.text(lane, at).isEmpty())
                .findFirst()
                .orElse(-1);
    }
}
