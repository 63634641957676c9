package dev.dutybot.web.http;

import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A JSON body, read as types. A wrong field is a 400 that names it. */
public final class Fields {
    static final int MAX_BYTES = 16 * 1024;

    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private final JsonNode body;

    private Fields(JsonNode body) {
        this.body = body;
    }

    static Fields parse(byte[] bytes, Set<String> allowed) {
        JsonNode body;
        try {
            body = JSON.readTree(bytes);
        } catch (IOException e) {
            throw notAnObject();
        }
        if (!body.isObject()) {
            throw notAnObject();
        }
        for (Map.Entry<String, JsonNode> field : body.properties()) {
            if (!allowed.contains(field.getKey())) {
                throw HttpFailure.badParameter(field.getKey(), "is not a field of this body");
            }
        }
        return new Fields(body);
    }

    /** Whether it is there, and not null. */
    public boolean has(String name) {
        return body.hasNonNull(name);
    }

    public String text(String name) {
        JsonNode value = body.path(name);
        if (!value.isTextual() || value.asText().indexOf('\0') >= 0) {
            throw HttpFailure.badParameter(name, "must be a text");
        }
        return value.asText();
    }

    public List<String> texts(String name) {
        JsonNode value = body.path(name);
        if (!value.isArray() || !value.valueStream().allMatch(JsonNode::isTextual)) {
            throw HttpFailure.badParameter(name, "must be a list of texts");
        }
        return value.valueStream().map(JsonNode::asText).toList();
    }

    public boolean flag(String name) {
        if (!body.path(name).isBoolean()) {
            throw HttpFailure.badParameter(name, "must be true or false");
        }
        return body.path(name).asBoolean();
    }

    public String oneOf(String name, String... choices) {
        String value = body.path(name).asText();
        if (!List.of(choices).contains(value)) {
            throw HttpFailure.badParameter(name, "must be one of " + String.join(", ", choices));
        }
        return value;
    }

    public LocalDate day(String name) {
        return Query.parse(name, text(name), "a date such as 2025-02-03", LocalDate::parse);
    }

    public Instant instant(String name) {
        return Query.parse(name, text(name), "an instant such as 2025-02-03T06:00:00Z", OffsetDateTime::parse)
                .toInstant();
    }

    public long number(String name) {
        JsonNode value = body.path(name);
        if (!value.isIntegralNumber() || !value.canConvertToLong()) {
            throw HttpFailure.badParameter(name, "must be a whole number");
        }
        return value.asLong();
    }

    private static HttpFailure notAnObject() {
        return HttpFailure.of(400, "bad_body", "The body must be one JSON object, with each field once.");
    }
}
