package dev.dutybot.web.http;

import dev.dutybot.core.Refused;
import dev.dutybot.core.StorageAway;
import io.helidon.http.Header;
import io.helidon.http.HeaderNames;
import io.helidon.http.HeaderValues;
import io.helidon.http.Method;
import io.helidon.webserver.http.HttpRouting;
import io.helidon.webserver.http.ServerRequest;
import io.helidon.webserver.http.ServerResponse;
import java.lang.System.Logger.Level;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Serves the areas' routes behind the gate, and turns whatever goes wrong into a failure in JSON. */
public final class Api {
    private static final System.Logger LOG = System.getLogger(Api.class.getName());
    private static final long MOST_BYTES_SKIPPED = 64L << 20;

    /** For every answer of the server. A page sets a policy of its own in place of this one. */
    private static final List<Header> SECURITY = List.of(
            HeaderValues.createCached("Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'"),
            HeaderValues.createCached("X-Content-Type-Options", "nosniff"),
            HeaderValues.createCached("Referrer-Policy", "same-origin"));

    private final Gate gate;
    private final Endpoints endpoints = new Endpoints();

    private final Timing timing;

    /** Hears of every answered request. */
    public interface Timing {
        void answered(Endpoints.Endpoint endpoint, int status, long nanos);
    }

    public Api(Gate gate, List<Area> areas, Timing timing) {
        this.timing = timing;
        this.gate = gate;
        areas.forEach(area -> area.addTo(endpoints));
    }

    public List<Endpoints.Endpoint> endpoints() {
        return endpoints.all();
    }

    public void addTo(HttpRouting.Builder routing) {
        routing.addFilter((chain, request, response) -> {
            SECURITY.forEach(response::header);
            chain.proceed();
        });
        Map<String, Map<Method, Endpoints.Endpoint>> byPath = new LinkedHashMap<>();
        endpoints()
                .forEach(it -> byPath.computeIfAbsent(it.path(), path -> new LinkedHashMap<>())
                        .put(it.method(), it));
        byPath.forEach((path, methods) -> routing.any(path, (request, response) -> {
            Method method = request.prologue().method();
            Endpoints.Endpoint endpoint = methods.get(method.equals(Method.HEAD) ? Method.GET : method);
            send(request, response, endpoint == null ? wrongMethod(methods.keySet()) : limited(endpoint, request));
        }));
        Reply missing = HttpFailure.of(404, "no_such_route", "There is no such route. See /api/openapi.json.")
                .reply();
        routing.any("/api/*", (request, response) -> send(request, response, missing));
    }

    private Reply limited(Endpoints.Endpoint endpoint, ServerRequest request) {
        long start = System.nanoTime();
        Reply reply = answer(endpoint, request);
        timing.answered(endpoint, reply.status(), System.nanoTime() - start);
        if (reply.status() == 401 || (reply.status() == 404 && endpoint.role() == null)) {
            try {
                gate.countFailure(request);
            } catch (HttpFailure e) {
                return e.reply();
            }
        }
        return reply;
    }

    private Reply answer(Endpoints.Endpoint endpoint, ServerRequest request) {
        try {
            return endpoint.handler().apply(gate.admit(request, endpoint));
        } catch (HttpFailure e) {
            return e.reply();
        } catch (Refused e) {
            return HttpFailure.of(e, null).reply();
        } catch (StorageAway e) {
            return HttpFailure.later(503, "database_unavailable", "The database is away. Try again shortly.", 5)
                    .reply();
        } catch (RuntimeException e) {
            // The pattern, since the path itself may hold a token.
            LOG.log(Level.ERROR, endpoint.method() + " " + endpoint.path() + " failed", e);
            return HttpFailure.of(500, "internal_error", "Something went wrong. The server's log has the cause.")
                    .reply();
        }
    }

    private static Reply wrongMethod(Set<Method> methods) {
        String allowed = methods.stream().map(Method::text).collect(Collectors.joining(", "));
        return HttpFailure.of(405, "wrong_method", "This route takes " + allowed + ".")
                .reply()
                .with(HeaderNames.ALLOW, allowed);
    }

    /** Helidon reads a refused body to its end, so that the sender hears the answer. An endless one is cut off. */
    private static void send(ServerRequest request, ServerResponse response, Reply reply) {
        if (reply.status() >= 400
                && (request.headers().contains(HeaderNames.TRANSFER_ENCODING)
                        || request.headers().contentLength().orElse(0) > MOST_BYTES_SKIPPED)) {
            response.header(HeaderValues.CONNECTION_CLOSE);
        }
        reply.send(request.prologue().method(), response);
    }
}
