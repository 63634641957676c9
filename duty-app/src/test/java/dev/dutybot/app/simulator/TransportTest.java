package dev.dutybot.app.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.telegram.telegrambots.meta.api.methods.GetMe;

class TransportTest extends SimulatorFixture {
    @Test
    void argumentsComeInAQueryOrAFormAndMethodsInAnyCase() throws Exception {
        get("SENDMESSAGE?chat_id=" + anna.id() + "&text=%D1%8F+1");
        post("sendMessage", "application/x-www-form-urlencoded", "chat_id=" + anna.id() + "&text=a%26b");

        assertThat(telegram.actions().drain()).extracting(BotAction::text).containsExactly("я 1", "a&b");
        assertThat(post("sendMessage", "application/json", "{").statusCode()).isEqualTo(400);
        assertThat(get("sendPigeon").statusCode()).isEqualTo(404);
        assertThat(call(new GetMe()).getUserName()).isEqualTo(BotApiSimulator.BOT_USERNAME);
    }

    @Test
    void thePrefixAndTheTokenMustBothMatch() throws Exception {
        try (BotApiSimulator proxied = BotApiSimulator.start(TOKEN, clock, "/tgapi")) {
            assertThat(fetch(proxied.url() + "/bot" + TOKEN + "/getMe").statusCode())
                    .isEqualTo(200);
            assertThat(fetch(proxied.url().resolve("/") + "bot" + TOKEN + "/getMe")
                            .statusCode())
                    .isEqualTo(404);
            assertThat(fetch(proxied.url() + "/bot4242:wrong/getMe").body())
                    .isEqualTo("{\"ok\":false,\"error_code\":401,\"description\":\"Unauthorized\"}");
        }
    }

    @Test
    void aFaultHitsOnlyItsChatAndOnlySoManyTimes() throws Exception {
        telegram.user(2, "Boris").says("/start");
        telegram.failNext("sendMessage", Fault.tooManyRequests(7).times(2).inChat(2));
        telegram.failNext(
                "sendMessage", Fault.error(500, "Internal Server Error").inChat(2));

        send(anna.id(), "Unharmed");
        assertRefused(429, "retry after 7", () -> send(2, "Lost"));
        assertThat(telegram.pendingFaults()).isEqualTo(2);
        assertRefused(429, "retry after 7", () -> send(2, "Lost"));
        assertRefused(500, "Internal Server Error", () -> send(2, "Lost"));
        send(2, "Through");

        assertThat(telegram.actions().drain()).extracting(BotAction::text).containsExactly("Unharmed", "Through");
        assertThat(telegram.refusals().drain()).hasSize(3).allMatch(RefusedCall::injected);
    }

    @Test
    void aProxyAnswersInHtml() throws Exception {
        telegram.failNext("getMe", Fault.badGateway());
        var answer = get("getMe");

        assertThat(answer.statusCode()).isEqualTo(502);
        assertThat(answer.body()).startsWith("<html>");
    }

    @Test
    void aDroppedConnectionMayHideASuccess() {
        telegram.failNext("sendMessage", Fault.droppedConnection());
        telegram.failNext("sendMessage", Fault.droppedConnection().afterEffect());

        assertThatThrownBy(() -> send(anna.id(), "Lost")).hasCauseInstanceOf(IOException.class);
        assertThatThrownBy(() -> send(anna.id(), "Arrived")).hasCauseInstanceOf(IOException.class);

        assertThat(telegram.actions().drain()).extracting(BotAction::text).containsExactly("Arrived");
    }

    @Test
    void aHungCallDelaysNoOther() throws Exception {
        telegram.failNext("getMe", Fault.hang(Duration.ofHours(1)));
        var hung = client.executeAsync(new GetMe());
        assertThat(telegram.refusals().take(PATIENCE)).isPresent();

        send(anna.id(), "Meanwhile");

        assertThat(hung).isNotDone();
    }

    @Test
    void peopleAndTheBotCanAllActAtOnce() throws Exception {
        List<Callable<Integer>> writers = Collections.nCopies(40, () -> {
            anna.says("Ping");
            return send(anna.id(), "Pong").getMessageId();
        });
        List<Integer> ids;
        try (ExecutorService threads = Executors.newFixedThreadPool(8)) {
            ids = threads.invokeAll(writers).stream()
                    .map(Future::resultNow)
                    .sorted()
                    .toList();
        }

        assertThat(telegram.actions().drain())
                .extracting(action -> action.message().id())
                .isEqualTo(ids)
                .doesNotHaveDuplicates();
        assertThat(receive())
                .extracting(update -> update.getMessage().getMessageId())
                .hasSize(40)
                .isSorted();
    }
}
