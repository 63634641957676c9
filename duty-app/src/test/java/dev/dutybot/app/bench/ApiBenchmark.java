package dev.dutybot.app.bench;

import dev.dutybot.app.api.Client;
import dev.dutybot.app.serving.Server;
import dev.dutybot.app.settings.Settings;
import dev.dutybot.app.simulator.BotApiSimulator;
import dev.dutybot.app.stories.Story;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamId;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/** Who is on duty, and a month of duties, with credentials checked and the rate limiter counting. */
final class ApiBenchmark implements Benchmark {
    @Override
    public List<Figure> measure(Installation unused) throws Exception {
        Clock clock = Clock.systemUTC();
        try (BotApiSimulator telegram = BotApiSimulator.start(Story.TOKEN, clock);
                Server server = new Server(
                        Settings.load(
                                Map.of(
                                        "BOT_TOKEN",
                                        Story.TOKEN,
                                        "TELEGRAM_API_URL",
                                        telegram.url().toString(),
                                        "HTTP_PORT",
                                        "0",
                                        "RATE_LIMIT_PER_MINUTE",
                                        "999999999"),
                                Path.of(System.getProperty(Benchmarks.FOLDER))),
                        clock)) {
            Installation duty = server.installation();
            ReplyBenchmark.populate(duty, telegram);
            TeamId team = duty.storage().ofTeams().teams().main();
            String key = "Bearer "
                    + duty.signIn()
                            .keys()
                            .create(Actor.OPERATOR, team, "bench", Role.USER)
                            .secret();
            String launch = "tma " + Client.initData(clock, 1);
            LocalDate today = LocalDate.now(clock);
            String now = server.address().url("/api/now");
            String month = server.address().url("/api/duties?from=" + today + "&to=" + today.plusDays(30));
            return HttpLoad.shares(List.of(
                    new HttpLoad.Target("now, with a key", now, key, 20),
                    new HttpLoad.Target("now, with initData", now, launch, 20),
                    new HttpLoad.Target("a month, with a key", month, key, 20),
                    new HttpLoad.Target("a month, with initData", month, launch, 20)));
        }
    }
}
