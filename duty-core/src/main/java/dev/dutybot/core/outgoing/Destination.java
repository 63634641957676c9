package dev.dutybot.core.outgoing;

import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * An address that gets a team's notices.
 *
 * @param secret signs what is sent; the Slack form has none
 * @param waiting how many notices are queued for it
 * @param failure the last one, until a notice gets through
 */
public record Destination(
        long id,
        Addresses.Address address,
        Format format,
        @Nullable String secret,
        int waiting,
        @Nullable Instant deliveredAt,
        @Nullable Failure failure) {

    public enum Format {
        JSON,
        SLACK;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }

        public static Format of(String code) {
            return valueOf(code.toUpperCase(Locale.ROOT));
        }
    }

    public record Failure(Instant at, String cause) {}

    @Override
    public String toString() {
        return "Destination[" + id + " " + address + "]";
    }
}
