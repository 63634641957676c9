package dev.dutybot.web.api;

import io.helidon.http.Method;

/** The API's description, put together from one file an area. */
public final class OpenApi implements Area {
    private static final List<String> FILES = List.of(
            "base", "sign-in", "me", "duties", "imports", "people", "keys", "audit", "feeds", "holidays");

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
