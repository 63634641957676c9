package dev.dutybot.web.outgoing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;

/** Fetches a file within limits. It follows redirects itself, so every address passes {@link #request}. */
public final class Downloads {
    private static final int REDIRECTS = 5;
    private static final Set<Integer> MOVED = Set.of(301, 302, 303, 307, 308);

    private final int mebibytes;
    private final Duration patience;

    /** The patience is for the whole of a download, however slowly its bytes come. */
    public Downloads(int mebibytes, Duration patience) {
        this.mebibytes = mebibytes;
        this.patience = patience;
    }

    public byte[] get(URI address) throws DownloadFailure {
        HttpClient client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        FutureTask<byte[]> download = new FutureTask<>(() -> follow(client, address));
        Thread.startVirtualThread(download);
        try {
            return download.get(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new DownloadFailure("The download took longer than the limit of " + patience.toSeconds() + " s.");
        } catch (ExecutionException e) {
            throw explain(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new DownloadFailure("The download was interrupted.");
        } finally {
            download.cancel(true);
            client.shutdownNow();
        }
    }

    private byte[] follow(HttpClient client, URI first) throws IOException, InterruptedException, DownloadFailure {
        URI address = first;
        for (int hop = 0; hop <= REDIRECTS; hop++) {
            HttpResponse<InputStream> answer =
                    client.send(request(address, first), HttpResponse.BodyHandlers.ofInputStream());
            try (InputStream body = answer.body()) {
                Optional<String> next = answer.headers().firstValue("Location");
                if (!MOVED.contains(answer.statusCode()) || next.isEmpty()) {
                    return read(answer.statusCode(), body);
                }
                address = address.resolve(next.get().startsWith("?") ? address.getRawPath() + next.get() : next.get());
            }
        }
        throw new DownloadFailure("The server redirected more than " + REDIRECTS + " times.");
    }

    private static HttpRequest request(URI address, URI first) throws DownloadFailure {
        if (!"https".equalsIgnoreCase(address.getScheme())
                && !first.getScheme().equalsIgnoreCase(address.getScheme())) {
            throw new DownloadFailure("The server redirected to an address that is not HTTPS.");
        }
        HttpRequest.Builder request = HttpRequest.newBuilder(address).header("User-Agent", "Duty");
        boolean sameServer =
                first.getHost().equalsIgnoreCase(address.getHost()) && first.getPort() == address.getPort();
        if (first.getUserInfo() != null && sameServer) {
            request.header(
                    "Authorization",
                    "Basic "
                            + Base64.getEncoder()
                                    .encodeToString(first.getUserInfo().getBytes(UTF_8)));
        }
        return request.build();
    }

    private byte[] read(int status, InputStream body) throws IOException, DownloadFailure {
        if (status != 200) {
            throw new DownloadFailure("The server answered with HTTP status " + status + ".");
        }
        byte[] file = body.readNBytes(mebibytes << 20);
        if (body.read() >= 0) {
            throw new DownloadFailure("The file is larger than the limit of " + mebibytes + " MiB.");
        }
        return file;
    }

    /** The JDK's own messages may quote the address. */
    private static DownloadFailure explain(ExecutionException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof DownloadFailure known) {
                return known;
            } else if (cause instanceof SSLException) {
                return new DownloadFailure("A secure connection failed. Check the server's certificate.");
            } else if (cause instanceof UnresolvedAddressException) {
                return new DownloadFailure("The host name is unknown.");
            }
        }
        return new DownloadFailure(
                failure.getCause() instanceof IllegalArgumentException
                        ? "The server redirected to a malformed address."
                        : "The connection was refused or broke off.");
    }
}
