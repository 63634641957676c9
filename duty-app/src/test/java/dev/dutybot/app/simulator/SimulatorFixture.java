package dev.dutybot.app.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.Serializable;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import okhttp3.OkHttpClient;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.telegram.telegrambots.client.okhttp.OkHttpTelegramClient;
import org.telegram.telegrambots.meta.TelegramUrl;
import org.telegram.telegrambots.meta.api.methods.botapimethods.BotApiMethod;
import org.telegram.telegrambots.meta.api.methods.send.SendMessage;
import org.telegram.telegrambots.meta.api.methods.updates.GetUpdates;
import org.telegram.telegrambots.meta.api.objects.Update;
import org.telegram.telegrambots.meta.api.objects.message.Message;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.InlineKeyboardMarkup;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.ReplyKeyboard;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.buttons.InlineKeyboardButton;
import org.telegram.telegrambots.meta.api.objects.replykeyboard.buttons.InlineKeyboardRow;
import org.telegram.telegrambots.meta.exceptions.TelegramApiException;
import org.telegram.telegrambots.meta.exceptions.TelegramApiRequestException;

/** A simulator on a clock that stands still, the real client pointed at it, and one user who has started the bot. */
abstract class SimulatorFixture {
    static final String TOKEN = "4242:sample-secret";
    static final Duration PATIENCE = Duration.ofSeconds(20);

    private static final OkHttpClient OK_HTTP = new OkHttpClient.Builder()
            .retryOnConnectionFailure(false)
            .readTimeout(PATIENCE)
            .build();
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final AtomicReference<Instant> now = new AtomicReference<>(Instant.parse("2025-02-03T06:00:00Z"));
    final Clock clock = ((InstantSource) now::get).withZone(ZoneOffset.UTC);
    final BotApiSimulator telegram = BotApiSimulator.start(TOKEN, clock);
    final OkHttpTelegramClient client = new OkHttpTelegramClient(
            OK_HTTP, TOKEN, new TelegramUrl("http", "127.0.0.1", telegram.url().getPort(), false));
    final SimulatedUser anna = telegram.user(5_000_000_001L, "Anna Orlova", "anna_o", "ru");

    @BeforeEach
    void startTheBot() throws Exception {
        telegram.enforceRateLimits(false);
        anna.says("/start");
        receive();
    }

    @AfterEach
    void stop() {
        OK_HTTP.connectionPool().evictAll();
        telegram.close();
    }

    void pass(Duration time) {
        now.updateAndGet(instant -> instant.plus(time));
    }

    <T extends Serializable> T call(BotApiMethod<T> method) throws TelegramApiException {
        return client.execute(method);
    }

    /** Fetches the waiting updates and confirms them. */
    List<Update> receive() throws TelegramApiException {
        List<Update> updates = call(GetUpdates.builder().build());
        if (!updates.isEmpty()) {
            call(GetUpdates.builder()
                    .offset(updates.getLast().getUpdateId() + 1)
                    .build());
        }
        return updates;
    }

    Message send(long chatId, String text) throws TelegramApiException {
        return call(SendMessage.builder()
                .chatId(chatId)
                .text(text)
                .parseMode("HTML")
                .build());
    }

    Message send(long chatId, ReplyKeyboard markup) throws TelegramApiException {
        return call(SendMessage.builder()
                .chatId(chatId)
                .text("Choose")
                .replyMarkup(markup)
                .build());
    }

    SimulatedGroup withBot(SimulatedGroup group) throws TelegramApiException {
        group.addBot(anna);
        receive();
        return group;
    }

    static InlineKeyboardMarkup row(InlineKeyboardButton... buttons) {
        return new InlineKeyboardMarkup(List.of(new InlineKeyboardRow(buttons)));
    }

    static InlineKeyboardButton button(String label, String data) {
        return InlineKeyboardButton.builder().text(label).callbackData(data).build();
    }

    static TelegramApiRequestException assertRefused(int code, String reason, ThrowingCallable call) {
        TelegramApiRequestException refusal = catchThrowableOfType(TelegramApiRequestException.class, call);
        assertThat(refusal).as("a refusal with: %s", reason).isNotNull();
        assertThat(refusal.getApiResponse()).contains(reason);
        assertThat(refusal.getErrorCode()).isEqualTo(code);
        return refusal;
    }

    HttpResponse<String> get(String methodAndQuery) throws Exception {
        return fetch(HttpRequest.newBuilder(URI.create(telegram.url() + "/bot" + TOKEN + "/" + methodAndQuery)));
    }

    HttpResponse<String> post(String method, String type, String body) throws Exception {
        return fetch(HttpRequest.newBuilder(URI.create(telegram.url() + "/bot" + TOKEN + "/" + method))
                .header("Content-Type", type)
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    static HttpResponse<String> fetch(String url) throws Exception {
        return fetch(HttpRequest.newBuilder(URI.create(url)));
    }

    private static HttpResponse<String> fetch(HttpRequest.Builder request) throws Exception {
        return HTTP.send(request.timeout(PATIENCE).build(), HttpResponse.BodyHandlers.ofString());
    }
}
