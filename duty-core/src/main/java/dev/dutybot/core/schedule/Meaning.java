package dev.dutybot.core.schedule;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a mark in a cell stands for.
 *
 * @param kind the entry that it makes, or null when the mark is ignored
 * @param rota for a duty, its rota; null for the default one
 */
public record Meaning(@Nullable Kind kind, @Nullable String rota) {
    /** A duty in the default rota. */
    public static final Meaning DUTY = new Meaning(Kind.DUTY, null);
    /** A day of not being available. */
    public static final Meaning UNAVAILABLE = new Meaning(Kind.UNAVAILABLE, null);
    /** A day of vacation. */
    public static final Meaning VACATION = new Meaning(Kind.VACATION, null);
    /** No entry. */
    public static final Meaning IGNORE = new Meaning(null, null);

    /**
     * {@return the meaning that the text names}
     *
     * @param text {@code duty}, {@code duty:ROTA}, {@code unavailable}, {@code vacation} or {@code ignore}
     * @throws IllegalArgumentException for any other text
     */
    public static Meaning parse(String text) {
        String[] parts = text.split(":", 2);
        String word = parts[0].strip().toLowerCase(Locale.ROOT);
        if (parts.length == 2 && word.equals("duty") && !Names.tidy(parts[1]).isEmpty()) {
            return new Meaning(Kind.DUTY, Names.tidy(parts[1]));
        }
        return Stream.of(DUTY, UNAVAILABLE, VACATION, IGNORE)
                .filter(meaning -> parts.length == 1 && meaning.toString().equals(word))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "'" + text + "' is not one of duty, duty:ROTA, unavailable, vacation or ignore"));
    }

    /** {@return the text that {@link #parse} reads} */
    @Override
    public String toString() {
        if (kind == null) {
            return "ignore";
        }
        return rota == null ? kind.code() : kind.code() + ":" + rota;
    }
}
