package dev.dutybot.importer.sheets.reading;

import java.util.Locale;

/** Why a row or a column has its role. For one that is left out, it also settles whether that is worth a warning. */
public enum Reason {
    /** Its heading and its cells show it. */
    EVIDENT,
    /** The owner said so. */
    ANSWER,
    /** It continues the name in the column before, as a first name does after a last name. */
    NAME_PART,
    /** A title, or the name of a group. */
    TITLE,
    /** Counts and sums. */
    TOTALS,
    /** It explains the marks. */
    LEGEND,
    /** Says something of a person or a day that is no part of a roster, such as a position or a phone number. */
    DETAIL,
    /** Who signed, or when. It holds names by its nature. */
    SIGNATURE,
    /** Its cells are neither names nor marks. */
    NOTES,
    /** It has names or marks, but no day. */
    NO_DAY,
    /** It has marks, but no name. */
    NO_NAME,
    /** Its name is struck through. */
    STRUCK,
    /** A formula gave an error in it. */
    ERROR;

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
