package dev.dutybot.importer.sheets.reading;

import java.util.Locale;

/** What a row or a column holds. */
public enum Role {
    DATES,
    /** The last day of each row, perhaps with its time. */
    ENDS,
    /** Names. */
    PEOPLE,
    /** The names of rotas or shifts. */
    ROTAS,
    /** What each person does, such as {@code D} or {@code vacation}. */
    MARKS,
    /** Hours, times of day or time zones. */
    HOURS,
    /** Telegram usernames. */
    HANDLES,
    /** Part of the table's frame, such as weekdays and the headings of columns. */
    HEADINGS,
    /** Left out. */
    IGNORE,
    /** Not known until the owner has answered. */
    UNCLEAR;

    /** The word in options and JSON. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
