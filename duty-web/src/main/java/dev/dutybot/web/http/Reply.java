package dev.dutybot.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.web.json.JsonBody;
import io.helidon.http.Header;
import io.helidon.http.HeaderName;
import io.helidon.http.HeaderNames;
import io.helidon.http.HeaderValues;
import io.helidon.http.Method;
import io.helidon.http.Status;
import io.helidon.webserver.http.ServerResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A route's answer. Nothing may keep it, unless it sets a {@code Cache-Control} of its own. */
public final class Reply {
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final Header JSON = HeaderValues.createCached(HeaderNames.CONTENT_TYPE, "application/json");
    private static final Header NO_STORE = HeaderValues.createCached(HeaderNames.CACHE_CONTROL, "no-store");

    private final int status;
    private final List<Header> headers;
    private final byte[] body;

    private Reply(int status, List<Header> headers, byte[] body) {
        this.status = status;
        this.headers = headers;
        this.body = body;
    }

    public static Reply empty(int status) {
        return new Reply(status, List.of(), new byte[0]);
    }

    public static Reply of(String contentType, byte[] body) {
        return new Reply(200, List.of(HeaderValues.create(HeaderNames.CONTENT_TYPE, contentType)), body);
    }

    public static Reply json(byte[] body) {
        return new Reply(200, List.of(JSON), body);
    }

    public static Reply json(JsonNode body) {
        return json(body.toString().getBytes(UTF_8));
    }

    public static Reply json(JsonBody body) {
        return json(body.bytes());
    }

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public static <T> ArrayNode array(List<T> items, Function<T, JsonNode> each) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode();
        items.forEach(item -> array.add(each.apply(item)));
        return array;
    }

    /** An object that the command line prints too, ready for more fields. */
    public static ObjectNode object(JsonBody body) {
        try {
            return (ObjectNode) MAPPER.readTree(body.bytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Reply withStatus(int other) {
        return new Reply(other, headers, body);
    }

    public Reply with(HeaderName name, String value) {
        List<Header> more = new ArrayList<>(headers);
        more.add(HeaderValues.create(name, value));
        return new Reply(status, more, body);
    }

    int status() {
        return status;
    }

    void send(Method method, ServerResponse response) {
        response.status(Status.create(status)).header(NO_STORE);
        headers.forEach(response::header);
        if (body.length == 0 || method.equals(Method.HEAD)) {
            response.send();
        } else {
            response.send(body);
        }
    }
}
