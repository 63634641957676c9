package dev.dutybot.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebTest {
    private static final String HOST = "127.0.0.1";

    @ParameterizedTest
    @ValueSource(strings = {"GET", "HEAD"})
    void healthFollowsTheDatabase(String method) throws Exception {
        AtomicBoolean up = new AtomicBoolean(true);
        try (Web web = Web.start(HOST, 0, up::get)) {
            assertThat(status(web, method, "/health")).isEqualTo(200);
            up.set(false);
            assertThat(status(web, method, "/health")).isEqualTo(503);
        }
    }

    @Test
    void aPortIsTakenUntilItsServerStops() throws Exception {
        int port;
        try (Web first = Web.start(HOST, 0, () -> true)) {
            port = first.port();
            assertThat(status(first, "GET", "/nothing")).isEqualTo(404);
            assertThatThrownBy(() -> Web.start(HOST, port, () -> true))
                    .isInstanceOf(WebException.class)
                    .hasMessage("Port " + port + " on 127.0.0.1 is already in use. Set HTTP_PORT to another one.");
        }
        try (Web second = Web.start(HOST, port, () -> true)) {
            assertThat(status(second, "GET", "/health")).isEqualTo(200);
        }
    }

    @Test
    void namesABadHost() {
        assertThatThrownBy(() -> Web.start("[nonsense", 0, () -> true))
                .isInstanceOf(WebException.class)
                .hasMessageStartingWith("HTTP_HOST");
    }

    private static int status(Web web, String method, String path) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://" + HOST + ":" + web.port() + path))
                .method(method, HttpRequest.BodyPublishers.noBody())
                .build();
        try (HttpClient client = HttpClient.newHttpClient()) {
            return client.send(request, HttpResponse.BodyHandlers.discarding()).statusCode();
        }
    }
}
