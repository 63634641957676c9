package dev.dutybot.app.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.telegram.telegrambots.meta.api.methods.updates.DeleteWebhook;
import org.telegram.telegrambots.meta.api.methods.updates.GetUpdates;
import org.telegram.telegrambots.meta.api.methods.updates.GetWebhookInfo;
import org.telegram.telegrambots.meta.api.methods.updates.SetWebhook;
import org.telegram.telegrambots.meta.api.objects.Update;
import org.telegram.telegrambots.meta.api.objects.WebhookInfo;

class UpdateDeliveryTest extends SimulatorFixture {
    @Test
    void anUpdateComesAgainUntilAHigherOffsetConfirmsIt() throws Exception {
        anna.says("one");
        anna.says("two");
        int first = call(GetUpdates.builder().limit(1).build()).getLast().getUpdateId();

        assertThat(texts(call(GetUpdates.builder().offset(first).build()))).containsExactly("one", "two");
        assertThat(texts(call(GetUpdates.builder().offset(first + 1).build()))).containsExactly("two");
        assertThat(telegram.updates().unconfirmed()).isEqualTo(1);
        pass(Duration.ofHours(25));
        assertThat(receive()).isEmpty();
    }

    @Test
    void aSecondPollEndsTheFirstAndWaitsForTheNextUpdate() throws Exception {
        GetUpdates poll = GetUpdates.builder().timeout(15).build();
        var polls = List.of(client.executeAsync(poll), client.executeAsync(poll));
        assertThat(telegram.refusals().take(PATIENCE).orElseThrow().description())
                .startsWith("Conflict: terminated by other getUpdates");

        anna.says("one");

        assertThat(polls)
                .map(answer -> answer.handle((updates, error) ->
                                error == null ? texts(updates).toString() : "refused")
                        .join())
                .containsExactlyInAnyOrder("[one]", "refused");
    }

    @Test
    void anOmittedListOfTypesKeepsTheLastOne() throws Exception {
        call(GetUpdates.builder().allowedUpdates(List.of("my_chat_member")).build());
        get("getUpdates");
        anna.says("unheard");
        anna.blocksBot();

        assertThat(receive()).singleElement().matches(Update::hasMyChatMember);
    }

    @Test
    void repeatedRawAndRenumberedUpdatesGetPastAnOldOffset() throws Exception {
        anna.says("one");
        int id = receive().getFirst().getUpdateId();
        GetUpdates next = GetUpdates.builder().offset(id + 1).build();

        telegram.updates().repeatLast();
        assertThat(call(next)).extracting(Update::getUpdateId).containsExactly(id);
        assertThat(call(next)).isEmpty();

        telegram.updates().renumberFrom(7);
        telegram.updates().sendRaw("{\"novelty\": {}}");
        assertThat(call(next)).extracting(Update::getUpdateId).containsExactly(7);
    }

    @Test
    void aWebhookIsRetriedAndLosesNothingWhenTheBotSwitches() throws Exception {
        BlockingQueue<String> posts = new LinkedBlockingQueue<>();
        AtomicInteger status = new AtomicInteger(500);
        HttpServer bot = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        bot.createContext("/hook", exchange -> {
            int answer = status.get();
            String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
            posts.add(exchange.getRequestHeaders().getFirst("X-Telegram-Bot-Api-Secret-Token") + " " + body);
            exchange.sendResponseHeaders(answer, -1);
            exchange.close();
        });
        bot.start();
        try {
            anna.says("before");
            telegram.routeWebhookTo(
                    URI.create("http://localhost:" + bot.getAddress().getPort()));
            client.execute(SetWebhook.builder()
                    .url("https://duty.example/hook")
                    .secretToken("s3cret")
                    .build());
            assertRefused(409, "while webhook is active", this::receive);
            String first = posts.poll(20, TimeUnit.SECONDS);
            assertThat(first).startsWith("s3cret {").contains("before").isEqualTo(posts.poll(20, TimeUnit.SECONDS));
            assertThat(call(new GetWebhookInfo()))
                    .extracting(WebhookInfo::getPendingUpdatesCount, WebhookInfo::getLastErrorMessage)
                    .containsExactly(1, "Wrong response from the webhook: 500");

            status.set(204);
            assertThat(telegram.updates().awaitConfirmed(PATIENCE)).isTrue();
            status.set(503);
            anna.says("after");
            call(DeleteWebhook.builder().build());

            assertThat(texts(receive())).containsExactly("after");
            assertThat(telegram.webhookUrl()).isEmpty();
        } finally {
            bot.stop(0);
        }
    }

    @Test
    void aWebhookWithNoRouteOrABadSecretIsRefused() throws Exception {
        assertThat(get("setWebhook?url=https://duty.invalid/hook").body()).contains("calls only loopback");
        assertThat(get("setWebhook?url=" + telegram.url() + "&secret_token=a+b").body())
                .contains("unallowed characters");
        assertThat(telegram.webhookUrl()).isEmpty();
    }

    private static List<String> texts(List<Update> updates) {
        return updates.stream().map(update -> update.getMessage().getText()).toList();
    }
}
