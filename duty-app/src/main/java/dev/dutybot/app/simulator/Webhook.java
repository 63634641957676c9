package dev.dutybot.app.simulator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Posts updates to the bot one at a time, in order, and retries each until it gets a 2xx. It calls only loopback. */
final class Webhook implements AutoCloseable {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127\\.0\\.0\\.\\d{1,3}|\\[::1]");
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final long FIRST_PAUSE_MILLIS = 25;
    private static final long LONGEST_PAUSE_MILLIS = 1000;

    private final Updates updates;
    private final Clock clock;
    private ObjectNode lastError = Json.object();
    private @Nullable URI url;
    private @Nullable URI proxy;
    private @Nullable Thread courier;

    Webhook(Updates updates, Clock clock) {
        this.updates = updates;
        this.clock = clock;
    }

    synchronized Optional<URI> url() {
        return Optional.ofNullable(url);
    }

    synchronized void routeTo(URI server) {
        if (!isLoopback(server)) {
            throw new IllegalArgumentException("The simulator calls only loopback, not " + server);
        }
        proxy = server;
    }

    synchronized void set(Parameters call) {
        if (!call.has("url")) {
            delete(call);
            return;
        }
        String secret = call.text("secret_token");
        if (!secret.matches("[\\w-]{0,256}")) {
            throw ApiError.badRequest("secret token contains unallowed characters");
        }
        URI address = parse(call.text("url"));
        HttpRequest.Builder request =
                HttpRequest.newBuilder(target(address)).timeout(TIMEOUT).header("Content-Type", "application/json");
        if (!secret.isEmpty()) {
            request.header("X-Telegram-Bot-Api-Secret-Token", secret);
        }
        updates.switchWebhook(true, call);
        close();
        url = address;
        courier = Thread.ofPlatform().daemon().name("simulator-webhook").start(() -> deliver(request));
    }

    synchronized void delete(Parameters call) {
        updates.switchWebhook(false, call);
        close();
    }

    synchronized JsonNode info() {
        return lastError
                .deepCopy()
                .put("url", url == null ? "" : url.toString())
                .put("has_custom_certificate", false)
                .put("pending_update_count", updates.unconfirmed());
    }

    @Override
    public synchronized void close() {
        if (courier != null) {
            courier.interrupt();
        }
        courier = null;
        url = null;
        lastError = Json.object();
    }

    private void deliver(HttpRequest.Builder request) {
        HttpClient client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(HttpClient.Builder.NO_PROXY)
                .build();
        long pause = FIRST_PAUSE_MILLIS;
        try {
            while (!Thread.currentThread().isInterrupted()) {
                JsonNode update = updates.awaitOldest();
                if (post(
                        client,
                        request.POST(HttpRequest.BodyPublishers.ofString(update.toString()))
                                .build())) {
                    updates.confirm(update);
                    pause = FIRST_PAUSE_MILLIS;
                } else {
                    Thread.sleep(pause);
                    pause = Math.min(pause * 2, LONGEST_PAUSE_MILLIS);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            client.shutdownNow();
        }
    }

    private boolean post(HttpClient client, HttpRequest request) throws InterruptedException {
        try {
            int status =
                    client.send(request, HttpResponse.BodyHandlers.discarding()).statusCode();
            if (status / 100 == 2) {
                return true;
            }
            noteError("Wrong response from the webhook: " + status);
        } catch (IOException e) {
            noteError("Connection failed");
        }
        return false;
    }

    private synchronized void noteError(String message) {
        lastError.put("last_error_date", clock.instant().getEpochSecond()).put("last_error_message", message);
    }

    private URI target(URI address) {
        if (proxy != null && address.getHost() != null && "https".equals(address.getScheme())) {
            String query = address.getRawQuery() == null ? "" : "?" + address.getRawQuery();
            return URI.create(proxy.getScheme() + "://" + proxy.getRawAuthority() + address.getRawPath() + query);
        }
        if (isLoopback(address)) {
            return address;
        }
        throw ApiError.badRequest(
                "https".equals(address.getScheme())
                        ? "bad webhook: Failed to resolve host: the simulator calls only loopback"
                        : "bad webhook: An HTTPS URL must be provided for webhook");
    }

    private static URI parse(String text) {
        try {
            return new URI(text).parseServerAuthority();
        } catch (URISyntaxException e) {
            throw ApiError.badRequest("invalid webhook URL specified");
        }
    }

    private static boolean isLoopback(URI address) {
        return ("http".equals(address.getScheme()) || "https".equals(address.getScheme()))
                && address.getHost() != null
                && LOOPBACK.matcher(address.getHost()).matches();
    }
}
