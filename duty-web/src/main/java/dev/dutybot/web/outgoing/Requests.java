package dev.dutybot.web.outgoing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;
import okhttp3.ConnectionPool;
import okhttp3.Credentials;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import okhttp3.Request;
import okhttp3.Response;

/** The one way out to other servers: under an {@link AddressRule}, within a time limit, following no redirect. */
record Requests(AddressRule rule, Duration patience) {
    /** A proxy would resolve the name again, and a kept connection may stem from another answer. */
    private static final OkHttpClient CLIENT = new OkHttpClient.Builder()
            .proxy(Proxy.NO_PROXY)
            .connectionPool(new ConnectionPool(0, 1, TimeUnit.SECONDS))
            .protocols(List.of(Protocol.HTTP_1_1))
            .followRedirects(false)
            .readTimeout(Duration.ZERO)
            .build();

    /** Connects to the very addresses that were checked. Call it inside {@link #inTime}. */
    Response send(Request.Builder builder) throws IOException, DownloadFailure {
        Request request = builder.header("User-Agent", "Duty").build();
        List<InetAddress> checked = rule.resolve(request.url());
        return CLIENT.newBuilder()
                .dns(host -> checked)
                .callTimeout(patience.plusSeconds(1))
                .build()
                .newCall(request)
                .execute();
    }

    <T> T inTime(Callable<T> work) throws DownloadFailure {
        FutureTask<T> task = new FutureTask<>(work);
        Thread.startVirtualThread(task);
        try {
            return task.get(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new DownloadFailure("The server took longer than the limit of " + patience.toSeconds() + " s.");
        } catch (ExecutionException e) {
            throw explain(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new DownloadFailure("The request was interrupted.");
        } finally {
            task.cancel(true);
        }
    }

    /** Adds the user and password that the address holds, if any. */
    static Request.Builder signedIn(Request.Builder request, HttpUrl address) {
        return address.username().isEmpty() && address.password().isEmpty()
                ? request
                : request.header("Authorization", Credentials.basic(address.username(), address.password(), UTF_8));
    }

    /** The libraries' own messages may quote the address. */
    private static DownloadFailure explain(ExecutionException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof DownloadFailure known) {
                return known;
            } else if (cause instanceof SSLException) {
                return new DownloadFailure("A secure connection failed. Check the server's certificate.");
            } else if (cause instanceof UnknownHostException) {
                return new DownloadFailure("The host name is unknown.");
            }
        }
        return new DownloadFailure("The connection was refused or broke off.");
    }
}
