package dev.dutybot.app.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.serving.Server;
import dev.dutybot.app.settings.Settings;
import dev.dutybot.app.simulator.BotAction;
import dev.dutybot.app.simulator.BotApiSimulator;
import dev.dutybot.app.simulator.MovableClock;
import dev.dutybot.app.simulator.SimulatedGroup;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.app.stories.Story;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.core.groups.Connections;
import dev.dutybot.core.importing.ImportRequest;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.importer.DutySchedules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** 1,000 teams of 20 people with a year's roster and a group each, all handing over at one instant. */
final class ScaleBenchmark implements Benchmark {
    private static final int TEAMS = 1000;
    private static final int ALLOWED_A_SECOND = 30;
    private static final Instant HANDOVER = Instant.parse("2027-02-01T09:00:00Z");

    private final MovableClock clock = new MovableClock(HANDOVER.minus(Duration.ofHours(8)));
    private final List<String> keys = new ArrayList<>();

    /** One person a day, and a week's vacation in every twelve for each. */
    static byte[] year(LocalDate start, int people) {
        return Story.schedule(
                start.toString(),
                IntStream.range(0, people)
                        .mapToObj(person -> "Engineer " + person + ":"
                                + IntStream.range(0, 366)
                                        .mapToObj(day ->
                                                day % people == person ? "x" : (day / 7 + person) % 12 == 0 ? "v" : ".")
                                        .collect(Collectors.joining()))
                        .toArray(String[]::new));
    }

    @Override
    public List<Figure> measure(Installation unused) throws Exception {
        Path folder = Path.of(System.getProperty(Benchmarks.FOLDER));
        try (BotApiSimulator telegram = BotApiSimulator.start(Story.TOKEN, clock);
                Server server = new Server(
                        Settings.load(
                                Map.of(
                                        "BOT_TOKEN",
                                        Story.TOKEN,
                                        "TELEGRAM_API_URL",
                                        telegram.url().toString(),
                                        "ADMIN_IDS",
                                        "1",
                                        "HTTP_PORT",
                                        "0",
                                        "RATE_LIMIT_PER_MINUTE",
                                        "999999999"),
                                folder),
                        clock)) {
            Installation duty = server.installation();
            Schedule schedule = DutySchedules.parse(year(LocalDate.of(2027, 1, 1), 20));
            String now = server.address().url("/api/now");
            List<TeamId> teams = new ArrayList<>(List.of(addTeam(duty, schedule)));
            double alone = rate(now, folder);
            while (teams.size() < TEAMS) {
                teams.add(addTeam(duty, schedule));
            }
            double together = rate(now, folder);

            connect(duty, telegram, teams);
            List<Figure> figures = new ArrayList<>(drain(telegram));
            figures.add(Figure.atLeast("/api/now, as a share of one team's rate", 100 * together / alone, 50, "%"));
            return figures;
        }
    }

    private TeamId addTeam(Installation duty, Schedule schedule) {
        TeamId team = duty.storage()
                .ofTeams()
                .teams()
                .ensure(keys.isEmpty() ? Team.MAIN : "team-" + keys.size(), ZoneId.of("UTC"), Language.EN)
                .id();
        duty.roster()
                .imports()
                .apply(Actor.OPERATOR, team, new ImportRequest(schedule, null, TypedHandover.parse("09:00"), false));
        keys.add(duty.signIn()
                .keys()
                .create(Actor.OPERATOR, team, "bench", Role.USER)
                .secret());
        return team;
    }

    /** Each request goes to the next team. The last run counts: the others warm up. */
    private double rate(String url, Path folder) throws IOException, InterruptedException {
        Path script = Files.writeString(folder.resolve("teams.lua"), """
                local keys, requests, at = {'KEYS'}, {}, 0
                init = function()
                  for i, key in ipairs(keys) do requests[i] = wrk.format(nil, nil, {Host = wrk.host, Authorization = 'Bearer ' .. key}) end
                end
                request = function() at = at % #requests + 1; return requests[at] end
                """.replace("KEYS", String.join("','", keys)));
        double rate = 0;
        for (int run = 0; run < (keys.size() == 1 ? 8 : 5); run++) {
            rate = HttpLoad.rate(keys.size() + " teams", url, List.of("-s", script.toString()));
        }
        return rate;
    }

    /** The first pins are set-up, so the clock is hurried through the rate limits. */
    private void connect(Installation duty, BotApiSimulator telegram, List<TeamId> teams) throws InterruptedException {
        SimulatedUser owner = telegram.user(1, "Owner");
        SimulatedUser member = telegram.user(2, "Member");
        owner.says("/start");
        assertThat(telegram.actions().take(Duration.ofSeconds(60))).isPresent();
        Connections connections =
                new Connections(duty.team().edits(), duty.storage().ofWatch().groups());
        List<SimulatedGroup> groups =
                teams.stream().map(team -> telegram.supergroup("Group", member)).toList();
        for (int i = 0; i < TEAMS; i++) {
            groups.get(i).addBot(member);
            groups.get(i).letBotPin(true);
            connections.connect(new AccountId(1), teams.get(i), groups.get(i).id(), null, "Group");
        }
        while (groups.stream().anyMatch(group -> group.pinned().isEmpty())) {
            assertThat(clock.instant()).isBefore(HANDOVER.minusSeconds(3600));
            clock.moveTo(clock.instant().plusMillis(500));
            Thread.sleep(10);
        }
        Thread.sleep(2000);
        telegram.actions().drain();
    }

    private List<Figure> drain(BotApiSimulator telegram) throws InterruptedException {
        SimulatedUser owner = telegram.user(1, "Owner");
        clock.moveTo(HANDOVER);
        long start = System.nanoTime();
        List<BotAction> calls = new ArrayList<>();
        List<Double> replies = new ArrayList<>();
        // A handover is three calls: the post, its pin, and taking the old pin down.
        while (calls.size() < 3 * TEAMS) {
            assertThat(replies).hasSizeLessThan(300);
            Thread.sleep(1200);
            long asked = System.nanoTime();
            owner.says("/now");
            replies.add((telegram.actions()
                                    .take(it -> it.chatId() == owner.id(), Duration.ofSeconds(120))
                                    .orElseThrow()
                                    .nanoTime()
                            - asked)
                    / 1e6);
            calls.addAll(telegram.actions().drain());
        }
        double seconds = (calls.getLast().nanoTime() - start) / 1e9;
        System.err.println("The handovers took " + seconds + " s");
        Collections.sort(replies);
        return List.of(
                Figure.atLeast(
                        "handovers, as a share of Telegram's rate",
                        100 * (calls.size() + replies.size()) / seconds / ALLOWED_A_SECOND,
                        90,
                        "%"),
                new Figure("a reply meanwhile, median", replies.get(replies.size() / 2), 150, "ms"));
    }
}
