package dev.dutybot.core.schedule;

import java.util.Locale;

/** What a person does on a day. */
public enum Kind {
    /** On duty. */
    DUTY,
    /** At work or not, but not to be put on duty. */
    UNAVAILABLE,
    /** On vacation. */
    VACATION;

    /** {@return the word used in JSON and on the command line, such as {@code vacation}} */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }
}
