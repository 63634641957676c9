package dev.dutybot.app.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import dev.dutybot.app.stories.Story;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;

/** The OpenAPI document, as the server gives it. */
final class Description {
    private static final JsonSchemaFactory SCHEMAS = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);
    private static final Map<String, String> SAMPLES = Map.of("from", "2025-02-03", "to", "2025-02-09");
    private static Description fetched;

    private final JsonNode document;
    private final Map<JsonNode, JsonSchema> compiled = new ConcurrentHashMap<>();

    record Operation(String method, String path, JsonNode text) {
        String role() {
            return text.path("x-role").asText();
        }

        boolean matches(String verb, String target) {
            return method.equals(verb) && target.split("\\?", 2)[0].matches(path.replaceAll("\\{\\w+}", "[^/]+"));
        }

        @Override
        public String toString() {
            return method + " " + path + " " + role();
        }
    }

    private Description(JsonNode document) {
        this.document = document;
    }

    static synchronized Description of(Story story) {
        if (fetched == null) {
            fetched = new Description(Client.anonymous(story)
                    .unchecked("GET", "/api/openapi.json", new byte[0])
                    .ok());
        }
        return fetched;
    }

    List<Operation> operations() {
        return document.path("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(it -> new Operation(it.getKey().toUpperCase(Locale.ROOT), path.getKey(), it.getValue())))
                .toList();
    }

    JsonNode resolved(JsonNode node) {
        return node.has("$ref") ? document.at(node.path("$ref").asText().substring(1)) : node;
    }

    void check(String method, String target, Client.Answer answer) {
        Operation operation = operations().stream()
                .filter(it -> it.matches(method, target))
                .findFirst()
                .orElseThrow(() -> new AssertionError(method + " " + target + " is not described"));
        JsonNode responses = operation.text().path("responses");
        String status = String.valueOf(answer.status());
        assertThat(responses.has(status) || answer.status() >= 400)
                .as("%s describes %s", operation, status)
                .isTrue();
        JsonNode content = resolved(responses.path(responses.has(status) ? status : "default"))
                .path("content");
        if (content.isMissingNode()) {
            assertThat(answer.body()).isEmpty();
            return;
        }
        String type = answer.header("Content-Type").split(";", 2)[0];
        assertThat(content.has(type))
                .as("%s describes %s for %s", operation, type, status)
                .isTrue();
        if (type.equals("application/json")) {
            assertThat(compiled.computeIfAbsent(content.path(type).path("schema"), this::compile)
                            .validate(answer.json()))
                    .as("%s answered %s", operation, answer.body())
                    .isEmpty();
        }
    }

    /** Calls the route with what the document says is required. */
    Client.Answer tryOut(Client client, Operation route, String id, String query) {
        StringJoiner parameters = new StringJoiner("&").add(query);
        route.text()
                .path("parameters")
                .valueStream()
                .map(this::resolved)
                .filter(it -> it.path("required").asBoolean()
                        && it.path("in").asText().equals("query"))
                .map(it -> it.path("name").asText())
                .forEach(name -> parameters.add(name + "=" + SAMPLES.getOrDefault(name, "1")));
        JsonNode schema = resolved(route.text().at("/requestBody/content/application~1json/schema"));
        ObjectNode body = Client.JSON.createObjectNode();
        for (JsonNode name : schema.path("required")) {
            JsonNode field = schema.path("properties").path(name.asText());
            if (field.path("type").asText().equals("integer")) {
                body.put(name.asText(), 2);
            } else {
                body.put(name.asText(), field.at("/enum/0").asText("Sample"));
            }
        }
        return client.send(
                route.method(),
                route.path().replace("{slug}", "other").replaceAll("\\{\\w+}", id) + "?" + parameters,
                schema.isMissingNode() ? "" : body.toString());
    }

    /** The components go along, so that references into them resolve. */
    private JsonSchema compile(JsonNode schema) {
        ObjectNode whole = schema.deepCopy();
        whole.set("$defs", document.at("/components/schemas"));
        return SCHEMAS.getSchema(
                whole.toString().replace("#/components/schemas/", "#/$defs/"),
                SchemaValidatorsConfig.builder()
                        .formatAssertionsEnabled(true)
                        .locale(Locale.ENGLISH)
                        .build());
    }
}
