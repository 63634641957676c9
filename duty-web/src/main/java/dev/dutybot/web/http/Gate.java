package dev.dutybot.web.http;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.signin.Credential;
import dev.dutybot.core.signin.Visitor;
import dev.dutybot.core.signin.Visitors;
import dev.dutybot.core.team.Role;
import io.helidon.http.HeaderName;
import io.helidon.http.HeaderNames;
import io.helidon.http.Method;
import io.helidon.webserver.http.ServerRequest;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;

/** What a request passes before its route: credentials, the rate limit and the role. */
public final class Gate {
    private static final HeaderName INIT_DATA = HeaderNames.create("X-Telegram-Init-Data");
    private static final int FAILURES_PER_MINUTE = 20;

    private final Visitors visitors;
    private final Site site;
    private final Clock clock;
    private final Throttle requests;
    private final Throttle failures;

    public Gate(Visitors visitors, Site site, int perMinute, Clock clock) {
        this.visitors = visitors;
        this.site = site;
        this.clock = clock;
        requests = new Throttle(perMinute, clock);
        failures = new Throttle(Math.min(perMinute, FAILURES_PER_MINUTE), clock);
    }

    Call admit(ServerRequest request, Endpoints.Endpoint endpoint) {
        Role needed = endpoint.role();
        Query query = new Query(request.query().rawValue());
        Instant now = clock.instant();
        if (needed == null) {
            requests.countAddress(site.client(request));
            return new Call(request, query, now, site, null);
        }
        Credential credential = credential(request);
        Optional<String> slug = query.text("team");
        Visitor visitor = visitors.identify(credential, slug.orElse(null), now);
        Method method = request.prologue().method();
        if (credential.kind() == Credential.Kind.COOKIE && !method.equals(Method.GET) && !method.equals(Method.HEAD)) {
            site.requireOwnPage(request);
        }
        requests.count(visitor.actor());
        Visitor.Seat seat = visitor.seat();
        if (seat == null) {
            throw slug.isEmpty()
                    ? Refusal.STRANGER.with()
                    : HttpFailure.of(404, Refusal.STRANGER.code(), "You are in no team of that name.");
        }
        if (endpoint.door() == Endpoints.Door.OWNERS && !seat.owner()) {
            throw Refusal.NOT_OWNER.with();
        }
        if (seat.isShutOut()
                && (endpoint.door() != Endpoints.Door.EVEN_IF_SUSPENDED || credential.kind() == Credential.Kind.KEY)) {
            throw Refusal.TEAM_SUSPENDED.with();
        }
        if (!seat.role().includes(needed)) {
            throw Refusal.NOT_ADMIN.with();
        }
        return new Call(request, query, now, site, new Call.Admitted(visitor.actor(), seat, credential.kind()));
    }

    /** Only failures are held back, so that a neighbour at the same address cannot lock anybody out. */
    void countFailure(ServerRequest request) {
        failures.countAddress(site.client(request));
    }

    /** Another scheme, such as Basic, may be meant for a proxy in front. */
    private static Credential credential(ServerRequest request) {
        String[] parts =
                request.headers().first(HeaderNames.AUTHORIZATION).orElse("").split(" ", 2);
        if (parts.length == 2 && parts[0].equalsIgnoreCase("Bearer")) {
            return new Credential(Credential.Kind.KEY, parts[1].strip());
        }
        if (parts.length == 2 && parts[0].equalsIgnoreCase("tma")) {
            return new Credential(Credential.Kind.INIT_DATA, parts[1].strip());
        }
        return request.headers()
                .first(INIT_DATA)
                .filter(text -> !text.isEmpty())
                .map(text -> new Credential(Credential.Kind.INIT_DATA, text))
                .or(() -> SessionCookie.read(request).map(token -> new Credential(Credential.Kind.COOKIE, token)))
                .orElseThrow(() -> HttpFailure.of(401, "no_credentials", "Send an API key or initData, or sign in."));
    }
}
