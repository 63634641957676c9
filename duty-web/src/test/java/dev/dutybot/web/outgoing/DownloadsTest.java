package dev.dutybot.web.outgoing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DownloadsTest {
    private final Downloads downloads = new Downloads(1, Duration.ofSeconds(30), AddressRule.ANYWHERE);
    private HttpServer server;

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setExecutor(Thread::startVirtualThread);
        server.createContext("/", this::answer);
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void redirectsAreFollowedAndAPasswordInTheAddressIsUsed() throws DownloadFailure {
        assertThat(downloads.get(at("/moved"))).asString(UTF_8).isEqualTo("Basic YW5uOnNlY3JldA==");
    }

    @ParameterizedTest
    @CsvSource({
        "/missing,status 404",
        "/loop,more than 5 times",
        "/large,limit of 1 MiB",
        "/ftp,not HTTPS",
        "/malformed,malformed",
        "/cut,broke off"
    })
    void aFailureNamesItsCauseAndNotTheAddress(String path, String cause) {
        assertThatThrownBy(() -> downloads.get(at(path)))
                .isInstanceOf(DownloadFailure.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("secret");
    }

    @Test
    void aServerThatTricklesForEverIsGivenUpOn() {
        assertThatThrownBy(() -> new Downloads(1, Duration.ofSeconds(1), AddressRule.ANYWHERE).get(at("/slow")))
                .hasMessageContaining("limit of 1 s");
    }

    @Test
    void theCheckedAddressIsTheOneConnectedToAndEveryHopIsChecked() throws DownloadFailure {
        List<String> asked = new CopyOnWriteArrayList<>();
        // Only the mock's own address is allowed. Every later answer of this resolver is another one on loopback.
        Downloads guarded =
                new Downloads(1, Duration.ofSeconds(30), new AddressRule(AddressRule.networks("127.0.0.1"), host -> {
                    asked.add(host);
                    return List.of(InetAddress.getByName(asked.size() == 1 ? "127.0.0.1" : "127.0.0.2"));
                }));
        assertThat(guarded.get(at("/file").replace("127.0.0.1", "outer.example")))
                .isNotEmpty();
        assertThatThrownBy(() -> guarded.get(at("/inward"))).hasMessageContaining("not public");
        assertThat(asked).containsExactly("outer.example", "inner.example");
    }

    private String at(String path) {
        return "http://ann:secret@127.0.0.1:" + server.getAddress().getPort() + path;
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            String next = Map.of(
                            "/moved",
                            "file",
                            "/loop",
                            "/loop",
                            "/malformed",
                            "http://[secret",
                            "/inward",
                            at("/").replace("127.0.0.1", "inner.example"),
                            "/ftp",
                            at("/").replace("http", "ftp"))
                    .get(path);
            if (next != null) {
                exchange.getResponseHeaders().add("Location", next);
                exchange.sendResponseHeaders(302, -1);
                return;
            }
            exchange.sendResponseHeaders(path.equals("/missing") ? 404 : 200, path.equals("/cut") ? 1000 : 0);
            OutputStream body = exchange.getResponseBody();
            body.write(
                    path.equals("/large")
                            ? new byte[(1 << 20) + 1]
                            : exchange.getRequestHeaders()
                                    .getFirst("Authorization")
                                    .getBytes(UTF_8));
            while (path.equals("/slow")) {
                body.write('.');
                body.flush();
                LockSupport.parkNanos(50_000_000);
            }
        }
    }
}
