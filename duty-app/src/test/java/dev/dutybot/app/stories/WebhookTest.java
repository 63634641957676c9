package dev.dutybot.app.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.serving.Server;
import dev.dutybot.app.settings.Settings;
import dev.dutybot.app.simulator.SimulatedUser;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebhookTest {
    @RegisterExtension
    final Story story = new Story("2027-01-11T10:00:00Z");

    private final SimulatedUser olga = story.olga;

    @ParameterizedTest
    @ValueSource(strings = {"", "/", "/telegram/webhook", "/telegram/webhook/"})
    void theAddressMayHaveTheRoutesPathOrNot(String path) throws IOException {
        useWebhook(path);
        story.ask(olga, "/now", "no roster yet");
        assertThat(story.telegram.webhookUrl()).contains(URI.create("https://duty.example/telegram/webhook"));
    }

    @Test
    void switchingEitherWayLosesNoUpdateAndRepeatsNone() throws Exception {
        story.ask(olga, "/now");
        story.stop();
        olga.says("/help");
        useWebhook("");
        story.reads(olga, "/settings");
        story.stop();
        olga.says("/now");
        story.settings.remove("WEBHOOK_URL");
        story.reads(olga, "no roster yet");
        assertThat(story.telegram.webhookUrl()).isEmpty();
        assertThat(post(story.server(), "any")).isEqualTo(404);
    }

    @Test
    void everyInstanceTakesUpdatesWithTheSameGeneratedSecret() throws Exception {
        useWebhook("");
        story.ask(olga, "/now");
        story.settings.put("HTTP_PORT", "0");
        Settings settings = Settings.load(story.settings, Path.of("target"));
        String secret = settings.telegram().webhookSecret().orElseThrow();
        assertThat(settings.secrets()).contains(secret);
        try (Server second = story.another()) {
            assertThat(post(second, "wrong")).isEqualTo(403);
            story.expectSilence();
            assertThat(post(second, secret)).isEqualTo(200);
            assertThat(post(story.server(), secret)).isEqualTo(200);
            story.reads(olga, "no roster yet");
        }
    }

    private void useWebhook(String path) throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            story.settings.put("HTTP_PORT", String.valueOf(free.getLocalPort()));
            story.telegram.routeWebhookTo(URI.create("http://127.0.0.1:" + free.getLocalPort()));
        }
        story.settings.put("WEBHOOK_URL", "https://duty.example" + path);
    }

    private static int post(Server server, String secret) throws IOException, InterruptedException {
        String update = """
                {"update_id": 77000, "message": {"message_id": 9, "text": "/now",
                 "from": {"id": 1, "first_name": "Olga"}, "chat": {"id": 1, "type": "private"}}}""";
        try (HttpClient client = HttpClient.newHttpClient()) {
            return client.send(
                            HttpRequest.newBuilder(
                                            URI.create("http://127.0.0.1:" + server.port() + "/telegram/webhook"))
                                    .header("X-Telegram-Bot-Api-Secret-Token", secret)
                                    .POST(HttpRequest.BodyPublishers.ofString(update))
                                    .build(),
                            HttpResponse.BodyHandlers.discarding())
                    .statusCode();
        }
    }
}
