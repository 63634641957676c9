package dev.dutybot.importer.sheets.days;

import dev.dutybot.importer.sheets.words.CalendarWords;
import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.MonthTitle;
import org.jspecify.annotations.Nullable;

/**
 * One day of a header or a list, or one more row or column of that day.
 *
 * @param line where its label is written; -1 when that is the sheet's name
 * @param title a month that is written beside it or just before it
 * @param weekdays what its own cell or a line of weekdays says of its label, as in {@link CalendarWords#weekdays}
 * @param shift how many days after its label it is, for a weekday that takes its date from another
 */
public record Slot(
        int line, int position, DayLabel label, @Nullable MonthTitle title, int weekdays, int shift, Origin origin) {
    /** Where a slot has its label from. */
    public enum Origin {
        WRITTEN,
        /** Its number was put right from its neighbours. */
        MENDED,
        /** It has none of its own, and continues the day before. */
        CONTINUED,
        /** A title names the week that it is in. */
        TITLE
    }

    public static Slot of(int line, int position, DayLabel label) {
        return new Slot(line, position, label, null, label.weekdays(), 0, Origin.WRITTEN);
    }

    public Slot continuedAt(int other) {
        return new Slot(line, other, label, null, weekdays, shift, Origin.CONTINUED);
    }

    public Slot with(@Nullable MonthTitle month, int days) {
        return new Slot(line, position, label, month, days, shift, origin);
    }

    public boolean isSameDay(Slot other) {
        return label.equals(other.label) && shift == other.shift;
    }
}
