package dev.dutybot.app.demo;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dutybot.app.stories.Story;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DemoTest {
    @RegisterExtension
    final Story story = new Story("2027-01-11T12:00:00Z");

    private final HttpClient http = HttpClient.newHttpClient();

    private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    private static HttpRequest.Builder control(Demo demo, String path) {
        return HttpRequest.newBuilder(URI.create(demo.link() + "/" + path)).header("X-Demo", "1");
    }

    private void post(Demo demo, String path, String body) throws Exception {
        assertThat(send(control(demo, path).POST(HttpRequest.BodyPublishers.ofString(body)))
                        .statusCode())
                .isEqualTo(200);
    }

    private JsonNode seat(Demo demo, String seat) throws Exception {
        return new ObjectMapper()
                .readTree(send(control(demo, "state")).body())
                .path("seats")
                .path(seat);
    }

    private JsonNode awaitMessage(Demo demo, String seat, String part) throws Exception {
        for (int tries = 0; tries < 600; tries++) {
            for (JsonNode message : seat(demo, seat).path("messages")) {
                if (message.path("text").asText().contains(part)) {
                    return message;
                }
            }
            Thread.sleep(50);
        }
        throw new AssertionError("No message with " + part + " in " + seat(demo, seat));
    }

    @Test
    void aVisitorImportsAFileJumpsToAHandoverAndOpensTheMiniApp() throws Exception {
        try (Demo demo = new Demo(0, ZoneId.of("Europe/Berlin"), Instant.parse("2027-01-11T12:00:00Z"))) {
            assertThat(send(HttpRequest.newBuilder(demo.link())).body()).contains("Duty demo");
            awaitMessage(demo, "group", "On duty: Anna Orlova");

            post(demo, "admin/sample", "");
            JsonNode question = awaitMessage(demo, "admin", "When does a shift change hands?");
            post(
                    demo,
                    "admin/press/" + question.path("id"),
                    question.at("/buttons/0/0/value").asText());
            awaitMessage(demo, "admin", "Imported");
            post(demo, "member/say", "/import");
            awaitMessage(demo, "member", "Only an admin");

            post(demo, "jump", "");
            awaitMessage(demo, "group", "On duty: Ben Carter");
            String launch = seat(demo, "member").path("launch").asText();
            String now = send(HttpRequest.newBuilder(demo.link().resolve("/api/now"))
                            .header("Authorization", "tma " + launch))
                    .body();
            assertThat(new ObjectMapper().readTree(now).at("/on_duty/0/person").asText())
                    .isEqualTo("Ben Carter");

            assertThat(send(HttpRequest.newBuilder(URI.create(demo.link() + "/state")))
                            .statusCode())
                    .isEqualTo(403);
        }
    }

    @Test
    void serveHasNoneOfIt() throws Exception {
        for (String path : List.of("/demo", "/demo/state", "/demo/admin/file/1")) {
            URI address = URI.create("http://127.0.0.1:" + story.server().port() + path);
            assertThat(send(HttpRequest.newBuilder(address).header("X-Demo", "1"))
                            .statusCode())
                    .isEqualTo(404);
        }
    }
}
