package dev.dutybot.web.outgoing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Set;
import okhttp3.HttpUrl;
import okhttp3.Request;
import okhttp3.Response;

/** Fetches a file within limits. It follows redirects itself, so every address passes the rule. */
public final class Downloads {
    private static final int REDIRECTS = 5;
    private static final Set<Integer> MOVED = Set.of(301, 302, 303, 307, 308);

    private final int mebibytes;
    private final Requests requests;

    /** The patience is for the whole of a download, however slowly its bytes come. */
    public Downloads(int mebibytes, Duration patience, AddressRule rule) {
        this.mebibytes = mebibytes;
        this.requests = new Requests(rule, patience);
    }

    public byte[] get(String address) throws DownloadFailure {
        return requests.inTime(() -> follow(HttpUrl.get(address)));
    }

    private byte[] follow(HttpUrl first) throws IOException, DownloadFailure {
        HttpUrl address = first;
        for (int hop = 0; hop <= REDIRECTS; hop++) {
            try (Response answer = requests.send(request(address, first))) {
                String next = answer.header("Location");
                if (!MOVED.contains(answer.code()) || next == null) {
                    return read(answer.code(), requireNonNull(answer.body()).byteStream());
                }
                HttpUrl moved = address.resolve(next);
                if (moved == null || (address.isHttps() && !moved.isHttps())) {
                    throw new DownloadFailure("The server redirected to an address that is malformed or not HTTPS.");
                }
                address = moved;
            }
        }
        throw new DownloadFailure("The server redirected more than " + REDIRECTS + " times.");
    }

    private static Request.Builder request(HttpUrl address, HttpUrl first) {
        Request.Builder request = new Request.Builder().url(address);
        boolean sameServer = first.host().equals(address.host())
                && (first.port() == address.port() || (first.port() == 80 && address.port() == 443));
        return sameServer ? Requests.signedIn(request, first) : request;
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
}
