package dev.dutybot.telegram.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A call that did not succeed. Its message never holds the token. */
public final class ApiFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What the failure means for the caller. */
    public enum Kind {
        /** The network, a proxy or Telegram itself: the same call may work later. */
        TRANSIENT,
        TOO_MANY_REQUESTS,
        UNAUTHORIZED,
        CONFLICT,
        /** The group became a supergroup, with another id. */
        MIGRATED,
        /** The bot is blocked, removed, or has never been let into the chat. */
        UNREACHABLE,
        TOPIC_GONE,
        NOT_MODIFIED,
        MESSAGE_GONE,
        NO_RIGHT_TO_PIN,
        BAD_MARKUP,
        BAD_BUTTON,
        TOO_LONG,
        FILE_TOO_BIG,
        QUERY_TOO_OLD,
        /** Anything else that would be refused again. */
        REJECTED
    }

    private static final List<Map.Entry<String, Kind>> BY_TEXT = List.of(
            Map.entry("chat not found", Kind.UNREACHABLE),
            Map.entry("message thread not found", Kind.TOPIC_GONE),
            Map.entry("topic_closed", Kind.TOPIC_GONE),
            Map.entry("topic_deleted", Kind.TOPIC_GONE),
            Map.entry("message is not modified", Kind.NOT_MODIFIED),
            Map.entry("message to ", Kind.MESSAGE_GONE),
            Map.entry("message can't be edited", Kind.MESSAGE_GONE),
            Map.entry("not enough rights to manage pinned", Kind.NO_RIGHT_TO_PIN),
            Map.entry("can't parse entities", Kind.BAD_MARKUP),
            Map.entry("button", Kind.BAD_BUTTON),
            Map.entry("message is too long", Kind.TOO_LONG),
            Map.entry("file is too big", Kind.FILE_TOO_BIG),
            Map.entry("query is too old", Kind.QUERY_TOO_OLD));

    private final Kind kind;
    private final long parameter;

    ApiFailure(Kind kind, String message, long parameter) {
        super(message, null, false, false);
        this.kind = kind;
        this.parameter = parameter;
    }

    /** Reads an error answer. The body is missing when a proxy answered in its own words. */
    static ApiFailure of(int status, JsonNode body) {
        String description = body.path("description").asText("no description");
        String message = status + " " + description;
        JsonNode parameters = body.path("parameters");
        if (parameters.has("migrate_to_chat_id")) {
            return new ApiFailure(
                    Kind.MIGRATED,
                    message,
                    parameters.path("migrate_to_chat_id").asLong());
        }
        if (status == 429) {
            return new ApiFailure(
                    Kind.TOO_MANY_REQUESTS,
                    message,
                    parameters.path("retry_after").asLong(5));
        }
        return new ApiFailure(
                body.has("ok") ? kindOf(status, description.toLowerCase(Locale.ROOT)) : Kind.TRANSIENT, message, 0);
    }

    private static Kind kindOf(int status, String description) {
        return switch (status) {
            // Telegram answers 404 to a token of the wrong shape.
            case 401, 404 -> Kind.UNAUTHORIZED;
            case 403 -> Kind.UNREACHABLE;
            case 409 -> Kind.CONFLICT;
            case 400 ->
                BY_TEXT.stream()
                        .filter(it -> description.contains(it.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(Kind.REJECTED);
            default -> status >= 500 || status == 408 ? Kind.TRANSIENT : Kind.REJECTED;
        };
    }

    public Kind kind() {
        return kind;
    }

    /** Whether the same call would be refused again. */
    public boolean isFinal() {
        return switch (kind) {
            case TRANSIENT, TOO_MANY_REQUESTS, UNAUTHORIZED, CONFLICT -> false;
            default -> true;
        };
    }

    public boolean mentions(String text) {
        return String.valueOf(getMessage()).contains(text);
    }

    /** For {@link Kind#TOO_MANY_REQUESTS}. */
    public Duration retryAfter() {
        return Duration.ofSeconds(Math.max(1, parameter));
    }

    /** For {@link Kind#MIGRATED}. */
    public long newChat() {
        return parameter;
    }
}
