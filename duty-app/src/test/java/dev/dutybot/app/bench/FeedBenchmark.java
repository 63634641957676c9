package dev.dutybot.app.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.serving.Server;
import dev.dutybot.app.settings.Settings;
import dev.dutybot.app.stories.Story;
import dev.dutybot.app.wiring.CalendarParts;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.core.feeds.Feed;
import dev.dutybot.core.feeds.Feeds;
import dev.dutybot.core.feeds.Scope;
import dev.dutybot.core.importing.ImportRequest;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.importer.DutySchedules;
import dev.dutybot.web.feeds.FeedRoutes;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A member's link to a team feed of 365 events, uncompressed, with the rate limiter counting. */
final class FeedBenchmark implements Benchmark {
    @Override
    public List<Figure> measure(Installation unused) throws Exception {
        Settings settings = Settings.load(
                Map.of("HTTP_PORT", "0", "RATE_LIMIT_PER_MINUTE", "999999999"),
                Path.of(System.getProperty(Benchmarks.FOLDER)));
        try (Server server = new Server(settings, Clock.systemUTC())) {
            Installation duty = server.installation();
            TeamId team = duty.storage()
                    .ofTeams()
                    .teams()
                    .find(Team.MAIN)
                    .orElseThrow()
                    .id();
            String[] rows = IntStream.range(0, 5)
                    .mapToObj(person ->
                            "Engineer " + person + ":" + (".".repeat(person) + "x" + ".".repeat(4 - person)).repeat(73))
                    .toArray(String[]::new);
            Schedule year = DutySchedules.parse(
                    Story.schedule(LocalDate.now(duty.clock()).minusDays(30).toString(), rows));
            duty.roster()
                    .imports()
                    .apply(
                            Actor.OPERATOR,
                            team,
                            new ImportRequest(year, null, TypedHandover.parse("09:00 UTC"), false));
            AccountId member = new AccountId(2);
            duty.team().roles().set(Actor.OPERATOR, team, member, Role.USER);
            Feeds feeds = CalendarParts.of(duty).feeds();
            String token = feeds.create(new Actor.User(member), team, Scope.TEAM, null);
            Feed feed = feeds.open(token).orElseThrow();
            assertThat(feeds.duties(feed, feed.sources().getFirst())).hasSize(365);
            return HttpLoad.shares(
                    List.of(new HttpLoad.Target("365 events", FeedRoutes.url(server.address(), token), "none", 5)));
        }
    }
}
