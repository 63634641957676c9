package dev.dutybot.core.schedule;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that a file leaves open. An answer goes back through {@link ReadOptions#answer}.
 *
 * @param option the reading option that settles it, as on the command line; see {@link ReadOptions#answer}
 * @param subject what stands before the equals sign in an answer: the mark for {@code code}, the name as written for
 *     {@code name}, the row or column for {@code role}; otherwise null
 * @param message the question for people, in the language of the {@link ReadOptions}
 * @param at where it first comes up, or null
 * @param choices the usual answers; none when the answer must be typed, as a name is
 * @param suggestion the value of the likeliest choice, or null when none stands out
 */
public record Question(
        String option,
        @Nullable String subject,
        String message,
        @Nullable String at,
        List<Choice> choices,
        @Nullable String suggestion)
        implements Serializable {

    /**
     * One possible answer.
     *
     * @param value the option's whole value, such as {@code B=duty} or {@code dmy}
     * @param label a few words for a button
     */
    public record Choice(String value, String label) implements Serializable {}

    /** Takes an unmodifiable copy. */
    public Question {
        choices = List.copyOf(choices);
    }
}
