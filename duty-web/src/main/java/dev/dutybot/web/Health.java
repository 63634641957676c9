package dev.dutybot.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.helidon.http.HeaderNames;
import io.helidon.http.Status;
import io.helidon.webserver.http.Handler;
import io.helidon.webserver.http.ServerRequest;
import io.helidon.webserver.http.ServerResponse;
import java.util.function.BooleanSupplier;

/** Answers 200, or 503 while the database is away. */
record Health(BooleanSupplier healthy) implements Handler {
    @Override
    public void handle(ServerRequest request, ServerResponse response) {
        boolean up = healthy.getAsBoolean();
        response.status(up ? Status.OK_200 : Status.SERVICE_UNAVAILABLE_503)
                .header(HeaderNames.CONTENT_TYPE, "application/json")
                .header(HeaderNames.CACHE_CONTROL, "no-store");
        if (request.prologue().method().text().equals("HEAD")) {
            response.send();
        } else {
            response.send((up ? "{\"status\":\"ok\"}" : "{\"status\":\"unavailable\"}").getBytes(UTF_8));
        }
    }
}
