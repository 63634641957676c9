package dev.dutybot.telegram.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import org.telegram.telegrambots.meta.api.methods.botapimethods.BotApiMethod;
import org.telegram.telegrambots.meta.exceptions.TelegramApiValidationException;

/** A Bot API call as plain JSON, the form in which it waits in the outbox across restarts and upgrades. */
public record Call(String method, ObjectNode body) {
    static final ObjectMapper JSON = new ObjectMapper();

    public static Call of(BotApiMethod<?> method) {
        try {
            method.validate();
        } catch (TelegramApiValidationException e) {
            throw new IllegalArgumentException(method.getMethod() + ": " + e.getMessage(), e);
        }
        ObjectNode body = JSON.valueToTree(method);
        body.remove("method");
        return new Call(method.getMethod().toLowerCase(Locale.ROOT), body);
    }

    public static Call stored(String method, String body) {
        return new Call(method, (ObjectNode) parse(body));
    }

    /** A missing node for a text that is not JSON. */
    public static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException e) {
            return JSON.missingNode();
        }
    }
}
