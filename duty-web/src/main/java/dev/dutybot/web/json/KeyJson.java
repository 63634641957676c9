package dev.dutybot.web.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.dutybot.core.signin.ApiKeys;
import dev.dutybot.core.signin.Keys;
import java.io.IOException;

/** API keys. */
public final class KeyJson {
    private KeyJson() {}

    public static JsonBody key(Keys.Key key) {
        return json -> {
            json.writeStartObject();
            fields(json, key);
            json.writeEndObject();
        };
    }

    public static JsonBody created(ApiKeys.Created created) {
        return json -> {
            json.writeStartObject();
            fields(json, created.key());
            json.writeStringField("key", created.secret());
            json.writeEndObject();
        };
    }

    private static void fields(JsonGenerator json, Keys.Key key) throws IOException {
        json.writeNumberField("id", key.id());
        json.writeStringField("name", key.name());
        json.writeStringField("role", key.role().code());
        json.writeStringField("created_at", key.createdAt().toString());
    }
}
