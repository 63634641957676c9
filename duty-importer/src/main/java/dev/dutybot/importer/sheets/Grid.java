package dev.dutybot.importer.sheets;

import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Meaning;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Wording;
import dev.dutybot.importer.sheets.layout.Block;
import dev.dutybot.importer.sheets.layout.View;
import dev.dutybot.importer.sheets.words.Activity;
import dev.dutybot.importer.sheets.words.Heading;
import dev.dutybot.importer.sheets.words.HoursText;
import dev.dutybot.importer.sheets.words.Mention;
import dev.dutybot.importer.sheets.words.MonthTitle;
import dev.dutybot.importer.sheets.words.PlainWords;
import dev.dutybot.importer.table.Sheet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table with a lane for each person, and tells people from section titles, totals and what is written below. */
final class Grid {
    private static final Pattern GROUP =
            Pattern.compile("(?iU)\\b(?:team|department|group|отдел|отделение|группа|бригада|команда|abteilung)\\b");

    private final DatedBlock table;
    private final @Nullable DayParts parts;
    private final @Nullable ShiftRows shifts;
    private final boolean timed;
    private final Block block;
    private final View view;
    private final Plan plan;
    private final Legend legend;
    private final Remarks remarks;
    private final Set<String> seen = new HashSet<>();
    private final List<Integer> nameAt;
    private final int handleAt;
    private final int numberAt;
    private boolean afterGap;
    private boolean belowTable;

    Grid(DatedBlock table, Plan plan, Legend legend, Remarks remarks) {
        this.parts = DayParts.of(table.block()).orElse(null);
        this.table = parts == null ? table : parts.firstColumns(table);
        this.shifts = ShiftRows.of(table.block()).orElse(null);
        this.timed = parts != null && parts.areTimes();
        this.block = table.block();
        this.view = block.view();
        this.plan = plan;
        this.legend = legend;
        this.remarks = remarks;
        int start = block.axis().first().position();
        this.nameAt = NameCells.around(
                block.headingAt(), position -> position < start ? block.corner(position) : Heading.OTHER);
        this.handleAt = headed(Heading.HANDLE);
        this.numberAt = headed(Heading.NUMBER);
    }

    private int headed(Heading heading) {
        return IntStream.range(0, view.turned() ? 0 : block.axis().first().position())
                .filter(position -> block.corner(position) == heading)
                .findFirst()
                .orElse(-1);
    }

    void read() {
        List<LocalDate> lasts = Spans.of(table, DatedBlock.Day::until, remarks);
        plan.cover(table, lasts, shifts == null);
        int lastMarked = -1;
        for (int i = block.lanes().size() - 1; i >= 0 && lastMarked < 0; i--) {
            lastMarked =
                    cells(block.lanes().get(i)).isEmpty() ? -1 : block.lanes().get(i);
        }
        List<Integer> people = new ArrayList<>();
        for (int lane : block.lanes()) {
            String name = NameCells.join(nameAt, position -> view.text(lane, position));
            List<String> cells = cells(lane);
            boolean aboutDays = (parts != null && lane == parts.line()) || (shifts != null && lane == shifts.line());
            if (!aboutDays && isPerson(lane, name, cells, lane < lastMarked)) {
                afterGap = false;
                people.add(lane);
                readPerson(lane, name, lasts);
            }
        }
        checkBetweenDays(people);
        if (shifts != null) {
            shifts.firstUnread()
                    .ifPresent(slot ->
                            remarks.warn(Message.TIMES_NOT_READ, block.axis().place(slot)));
        }
    }

    private IntStream positions() {
        return block.axis().slots().stream()
                .filter(slot -> parts == null
                        || view.text(parts.line(), slot.position())
                                .equals(parts.headings().get(0)))
                .flatMapToInt(slot -> positions(slot.position()));
    }

    /** All that a day has, from its first. */
    private IntStream positions(int first) {
        return shifts != null
                ? shifts.from(first)
                : IntStream.range(
                        first, first + (parts == null ? 1 : parts.headings().size()));
    }

    private List<String> cells(int lane) {
        return parts == null && shifts == null
                ? block.axis().across(lane)
                : positions()
                        .mapToObj(at -> view.text(lane, at))
                        .filter(text -> !text.isEmpty())
                        .toList();
    }

    private boolean isPerson(int lane, String name, List<String> cells, boolean marksFollow) {
        if (name.isEmpty()) {
            afterGap |= cells.isEmpty() && !seen.isEmpty();
            return skip(lane, cells.isEmpty() || isMonthTitle(cells.get(0)) ? "" : cells.get(0));
        }
        if (name.startsWith(Sheet.STRUCK)) {
            remarks.warn(Message.STRUCK_OUT, block.headingPlace(lane), Wording.excerpt(name.replace(Sheet.STRUCK, "")));
            return false;
        }
        if (!belowTable
                && !cells.isEmpty()
                && !cells.get(0).equals(name)
                && !afterGap
                && PlainWords.read(cells.get(0)).isPresent()) {
            return true;
        }
        Heading heading = Heading.of(name);
        boolean banner = !cells.isEmpty() && cells.get(0).equals(name);
        if (banner || heading == Heading.TOTAL || heading.isName() || heading.isDate()) {
            return false;
        }
        if (isAboutTheDays(name, heading, cells)) {
            return skip(lane, name);
        }
        boolean explains = legend.hasSeen(name) || (cells.isEmpty() && name.matches("(?s).{1,6}?( [-–—]|=).+"));
        if (heading == Heading.LEGEND
                || (explains
                        && !seen.isEmpty()
                        && (afterGap
                                || !cells.isEmpty()
                                || !block.corner(block.headingAt()).isName()
                                || name.contains(" ")))) {
            belowTable = !seen.isEmpty();
            return false;
        }
        if (cells.isEmpty()) {
            if (belowTable || (isMonthTitle(name) && !marksFollow) || (afterGap && seen.contains(Names.key(name)))) {
                return false;
            }
            boolean numbered = numberAt >= 0 && view.text(lane, numberAt).matches("\\d+\\.?");
            boolean bare = block.axis().line() == 0 && block.axis().first().position() == 1 && !afterGap;
            return numbered
                    || bare
                    || (numberAt < 0 && Mention.mayBeName(name) && (!afterGap || marksFollow))
                    || skip(lane, name);
        }
        // A second block of the same names holds their totals, and a line to sign on has a name among the days.
        boolean totals =
                afterGap && seen.contains(Names.key(name)) && cells.stream().allMatch(Grid::isNumber);
        boolean foreign = afterGap
                && cells.size() <= 2
                && cells.stream()
                        .noneMatch(
                                text -> legend.hasSeen(text) || text.length() <= 3 || PlainWords.looksLikeMark(text));
        belowTable |= totals;
        return !(belowTable || foreign) || skip(lane, name);
    }

    /** A row of notes, a head count, or the name of a group over its people. */
    private boolean isAboutTheDays(String name, Heading heading, List<String> cells) {
        if (cells.isEmpty()) {
            return GROUP.matcher(name).find();
        }
        return (heading == Heading.ASIDE
                        && !name.contains(" ")
                        && cells.stream().noneMatch(legend::hasSeen))
                || (PlainWords.meaning(name).isPresent() && cells.stream().allMatch(Grid::isNumber));
    }

    private static boolean isNumber(String text) {
        return text.matches("[-+]?[\\d.,:]+");
    }

    private static boolean isMonthTitle(String text) {
        return MonthTitle.alone(text).isPresent()
                || MonthTitle.in(text).stream().anyMatch(title -> title.year() != 0);
    }

    /** Always false; an empty text is skipped in silence. */
    private boolean skip(int lane, String text) {
        if (!text.isEmpty()) {
            remarks.warn(
                    view.turned() ? Message.SKIPPED_COLUMN : Message.SKIPPED_ROW,
                    block.headingPlace(lane),
                    Wording.excerpt(text));
        }
        return false;
    }

    private void readPerson(int lane, String name, List<LocalDate> lasts) {
        Mention mention = Mention.one(name);
        String handle = view.text(lane, handleAt).replace("@", "");
        int person = plan.person(
                mention.name(),
                handle.matches("[A-Za-z]\\w{2,31}") ? handle : mention.handle(),
                block.headingPlace(lane));
        seen.add(Names.key(name));
        if (!view.turned() && view.sheet().isHidden(lane)) {
            remarks.warn(Message.HIDDEN_ROW, block.headingPlace(lane), Wording.excerpt(name));
        }
        for (int i = 0; i < lasts.size(); i++) {
            DatedBlock.Day day = table.days().get(i);
            int first = day.slot().position();
            int end = first
                    + (timed || (parts == null && shifts == null)
                            ? 1
                            : (int) positions(first).count());
            for (int at = first; at < end; at++) {
                String text = timed ? hours(lane, at) : view.text(lane, at);
                if (!text.isEmpty()) {
                    Legend.Mark mark = inShift(legend.mark(text, view, lane, at), at);
                    plan.add(person, day.date(), lasts.get(i), mark, view, lane, at);
                }
            }
        }
    }

    /** Gives a duty the rota or the hours that its row or column stands for. */
    private Legend.Mark inShift(Legend.Mark mark, int position) {
        Activity shift = null;
        if (shifts != null) {
            shift = shifts.shiftAt(position).orElse(null);
        } else if (parts != null && !timed) {
            shift = new Activity(new Meaning(Kind.DUTY, Names.tidy(view.text(parts.line(), position))), null);
        }
        return shift == null ? mark : legend.within(legend.mark(shift), mark);
    }

    /** A word such as "off" may stand in either column, or in both. */
    private String hours(int lane, int position) {
        return Stream.of(view.text(lane, position), view.text(lane, position + 1))
                .filter(text -> !text.isEmpty())
                .reduce((start, end) -> start.equals(end) && HoursText.time(start) == null ? start : start + "-" + end)
                .orElse("");
    }

    /** Marks under something that is not a day would be lost. */
    private void checkBetweenDays(List<Integer> people) {
        Set<Integer> days = positions().boxed().collect(Collectors.toSet());
        int end = view.turned() ? block.axis().last().position() : view.length() - 1;
        for (int position = block.axis().first().position(); position <= end; position++) {
            int at = position;
            String heading = view.text(block.axis().line(), position);
            boolean inside = position < block.axis().last().position();
            if (days.contains(position) || !(inside || DayList.isBrokenDate(heading))) {
                continue;
            }
            Optional<String> lost = people.stream()
                    .map(lane -> view.text(lane, at))
                    .filter(text -> !text.isEmpty() && !text.equals(heading))
                    .findFirst();
            if (lost.isPresent()) {
                Place place = view.place(block.axis().line(), position);
                if (DayList.isBrokenDate(heading)) {
                    remarks.problem(Message.NO_SUCH_DAY, place, Wording.excerpt(heading));
                } else if (Heading.of(heading) != Heading.TOTAL) {
                    remarks.warn(
                            view.turned() ? Message.SKIPPED_ROW : Message.SKIPPED_COLUMN,
                            place,
                            Wording.excerpt(heading.isEmpty() ? lost.get() : heading));
                }
            }
        }
    }
}
