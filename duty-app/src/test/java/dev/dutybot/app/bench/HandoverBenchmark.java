package dev.dutybot.app.bench;

import dev.dutybot.app.serving.Server;
import dev.dutybot.app.settings.Settings;
import dev.dutybot.app.simulator.BotAction;
import dev.dutybot.app.simulator.BotApiSimulator;
import dev.dutybot.app.simulator.MovableClock;
import dev.dutybot.app.simulator.SimulatedGroup;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.app.stories.Story;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.core.importing.ImportRequest;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.importer.DutyScheduleParseError;
import dev.dutybot.importer.DutySchedules;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;

/** From the instant of a handover to its post reaching the simulator. The clock skips the days between. */
final class HandoverBenchmark implements Benchmark {
    private static final int HANDOVERS = 15;
    private static final Instant FIRST = Instant.parse("2027-01-12T09:00:00Z");

    @Override
    public List<Figure> measure(Installation unused) throws DutyScheduleParseError {
        MovableClock clock = new MovableClock(FIRST.minusSeconds(3600));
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
                                        "ADMIN_IDS",
                                        "1"),
                                Path.of(System.getProperty(Benchmarks.FOLDER))),
                        clock)) {
            Installation duty = server.installation();
            TeamId team = duty.storage()
                    .ofTeams()
                    .teams()
                    .find(Team.MAIN)
                    .orElseThrow()
                    .id();
            Schedule schedule = DutySchedules.parse(
                    Story.schedule("2027-01-11", "Anna:" + "x.".repeat(183), "Boris:" + ".x".repeat(183)));
            duty.roster()
                    .imports()
                    .apply(
                            Actor.OPERATOR,
                            team,
                            new ImportRequest(schedule, null, TypedHandover.parse("09:00 UTC"), false));
            SimulatedUser admin = telegram.user(1, "Admin");
            SimulatedGroup group = telegram.supergroup("Ops", admin);
            group.addBot(admin);
            group.letBotPin(true);
            post(telegram, group);

            Random phase = new Random(1);
            double slowest = 0;
            for (int day = 0; day < HANDOVERS; day++) {
                // Leaves the pin of the handover before time to finish.
                LockSupport.parkNanos(Duration.ofMillis(500).toNanos());
                Instant handover = FIRST.plus(Duration.ofDays(day));
                clock.moveTo(handover.minusMillis(500 + phase.nextInt(1000)));
                slowest = Math.max(
                        slowest,
                        Duration.between(handover, post(telegram, group).at()).toMillis() / 1e3);
            }
            return List.of(new Figure("handover to post, slowest of " + HANDOVERS, slowest, 2, "s"));
        }
    }

    private static BotAction post(BotApiSimulator telegram, SimulatedGroup group) {
        return telegram.actions()
                .take(it -> it.chatId() == group.id() && it.type() == BotAction.Type.SENT, Duration.ofSeconds(30))
                .orElseThrow();
    }
}
