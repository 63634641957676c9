package dev.dutybot.core.roster;

import dev.dutybot.core.schedule.Kind;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A span in which one person is really on duty, or away for a day.
 *
 * @param id stays the same when the shift changes hands or its handover moves
 * @param rota null for an absence
 * @param date the day of the plan that it belongs to
 * @param coverFor whom the plan names, when that is somebody else
 */
public record Shift(
        Id id,
        Kind kind,
        Person person,
        @Nullable Rota rota,
        LocalDate date,
        Instant start,
        Instant endExclusive,
        @Nullable Person coverFor) {

    public boolean contains(Instant instant) {
        return !instant.isBefore(start) && instant.isBefore(endExclusive);
    }

    /**
     * Names a shift.
     *
     * @param entry the id of its duty or absence
     * @param splitAt its start when covers cut the duty into parts and this is not the first; otherwise null
     */
    public record Id(long entry, @Nullable Instant splitAt) {
        private static final Pattern TEXT = Pattern.compile("(\\d{1,18})(?:-(\\d{1,12}))?");

        public static Optional<Id> parse(String text) {
            Matcher parts = TEXT.matcher(text);
            if (!parts.matches()) {
                return Optional.empty();
            }
            Instant splitAt = parts.group(2) == null ? null : Instant.ofEpochSecond(Long.parseLong(parts.group(2)));
            return Optional.of(new Id(Long.parseLong(parts.group(1)), splitAt));
        }

        @Override
        public String toString() {
            return splitAt == null ? String.valueOf(entry) : entry + "-" + splitAt.getEpochSecond();
        }
    }
}
