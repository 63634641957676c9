package dev.dutybot.importer.sheets.days;

import dev.dutybot.importer.sheets.reading.Role;
import dev.dutybot.importer.sheets.reading.Table;
import dev.dutybot.importer.sheets.reading.View;
import dev.dutybot.importer.sheets.words.CalendarWords;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.table.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The days of a calendar: in the rows that its reading gives to dates, or else in the sheet's name. */
public final class CalendarCells {
    /** A cell of a wall calendar may have its day first and its names after that. */
    private static final Pattern DAY_FIRST =
            Pattern.compile("(?s)(\\d\\d?)(?:st|nd|rd|th|日|일)?[.:)]?\\s+(?:[-–—:] )?(\\D.*)");

    private CalendarCells() {}

    public static Axis days(Table table, DayLabels labels) {
        View view = table.view();
        List<Slot> slots = new ArrayList<>();
        int weekdayLine = -1;
        for (int line = view.firstLine(); line < view.endLine(); line++) {
            Role role = table.lane(line).role();
            if (role == Role.HEADINGS && weekdayCount(view, line) >= 3) {
                weekdayLine = line;
            }
            for (Slot slot : role == Role.DATES ? on(view, line, labels) : List.<Slot>of()) {
                int weekdays = slot.weekdays() != 0
                        ? slot.weekdays()
                        : CalendarWords.weekdaysInLine(view.text(weekdayLine, slot.position()));
                if (table.isOpen(slot.position()) || !slot.label().isBare()) {
                    slots.add(slot.with(null, weekdays));
                }
            }
        }
        DayLabel named = slots.isEmpty() ? inName(view.sheet(), labels) : null;
        if (named != null) {
            slots.add(Slot.of(-1, view.firstPosition(), named));
        }
        return new Axis(view, slots.isEmpty() ? 0 : Math.max(0, slots.get(0).line()), slots);
    }

    public static @Nullable DayLabel inName(Sheet sheet, DayLabels labels) {
        return labels.of(sheet.name().replace('_', '-'), sheet);
    }

    public static int weekdayCount(View view, int line) {
        return (int) view.positions()
                .mapToObj(at -> view.text(line, at))
                .filter(text -> CalendarWords.weekdaysInLine(text) != 0)
                .count();
    }

    /** The days in one row. */
    public static List<Slot> on(View view, int line, DayLabels labels) {
        List<Slot> slots = new ArrayList<>();
        for (int position = view.firstPosition(); position < view.endPosition(); position++) {
            String text = view.text(line, position);
            DayLabel label = labels.of(text, view.sheet());
            if (label == null && DayLabel.mayBe(text.substring(0, Math.min(text.length(), 40)))) {
                label = labels.of(head(text), view.sheet());
                label = label != null || text.length() > 200
                        ? label
                        : Titles.dates(text, view.sheet()).findFirst().orElse(null);
            }
            if (label != null) {
                slots.add(Slot.of(line, position, label));
            }
        }
        return slots;
    }

    private static String head(String text) {
        Matcher first = DAY_FIRST.matcher(text);
        return first.matches() ? first.group(1) : text.lines().findFirst().orElse("");
    }

    /** What a day's own cell has after its label. */
    public static String rest(String text, Sheet sheet, DayLabels labels) {
        if (labels.of(text, sheet) != null || labels.of(head(text), sheet) == null) {
            return "";
        }
        Matcher first = DAY_FIRST.matcher(text);
        return (first.matches() ? first.group(2) : text.substring(head(text).length())).strip();
    }
}
