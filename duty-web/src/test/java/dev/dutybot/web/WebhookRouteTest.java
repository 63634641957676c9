package dev.dutybot.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.core.StorageAway;
import dev.dutybot.core.messaging.UpdateSink;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class WebhookRouteTest {
    private final List<String> stored = new CopyOnWriteArrayList<>();

    @Test
    void onlyAnUpdateWithTheSecretAndOfAUsualSizeIsStored() throws Exception {
        try (Web web = serve(json -> json.startsWith("{") && stored.add(json))) {
            assertThat(post(web, "Other-Header", "s3cret", "{1}")).isEqualTo(403);
            assertThat(post(web, "s3cre", "{2}")).isEqualTo(403);
            assertThat(post(web, "s3cret", "")).isEqualTo(400);
            assertThat(post(web, "s3cret", "junk")).isEqualTo(400);
            assertThat(post(web, "s3cret", "{".repeat((1 << 20) + 1))).isEqualTo(413);
            assertThat(post(web, "s3cret", "{я}")).isEqualTo(200);
        }
        assertThat(stored).containsExactly("{я}");
    }

    @Test
    void telegramIsAskedToRepeatWhileTheDatabaseIsAway() throws Exception {
        try (Web web = serve(json -> {
            throw new StorageAway("no answer");
        })) {
            assertThat(post(web, "s3cret", "{}")).isEqualTo(503);
        }
    }

    private static Web serve(UpdateSink sink) {
        return Web.start("127.0.0.1", 0, () -> true, new WebhookRoute("s3cret", sink)::addTo);
    }

    private static int post(Web web, String secret, String body) throws IOException, InterruptedException {
        return post(web, "X-Telegram-Bot-Api-Secret-Token", secret, body);
    }

    private static int post(Web web, String header, String value, String body)
            throws IOException, InterruptedException {
        try (HttpClient client = HttpClient.newHttpClient()) {
            return client.send(
                            HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + web.port() + WebhookRoute.PATH))
                                    .header(header, value)
                                    .POST(HttpRequest.BodyPublishers.ofString(body))
                                    .build(),
                            HttpResponse.BodyHandlers.discarding())
                    .statusCode();
        }
    }
}
