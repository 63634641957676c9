package dev.dutybot.web.feeds;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.dutybot.core.PublicAddress;
import dev.dutybot.core.Refusal;
import dev.dutybot.core.feeds.Feed;
import dev.dutybot.core.feeds.FeedLink;
import dev.dutybot.core.feeds.Feeds;
import dev.dutybot.core.feeds.Scope;
import dev.dutybot.core.team.Role;
import dev.dutybot.web.http.Area;
import dev.dutybot.web.http.Call;
import dev.dutybot.web.http.Endpoints;
import dev.dutybot.web.http.Fields;
import dev.dutybot.web.http.HttpFailure;
import dev.dutybot.web.http.Reply;
import io.helidon.http.Method;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;

/** Feed links and the feeds behind them. A body is written after its revision was read, so it is never older. */
public final class FeedRoutes implements Area {
    private static final String FOLDER = "/api/calendar/ical/";
    private static final int MOST_BYTES = 16 << 20;

    private final Feeds feeds;
    private final Cache<Feed, FeedBody> bodies = Caffeine.newBuilder()
            .maximumWeight(MOST_BYTES)
            .<Feed, FeedBody>weigher((feed, body) -> body.size())
            .build();

    public FeedRoutes(Feeds feeds) {
        this.feeds = feeds;
    }

    public static String url(PublicAddress address, String token) {
        return address.url(FOLDER + token + ".ics");
    }

    @Override
    public void addTo(Endpoints routes) {
        routes.get("/api/feeds", Role.USER, this::list);
        routes.post("/api/feeds", Role.USER, this::create);
        routes.open(Method.GET, FOLDER + "{token}.ics", this::read);
    }

    private Reply list(Call call) {
        List<FeedLink> newest = Stream.of(Scope.values())
                .flatMap(scope -> feeds.newest(call.actor(), call.team(), scope).stream())
                .toList();
        return Reply.json(Reply.array(
                newest,
                link -> Reply.object()
                        .put("scope", link.scope().code())
                        .put(
                                "alarm_minutes",
                                link.alarm() == null ? null : link.alarm().toMinutes())
                        .put(
                                "created_at",
                                link.createdAt().truncatedTo(ChronoUnit.SECONDS).toString())));
    }

    private Reply create(Call call) {
        call.query().allowOnly();
        Fields body = call.json("scope", "alarm_minutes", "renew");
        Scope scope = Scope.parse(body.oneOf("scope", "team", "personal")).orElseThrow();
        boolean renew =
                body.has("renew") && body.oneOf("renew", "true", "false").equals("true");
        Duration alarm = body.has("alarm_minutes")
                ? Duration.ofMinutes(Math.clamp(body.number("alarm_minutes"), 0, Integer.MAX_VALUE))
                : null;
        String token = HttpFailure.blaming(
                "alarm_minutes",
                () -> renew
                        ? feeds.renew(call.actor(), call.team(), scope, alarm)
                        : feeds.create(call.actor(), call.team(), scope, alarm));
        return Reply.json(Reply.object().put("url", url(call.address(), token)));
    }

    private Reply read(Call call) {
        Feed feed = feeds.open(call.path("token")).orElseThrow(Refusal.DEAD_LINK::with);
        FeedBody body = bodies.getIfPresent(feed);
        if (body == null) {
            body = new FeedBody(new FeedWriter(feed).write(source -> feeds.duties(feed, source)));
            bodies.put(feed, body);
        }
        return body.replyTo(call);
    }
}
