package dev.dutybot.telegram.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;

/** What Telegram says of the bot's set-up. Asking changes nothing there. */
public record BotStatus(BotApi api) {

    /** The address is empty in polling mode, and the error when the last delivery worked. */
    public record Hook(String url, int pending, String error) {}

    public enum Standing {
        MAY_PIN,
        MAY_NOT_PIN,
        OUT
    }

    public Hook hook() {
        JsonNode info = api.call(Call.stored("getwebhookinfo", "{}"));
        int pending = info.path("pending_update_count").asInt();
        return new Hook(
                info.path("url").asText(""),
                pending,
                pending == 0 ? "" : info.path("last_error_message").asText(""));
    }

    public Standing in(long chat) {
        try {
            JsonNode member = api.call(
                    Call.stored("getchatmember", "{\"chat_id\":" + chat + ",\"user_id\":" + api.botId() + "}"));
            if (Set.of("left", "kicked").contains(member.path("status").asText())) {
                return Standing.OUT;
            }
            return member.path("can_pin_messages").asBoolean() ? Standing.MAY_PIN : Standing.MAY_NOT_PIN;
        } catch (ApiFailure e) {
            if (e.kind() == ApiFailure.Kind.UNREACHABLE || e.kind() == ApiFailure.Kind.MIGRATED) {
                return Standing.OUT;
            }
            throw e;
        }
    }
}
