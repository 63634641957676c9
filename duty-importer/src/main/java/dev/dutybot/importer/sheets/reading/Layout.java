package dev.dutybot.importer.sheets.reading;

import java.util.Locale;

/** How a table ties a person to a day. */
public enum Layout {
    /** A line for each person, with marks under the days. */
    GRID,
    /** A line for each rota, with names under the days. */
    DAY_LIST,
    /** Days anywhere: a cell of names belongs to the nearest date above it, or else to its sheet's name. */
    CALENDAR;

    /** The word in options and JSON. */
    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
