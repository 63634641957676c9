package dev.dutybot.app.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The HTTP side: finds the method that a request names, applies any fault, and writes the answer. */
final class ApiServer implements AutoCloseable {
    private static final int MAX_REQUEST_BYTES = 50 * 1024 * 1024;
    private static final String JSON = "application/json";
    private static final String BAD_GATEWAY =
            "<html><head><title>502 Bad Gateway</title></head><body><h1>502 Bad Gateway</h1></body></html>";

    static {
        // The JDK's only switch for TCP_NODELAY, read as its first server starts. Without it an answer waits 40 ms.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    private final String token;
    private final String prefix;
    private final Pattern route;
    private final Methods methods;
    private final Faults faults;
    private final Journal<RefusedCall> refusals;
    private final ExecutorService threads = Executors.newCachedThreadPool(
            Thread.ofPlatform().daemon().name("simulator-", 1).factory());
    private final HttpServer http;

    ApiServer(String token, String prefix, Methods methods, Faults faults, Journal<RefusedCall> refusals) {
        this.token = token;
        this.prefix = prefix;
        this.route = Pattern.compile(Pattern.quote(prefix) + "(/file)?/bot([^/]*)/(.*)");
        this.methods = methods;
        this.faults = faults;
        this.refusals = refusals;
        try {
            http = HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 1024);
        } catch (IOException e) {
            throw new UncheckedIOException("The simulator cannot listen on loopback", e);
        }
        http.setExecutor(threads);
        http.createContext("/", this::serve);
        http.start();
    }

    URI url() {
        return URI.create("http://127.0.0.1:" + http.getAddress().getPort() + prefix);
    }

    boolean knows(String method) {
        return method.equals(BotApiSimulator.DOWNLOAD) || methods.knows(method);
    }

    @Override
    public void close() {
        http.stop(0);
        threads.shutdownNow();
    }

    private void serve(HttpExchange exchange) throws IOException {
        String method = "";
        long chatId = 0;
        try {
            byte[] body = exchange.getRequestBody().readNBytes(MAX_REQUEST_BYTES + 1);
            Matcher path = route.matcher(exchange.getRequestURI().getPath());
            if (!path.matches()) {
                throw ApiError.notFound();
            }
            boolean download = path.group(1) != null;
            method = download ? BotApiSimulator.DOWNLOAD : methods.spelling(path.group(3));
            if (!path.group(2).equals(token)) {
                throw new ApiError(401, "Unauthorized");
            }
            if (body.length > MAX_REQUEST_BYTES) {
                throw new ApiError(413, "Request Entity Too Large");
            }
            Parameters call = Parameters.read(
                    requireNonNullElse(exchange.getRequestURI().getRawQuery(), ""),
                    requireNonNullElse(exchange.getRequestHeaders().getFirst("Content-Type"), ""),
                    body);
            chatId = call.number("chat_id", 0);
            Supplier<byte[]> effect = () -> download ? methods.download(path.group(3)) : result(path.group(3), call);
            Fault fault = faults.take(method, chatId).orElse(null);
            if (fault == null) {
                answer(exchange, 200, download ? "application/octet-stream" : JSON, effect.get());
            } else {
                if (fault.takesEffect && !(fault.outcome instanceof Fault.Outcome.Late)) {
                    attempt(effect, method, chatId);
                }
                fail(exchange, fault.outcome, effect, method, chatId);
            }
        } catch (ApiError error) {
            refusals.add(new RefusedCall(method, chatId, error.code, error.description, false));
            answer(exchange, error);
        } catch (RuntimeException bug) {
            System.getLogger(ApiServer.class.getName()).log(Level.ERROR, "The simulator failed on " + method, bug);
            answer(exchange, new ApiError(500, "Internal Server Error"));
        }
    }

    private byte[] result(String method, Parameters call) {
        return Json.object()
                .put("ok", true)
                .set("result", methods.call(method, call))
                .toString()
                .getBytes(UTF_8);
    }

    private void attempt(Supplier<byte[]> effect, String method, long chatId) {
        try {
            var unused = effect.get();
        } catch (ApiError error) {
            refusals.add(new RefusedCall(method, chatId, error.code, error.description, false));
        }
    }

    private void fail(HttpExchange exchange, Fault.Outcome outcome, Supplier<byte[]> effect, String method, long chatId)
            throws IOException {
        switch (outcome) {
            case Fault.Outcome.Late(Duration duration) -> {
                byte[] body = effect.get();
                sleep(duration);
                answer(exchange, 200, JSON, body);
            }
            case Fault.Outcome.Refusal(ApiError error) -> {
                refusals.add(new RefusedCall(method, chatId, error.code, error.description, true));
                answer(exchange, error);
            }
            case Fault.Outcome.BadGateway() -> {
                refusals.add(new RefusedCall(method, chatId, 502, "Bad Gateway", true));
                answer(exchange, 502, "text/html", BAD_GATEWAY.getBytes(UTF_8));
            }
            case Fault.Outcome.Silence(Duration duration) -> {
                refusals.add(new RefusedCall(method, chatId, 0, "No answer", true));
                sleep(duration);
                throw new IOException("The server drops the connection of a handler that throws");
            }
        }
    }

    private static void answer(HttpExchange exchange, ApiError error) throws IOException {
        answer(exchange, error.code, JSON, error.json().toString().getBytes(UTF_8));
    }

    private static void answer(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        try (exchange) {
            exchange.getResponseHeaders().set("Content-Type", type);
            exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private static void sleep(Duration duration) {
        try {
            Thread.sleep(duration);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
