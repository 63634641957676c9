package dev.dutybot.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.OnDuty;
import dev.dutybot.core.roster.RosterViews;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.web.http.Area;
import dev.dutybot.web.http.Call;
import dev.dutybot.web.http.Endpoints;
import dev.dutybot.web.http.HttpFailure;
import dev.dutybot.web.http.Reply;
import dev.dutybot.web.json.ShiftJson;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who is on duty. Answers are kept by the revision that the request read with its rights, and are worked out after
 * that read, so none is older than its key says.
 */
public final class DutyRoutes implements Area {
    private static final int MOST_BYTES = 12 << 20;
    private static final int BYTES_OF_A_KEY = 256;

    private final RosterViews views;
    private final Cache<Key, Present> presents = Caffeine.newBuilder()
            .maximumWeight(MOST_BYTES)
            .<Key, Present>weigher((key, it) -> BYTES_OF_A_KEY + 2 * it.fields().length())
            .build();
    private final Cache<Key, byte[]> ranges = Caffeine.newBuilder()
            .maximumWeight(MOST_BYTES)
            .<Key, byte[]>weigher((key, body) -> BYTES_OF_A_KEY + body.length)
            .build();

    private record Key(
            TeamId team,
            long revision,
            @Nullable String rota,
            @Nullable Days days) {}

    /** The answer's fields besides its instant, and the time for which they hold. */
    private record Present(Instant from, Instant untilExclusive, String fields) {
        static Present of(OnDuty answer) {
            Stream<Instant> shiftEnds =
                    answer.current().stream().map(it -> it.shiftAt(answer.at()).endExclusive());
            return new Present(
                    answer.at(),
                    Stream.concat(answer.changesAt().stream(), shiftEnds)
                            .min(Comparator.naturalOrder())
                            .orElse(Instant.MAX),
                    "\"on_duty\":" + new String(ShiftJson.onDuty(answer).bytes(), UTF_8) + ",\"next\":"
                            + new String(ShiftJson.next(answer).bytes(), UTF_8));
        }

        boolean holdsAt(Instant at) {
            return !at.isBefore(from) && at.isBefore(untilExclusive);
        }
    }

    public DutyRoutes(RosterViews views) {
        this.views = views;
    }

    @Override
    public void addTo(Endpoints routes) {
        routes.get("/api/now", Role.USER, this::now);
        routes.get("/api/duties", Role.USER, this::duties);
    }

    private Reply now(Call call) {
        Optional<Instant> asked = call.query().instant("at");
        asked.ifPresent(it -> HttpFailure.blaming("at", () -> Days.around(it, it)));
        Instant at = asked.orElse(call.now());
        Key key = key(call, null);
        Present present = presents.getIfPresent(key);
        if (present == null || !present.holdsAt(at)) {
            present = Present.of(
                    HttpFailure.blaming("rota", () -> views.onDuty(call.actor(), call.team(), at, key.rota())));
            if (asked.isEmpty()) {
                presents.put(key, present);
            }
        }
        Instant shown = asked.orElse(at.truncatedTo(ChronoUnit.SECONDS));
        return Reply.json(("{\"at\":\"" + shown + "\"," + present.fields() + "}").getBytes(UTF_8));
    }

    private Reply duties(Call call) {
        Days days = call.query().days();
        Key key = key(call, days);
        byte[] body = ranges.getIfPresent(key);
        if (body == null) {
            body = ShiftJson.shifts(HttpFailure.blaming(
                            "rota", () -> views.shifts(call.actor(), call.team(), days, key.rota())))
                    .bytes();
            ranges.put(key, body);
        }
        return Reply.json(body);
    }

    private static Key key(Call call, @Nullable Days days) {
        return new Key(
                call.team(),
                call.revision(),
                call.query().text("rota").map(Names::tidy).orElse(null),
                days);
    }
}
