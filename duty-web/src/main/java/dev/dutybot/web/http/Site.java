package dev.dutybot.web.http;

import dev.dutybot.core.PublicAddress;
import io.helidon.http.HeaderName;
import io.helidon.http.HeaderNames;
import io.helidon.webserver.http.ServerRequest;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Where a request really comes from. Forwarding headers count only from a trusted proxy. */
public final class Site {
    public static final HeaderName FETCH_SITE = HeaderNames.create("Sec-Fetch-Site");

    private static final Pattern WITH_PORT = Pattern.compile("\\[(.*)](?::\\d+)?|([\\d.]+):\\d+");

    private final Supplier<PublicAddress> address;
    private final List<Network> proxies;

    /** The address is asked for late, since a free port is known only once the server listens. */
    public Site(Supplier<PublicAddress> address, List<Network> proxies) {
        this.address = address;
        this.proxies = proxies;
    }

    PublicAddress address() {
        return address.get();
    }

    /** Each proxy appends whom it heard from, so the first untrusted address from the right is the client. */
    InetAddress client(ServerRequest request) {
        InetAddress client = peer(request);
        List<String> hops = List.of(String.join(",", request.headers().all(HeaderNames.X_FORWARDED_FOR, List::of))
                .split(",", -1));
        for (String hop : hops.reversed()) {
            Optional<InetAddress> earlier =
                    Network.literal(WITH_PORT.matcher(hop.strip()).replaceFirst("$1$2"));
            if (!isProxy(client) || earlier.isEmpty()) {
                break;
            }
            client = earlier.get();
        }
        return client;
    }

    boolean isHttps(ServerRequest request) {
        return address().isHttps()
                || (isProxy(peer(request))
                        && request.headers()
                                .first(HeaderNames.X_FORWARDED_PROTO)
                                .orElse("")
                                .startsWith("https"));
    }

    /** Browsers send Sec-Fetch-Site over HTTPS and to loopback, and Origin with every change. No page can set either. */
    void requireOwnPage(ServerRequest request) {
        boolean own = request.headers()
                .first(FETCH_SITE)
                .map("same-origin"::equals)
                .or(() -> request.headers().first(HeaderNames.ORIGIN).map(origin -> isOwn(origin, request)))
                .orElse(false);
        if (!own) {
            throw HttpFailure.of(403, "cross_site", "A browser may make changes only from Duty's own pages.");
        }
    }

    private boolean isOwn(String origin, ServerRequest request) {

        String host = request.headers().first(HeaderNames.HOST).orElse("");
        return origin.equalsIgnoreCase(address().origin())
                || origin.equalsIgnoreCase((isHttps(request) ? "https://" : "http://") + host);
    }

    private boolean isProxy(InetAddress peer) {
        return proxies.stream().anyMatch(network -> network.contains(peer));
    }

    private static InetAddress peer(ServerRequest request) {
        return ((InetSocketAddress) request.remotePeer().address()).getAddress();
    }
}
