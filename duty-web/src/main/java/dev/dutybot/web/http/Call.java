package dev.dutybot.web.http;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.PublicAddress;
import dev.dutybot.core.signin.Credential;
import dev.dutybot.core.signin.Visitor;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamId;
import io.helidon.http.HeaderName;
import io.helidon.http.HeaderNames;
import io.helidon.webserver.http.ServerRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One request on its way through a route. A route that is open to anyone has no actor, team or role. */
public final class Call {
    private final ServerRequest request;
    private final Query query;
    private final Instant now;
    private final Site site;
    private final @Nullable Admitted admitted;

    record Admitted(Actor actor, Visitor.Seat seat, Credential.Kind via) {}

    Call(ServerRequest request, Query query, Instant now, Site site, @Nullable Admitted admitted) {
        this.request = request;
        this.query = query;
        this.now = now;
        this.site = site;
        this.admitted = admitted;
    }

    public Actor actor() {
        return requireNonNull(admitted).actor();
    }

    public TeamId team() {
        return requireNonNull(admitted).seat().team();
    }

    public Role role() {
        return requireNonNull(admitted).seat().role();
    }

    /** The team's, read together with the caller's rights. */
    public long revision() {
        return requireNonNull(admitted).seat().revision();
    }

    public Credential.Kind via() {
        return requireNonNull(admitted).via();
    }

    public Instant now() {
        return now;
    }

    public Query query() {
        return query;
    }

    public PublicAddress address() {
        return site.address();
    }

    public boolean isHttps() {
        return site.isHttps(request);
    }

    /** Refuses what another site's page made the browser send. */
    public void requireOwnPage() {
        site.requireOwnPage(request);
    }

    public Optional<String> session() {
        return SessionCookie.read(request);
    }

    public Optional<String> header(HeaderName name) {
        return request.headers().first(name);
    }

    public String path(String name) {
        return request.path().pathParameters().get(name);
    }

    /** The part {@code {id}} of the path, as a number. */
    public long id() {
        return Query.parse("id", path("id"), "a whole number", Long::valueOf);
    }

    /** The body, which must be a small JSON object with no other fields than these. */
    public Fields json(String... allowed) {
        return Fields.parse(bytes(Fields.MAX_BYTES), Set.of(allowed));
    }

    public byte[] bytes(int limit) {
        if (!request.content().hasEntity()) {
            return new byte[0];
        }
        if (header(HeaderNames.CONTENT_LENGTH).map(Long::valueOf).orElse(0L) > limit) {
            throw tooLarge(limit);
        }
        try {
            byte[] body = request.content().inputStream().readNBytes(limit + 1);
            if (body.length > limit) {
                throw tooLarge(limit);
            }
            return body;
        } catch (IOException | UncheckedIOException e) {
            throw HttpFailure.of(400, "bad_body", "The body was cut short.");
        }
    }

    private static HttpFailure tooLarge(int limit) {
        String size = limit >= 1 << 20 ? (limit >> 20) + " MiB" : (limit >> 10) + " KiB";
        return HttpFailure.of(413, "too_large", "The body is larger than the limit of " + size + ".");
    }
}
