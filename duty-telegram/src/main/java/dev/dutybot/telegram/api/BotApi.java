package dev.dutybot.telegram.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import okhttp3.Dispatcher;
import okhttp3.HttpUrl;
import okhttp3.Interceptor;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;
import org.telegram.telegrambots.client.okhttp.OkHttpTelegramClient;
import org.telegram.telegrambots.meta.TelegramUrl;
import org.telegram.telegrambots.meta.api.methods.GetFile;
import org.telegram.telegrambots.meta.api.methods.GetMe;
import org.telegram.telegrambots.meta.api.methods.botapimethods.BotApiMethod;
import org.telegram.telegrambots.meta.api.methods.send.SendDocument;
import org.telegram.telegrambots.meta.api.objects.InputFile;
import org.telegram.telegrambots.meta.exceptions.TelegramApiException;

/**
 * The telegrambots client, with what it lacks: a path prefix, downloads from the same address, answers as raw JSON,
 * and errors that keep their status. Every method throws {@link ApiFailure}.
 */
public final class BotApi implements AutoCloseable {
    /** How long Telegram may hold a poll open. */
    public static final Duration POLL = Duration.ofSeconds(25);

    private final String token;
    private final HttpUrl base;
    private final Duration patience;
    private final Consumer<ApiFailure.Kind> onFailure;
    private final OkHttpClient http;
    private final OkHttpTelegramClient client;
    private final AtomicReference<@Nullable String> username = new AtomicReference<>();

    /** Waits for an answer no longer than {@code patience}. */
    public BotApi(URI address, String token, Duration patience, Consumer<ApiFailure.Kind> onFailure) {
        this.onFailure = onFailure;
        this.token = token;
        this.base = HttpUrl.get(address.toString());
        this.patience = patience;
        Dispatcher dispatcher = new Dispatcher(Executors.newCachedThreadPool(
                Thread.ofPlatform().daemon().name("bot-api-", 0).factory()));
        dispatcher.setMaxRequests(128);
        dispatcher.setMaxRequestsPerHost(128);
        http = new OkHttpClient.Builder()
                .dispatcher(dispatcher)
                .followRedirects(false)
                .addInterceptor(this::exchange)
                .build();
        client = new OkHttpTelegramClient(
                Call.JSON, http, token, new TelegramUrl(base.scheme(), base.host(), base.port(), false));
    }

    public long botId() {
        return botId(token);
    }

    public static long botId(String token) {
        return Long.parseLong(token.substring(0, token.indexOf(':')));
    }

    /** Never waits: empty until Telegram has been asked and has answered. */
    public Optional<String> knownUsername() {
        return Optional.ofNullable(username.get());
    }

    /** Asks Telegram once. */
    public String username() {
        String known = username.get();
        if (known == null) {
            known = call(new GetMe()).path("username").asText();
            username.set(known);
        }
        return known;
    }

    public JsonNode call(BotApiMethod<?> method) {
        return call(Call.of(method));
    }

    public JsonNode call(Call call) {
        String answer;
        try {
            answer = client.execute(new Raw(call));
        } catch (TelegramApiException | RuntimeException e) {
            throw failure(e);
        }
        JsonNode body = Call.parse(answer);
        if (!body.path("ok").asBoolean()) {
            throw ApiFailure.of(body.path("error_code").asInt(502), body);
        }
        return body.path("result");
    }

    /** Reads at most one byte more than the limit, so that the caller can tell a file that is past it. */
    public byte[] download(String fileId, int limit) {
        String path = call(new GetFile(fileId)).path("file_path").asText();
        HttpUrl url = base.newBuilder()
                .encodedPath("/file/bot" + token)
                .addPathSegments(path)
                .build();
        try (Response response =
                http.newCall(new Request.Builder().url(url).build()).execute()) {
            return requireNonNull(response.body()).byteStream().readNBytes(limit + 1);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    public void upload(long chat, String name, byte[] content) {
        try {
            client.execute(
                    new SendDocument(String.valueOf(chat), new InputFile(new ByteArrayInputStream(content), name)));
        } catch (TelegramApiException | RuntimeException e) {
            throw failure(e);
        }
    }

    /** Ends a poll that is waiting, and leaves other calls to finish. */
    public void cancelPoll() {
        http.dispatcher().runningCalls().stream()
                .filter(call -> isPoll(call.request()))
                .forEach(okhttp3.Call::cancel);
    }

    @Override
    public void close() {
        http.dispatcher().cancelAll();
        http.dispatcher().executorService().shutdown();
        http.connectionPool().evictAll();
    }

    private Response exchange(Interceptor.Chain chain) throws IOException {
        Request request = chain.request();
        String prefix = base.encodedPath().replaceFirst("/+$", "");
        HttpUrl url = base.newBuilder()
                .encodedPath(prefix + request.url().encodedPath())
                .build();
        Duration wait = isPoll(request) ? POLL.plus(patience) : patience;
        Response response = chain.withReadTimeout((int) wait.toMillis(), TimeUnit.MILLISECONDS)
                .proceed(request.newBuilder().url(url).build());
        if (response.isSuccessful()) {
            return response;
        }
        try (response) {
            throw new IOException(ApiFailure.of(
                    response.code(), Call.parse(response.peekBody(64 * 1024).string())));
        }
    }

    private static boolean isPoll(Request request) {
        return request.url().encodedPath().endsWith("/getupdates");
    }

    private ApiFailure failure(Exception thrown) {
        Throwable cause = thrown;
        while (!(cause instanceof ApiFailure) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        onFailure.accept(cause instanceof ApiFailure known ? known.kind() : ApiFailure.Kind.TRANSIENT);
        if (cause instanceof ApiFailure known) {
            return known;
        }
        String reason = cause.getClass().getSimpleName() + ": " + cause.getMessage();
        return new ApiFailure(ApiFailure.Kind.TRANSIENT, reason.replace(token, "***"), 0);
    }

    /** Sends a body as it is and leaves the answer unparsed, so that one odd update cannot spoil a whole poll. */
    private static final class Raw extends BotApiMethod<String> {
        private final Call call;

        Raw(Call call) {
            this.call = call;
        }

        @JsonValue
        public ObjectNode body() {
            return call.body();
        }

        @Override
        public String getMethod() {
            return call.method();
        }

        @Override
        public String deserializeResponse(String answer) {
            return answer;
        }
    }
}
