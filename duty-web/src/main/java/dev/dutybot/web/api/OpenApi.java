package dev.dutybot.web.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.web.http.Area;
import dev.dutybot.web.http.Endpoints;
import dev.dutybot.web.http.Reply;
import io.helidon.http.Method;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The API's description, put together from one file an area. */
public final class OpenApi implements Area {
    private static final List<String> FILES = List.of(
            "base",
            "sign-in",
            "me",
            "duties",
            "swaps",
            "time-off",
            "imports",
            "plans",
            "export",
            "archive",
            "metrics",
            "people",
            "keys",
            "addresses",
            "stats",
            "audit",
            "operator",
            "feeds",
            "holidays");

    @Override
    public void addTo(Endpoints routes) {
        ObjectMapper json = new ObjectMapper();
        ObjectNode document = json.createObjectNode();
        for (String name : FILES) {
            try (InputStream file = requireNonNull(OpenApi.class.getResourceAsStream("openapi/" + name + ".json"))) {
                json.readerForUpdating(document).readValue(file);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        Reply reply = Reply.json(document);
        routes.open(Method.GET, "/api/openapi.json", call -> reply);
    }
}
