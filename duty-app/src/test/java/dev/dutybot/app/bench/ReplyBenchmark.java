package dev.dutybot.app.bench;

import dev.dutybot.app.serving.Server;
import dev.dutybot.app.settings.Settings;
import dev.dutybot.app.simulator.BotAction;
import dev.dutybot.app.simulator.BotApiSimulator;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.app.stories.Story;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.core.importing.ImportRequest;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.importer.DutyScheduleParseError;
import dev.dutybot.importer.DutySchedules;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** From a {@code /now} reaching the simulator to its answer reaching it, at a steady rate over many private chats. */
final class ReplyBenchmark implements Benchmark {
    private static final String TOKEN = "4200:bench-token-0123456789abcdefghijklmno";
    private static final int CHATS = 200;
    private static final int PEOPLE = 50;
    private static final int A_SECOND = 25;

    @Override
    public List<Figure> measure(Installation unused) throws DutyScheduleParseError {
        Clock clock = Clock.systemUTC();
        try (BotApiSimulator telegram = BotApiSimulator.start(TOKEN, clock);
                Server server = new Server(
                        Settings.load(
                                Map.of(
                                        "BOT_TOKEN",
                                        TOKEN,
                                        "TELEGRAM_API_URL",
                                        telegram.url().toString(),
                                        "HTTP_PORT",
                                        "0"),
                                Path.of(System.getProperty(Benchmarks.FOLDER))),
                        clock)) {
            List<SimulatedUser> users = populate(server.installation(), telegram);
            milliseconds(telegram, users, 20);
            double[] sorted = milliseconds(telegram, users, 30);
            return List.of(
                    new Figure("update to reply, median", sorted[sorted.length / 2], 30, "ms"),
                    new Figure("update to reply, p99", sorted[sorted.length * 99 / 100], 150, "ms"));
        }
    }

    static List<SimulatedUser> populate(Installation duty, BotApiSimulator telegram) throws DutyScheduleParseError {
        TeamId team =
                duty.storage().ofTeams().teams().find(Team.MAIN).orElseThrow().id();
        String[] rows = IntStream.range(0, PEOPLE)
                .mapToObj(person -> "Engineer " + person + ":"
                        + IntStream.range(0, 366)
                                .mapToObj(
                                        day -> day % PEOPLE == person ? "x" : (day / 7 + person) % 12 == 0 ? "v" : ".")
                                .collect(Collectors.joining()))
                .toArray(String[]::new);
        String start = LocalDate.now(duty.clock()).minusDays(30).toString();
        duty.roster()
                .imports()
                .apply(
                        Actor.OPERATOR,
                        team,
                        new ImportRequest(
                                DutySchedules.parse(Story.schedule(start, rows)),
                                null,
                                TypedHandover.parse("09:00 UTC"),
                                false));
        List<SimulatedUser> users = new ArrayList<>();
        for (int id = 1; id <= CHATS; id++) {
            duty.team().roles().set(Actor.OPERATOR, team, new AccountId(id), Role.USER);
            users.add(telegram.user(id, "Member " + id));
        }
        return users;
    }

    /** Each time counts from when its update was due, so a stall cannot hide by holding the next ones back. */
    private static double[] milliseconds(BotApiSimulator telegram, List<SimulatedUser> users, int seconds) {
        long[] due = new long[seconds * A_SECOND];
        long start = System.nanoTime();
        for (int i = 0; i < due.length; i++) {
            due[i] = start + i * 1_000_000_000L / A_SECOND;
            while (System.nanoTime() < due[i]) {
                LockSupport.parkNanos(due[i] - System.nanoTime());
            }
            users.get(i % CHATS).says("/now");
        }
        double[] taken = new double[due.length];
        for (int i = 0; i < due.length; i++) {
            long chat = users.get(i % CHATS).id();
            BotAction reply = telegram.actions()
                    .take(it -> it.chatId() == chat && it.text().contains("On duty"), Duration.ofSeconds(30))
                    .orElseThrow();
            taken[i] = (reply.nanoTime() - due[i]) / 1e6;
        }
        Arrays.sort(taken);
        return taken;
    }
}
