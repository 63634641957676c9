package dev.dutybot.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dutybot.core.StorageAway;
import dev.dutybot.core.messaging.UpdateSink;
import io.helidon.http.HeaderName;
import io.helidon.http.HeaderNames;
import io.helidon.http.Status;
import io.helidon.webserver.http.HttpRouting;
import io.helidon.webserver.http.ServerRequest;
import io.helidon.webserver.http.ServerResponse;
import java.io.IOException;
import java.net.URI;
import java.security.MessageDigest;

/** Takes Telegram's updates. Telegram repeats one until it gets a 2xx, so that is sent only once it is stored. */
public final class WebhookRoute {
    public static final String PATH = "/telegram/webhook";

    private static final int MAX_BYTES = 1 << 20;
    private static final HeaderName SECRET = HeaderNames.create("X-Telegram-Bot-Api-Secret-Token");

    private final byte[] secret;
    private final UpdateSink updates;

    public WebhookRoute(String secret, UpdateSink updates) {
        this.secret = secret.getBytes(UTF_8);
        this.updates = updates;
    }

    public void addTo(HttpRouting.Builder routes) {
        routes.post(PATH, this::handle);
    }

    private void handle(ServerRequest request, ServerResponse response) throws IOException {
        Status status = take(request);
        if (!status.equals(Status.OK_200)) {
            // The rest of a refused body is not worth reading.
            response.header(HeaderNames.CONNECTION, "close");
        }
        response.status(status).send();
    }

    private Status take(ServerRequest request) throws IOException {
        // The time that isEqual takes depends only on the length of its first argument.
        if (!MessageDigest.isEqual(request.headers().first(SECRET).orElse("").getBytes(UTF_8), secret)) {
            return Status.FORBIDDEN_403;
        }
        if (!request.content().hasEntity()) {
            return Status.BAD_REQUEST_400;
        }
        byte[] body = request.content().inputStream().readNBytes(MAX_BYTES + 1);
        if (body.length > MAX_BYTES) {
            return Status.REQUEST_ENTITY_TOO_LARGE_413;
        }
        try {
            return updates.receive(new String(body, UTF_8)) ? Status.OK_200 : Status.BAD_REQUEST_400;
        } catch (StorageAway e) {
            return Status.SERVICE_UNAVAILABLE_503;
        }
    }

    /** The route's address, from one that may end in its path already. */
    public static URI under(URI url) {
        String path = url.getRawPath().replaceFirst("/+$", "");
        return URI.create(url.getScheme() + "://" + url.getRawAuthority()
                + (path.endsWith(PATH) ? path : path + PATH)
                + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery()));
    }
}
