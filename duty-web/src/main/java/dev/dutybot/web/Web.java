package dev.dutybot.web;

import io.helidon.webserver.WebServer;
import io.helidon.webserver.http.HttpRouting;
import io.helidon.webserver.http1.Http1Config;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The running HTTP server. */
public final class Web implements AutoCloseable {
    /** An import's parameters may hold a whole reading, or dozens of answers. */
    private static final int LONGEST_REQUEST_LINE = 64 * 1024;

    private final WebServer server;

    private Web(WebServer server) {
        this.server = server;
    }

    /** Returns once it serves, or throws a {@link WebException}. Port 0 takes any free port. */
    public static Web start(String host, int port, BooleanSupplier healthy) {
        return start(host, port, healthy, routes -> {});
    }

    /** Also serves the routes that the last argument adds. */
    public static Web start(String host, int port, BooleanSupplier healthy, Consumer<HttpRouting.Builder> more) {
        InetAddress address = resolve(host);
        // Helidon only logs a failure to bind, with a stack trace, so the address is tried first.
        try {
            new ServerSocket(0, 1, address).close();
        } catch (IOException e) {
            throw new WebException("HTTP_HOST \"" + host + "\" is not an address of this machine.", e);
        }
        try {
            new ServerSocket(port, 1, address).close();
        } catch (IOException e) {
            throw cannotListen(host, port, e);
        }
        Health health = new Health(healthy);
        WebServer server = WebServer.builder()
                .address(address)
                .host(host)
                .port(port)
                .shutdownHook(false)
                // Otherwise the end of a large body waits some 40 ms for the client to acknowledge its start.
                .connectionOptions(socket -> socket.tcpNoDelay(true))
                .addProtocol(Http1Config.builder()
                        .maxPrologueLength(LONGEST_REQUEST_LINE)
                        .build())
                .routing(routes -> {
                    routes.get("/health", health).head("/health", health);
                    more.accept(routes);
                })
                .build()
                .start();
        if (!server.isRunning()) {
            throw cannotListen(host, port, null);
        }
        return new Web(server);
    }

    private static InetAddress resolve(String host) {
        try {
            return InetAddress.getByName(host);
        } catch (UnknownHostException e) {
            throw new WebException("HTTP_HOST \"" + host + "\" is not a known host name or address.", e);
        }
    }

    private static WebException cannotListen(String host, int port, @Nullable IOException cause) {
        boolean forbidden = cause != null && String.valueOf(cause.getMessage()).contains("Permission denied");
        return new WebException(
                "Port " + port + " on " + host + (forbidden ? " needs more privileges" : " is already in use")
                        + ". Set HTTP_PORT to another one.",
                cause);
    }

    public int port() {
        return server.port();
    }

    @Override
    public void close() {
        server.stop();
    }
}
