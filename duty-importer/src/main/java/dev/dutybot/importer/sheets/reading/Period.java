package dev.dutybot.importer.sheets.reading;

import java.util.Locale;

/** What a date stands for, unless its row gives an end. */
public enum Period {
    DAY,
    WEEK,
    /** The week that ends on it. */
    WEEK_ENDING,
    FORTNIGHT;

    /** The word in options and JSON. */
    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
