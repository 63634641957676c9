package dev.dutybot.importer.sheets.layout;

import dev.dutybot.importer.sheets.words.DayLabel;
import dev.dutybot.importer.sheets.words.MonthTitle;
import org.jspecify.annotations.Nullable;

/**
 * One day of a header or a list.
 *
 * @param title a month that is written beside it or just before it
 * @param weekdays what its own cell or a line of weekdays says, as in {@link CalendarWords#weekdays}
 * @param mended whether its number was put right from its neighbours
 */
public record Slot(int position, DayLabel label, @Nullable MonthTitle title, int weekdays, boolean mended) {}
