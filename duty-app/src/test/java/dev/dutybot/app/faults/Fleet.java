package dev.dutybot.app.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.settings.Settings;
import dev.dutybot.app.simulator.BotApiSimulator;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.app.stories.Backlog;
import dev.dutybot.app.stories.Story;
import dev.dutybot.app.wiring.ImporterFiles;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.core.importing.ImportRequest;
import dev.dutybot.core.importing.ScheduleFiles;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.persistence.database.RestartableServer;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Real processes on one PostgreSQL and one simulator. Their logs stay in a folder under {@code target}. */
public final class Fleet implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static Path cache;
    private static String classPath;

    public final BotApiSimulator telegram;
    /** An owner, by ADMIN_IDS. */
    public final SimulatedUser olga;

    final SharedClock clock;
    final RestartableServer postgres;
    final Installation duty;
    final Map<String, String> settings = new HashMap<>();
    private final Path folder;
    private final List<Instance> started = new ArrayList<>();

    public Fleet(String start) throws IOException {
        folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "fleet-");
        clock = new SharedClock(folder.resolve("clock"));
        clock.set(Instant.parse(start));
        telegram = BotApiSimulator.start(Story.TOKEN, clock);
        olga = telegram.user(1, "Olga");
        postgres = new RestartableServer();
        settings.put("BOT_TOKEN", Story.TOKEN);
        settings.put("TELEGRAM_API_URL", telegram.url().toString());
        settings.put("DATABASE_URL", postgres.url());
        settings.put("HTTP_PORT", "0");
        settings.put("ADMIN_IDS", "1");
        try {
            duty = Installation.open(Settings.load(settings, folder), clock);
        } catch (RuntimeException e) {
            postgres.close();
            throw e;
        }
    }

    /** Does not wait for it to come up. */
    Instance launch() throws IOException {
        if (cache == null) {
            writeCache();
        }
        return launch("-XX:SharedArchiveFile=" + cache);
    }

    public Instance start() throws IOException {
        return serving(launch());
    }

    public Instance leader() {
        List<Instance> leading = new ArrayList<>();
        await(
                "a leader",
                () -> leading.addAll(started.stream().filter(Instance::leads).toList()));
        return leading.getFirst();
    }

    void awaitEveryStart() {
        started.stream().filter(it -> it.process().isAlive()).forEach(Fleet::serving);
    }

    TeamId team() {
        return duty.storage().ofTeams().teams().find(Team.MAIN).orElseThrow().id();
    }

    /** Imports from this process. Rows are as for {@link Story#schedule}. */
    void imports(String start, String... rows) {
        var read = (ScheduleFiles.Read) new ImporterFiles().read(Story.schedule(start, rows), ReadOptions.defaults());
        duty.roster()
                .imports()
                .apply(
                        Actor.OPERATOR,
                        team(),
                        new ImportRequest(read.schedule(), null, TypedHandover.parse("09:00 UTC"), false));
    }

    /** Links a user to their name on the roster. They are reminded an hour before a duty. */
    void join(SimulatedUser user) {
        user.says("/start");
        settle();
        AccountId account = new AccountId(user.id());
        duty.team().roles().set(Actor.OPERATOR, team(), account, Role.USER);
        duty.team().personal().change(account, it -> it.withReminders(List.of(Duration.ofHours(1))));
        PersonId person = duty.storage().ofRosters().people().spellings(team()).get(Names.key(user.name()));
        duty.people().links().link(Actor.OPERATOR, team(), person, account);
    }

    /** Waits until nothing is left to do, skipping on the clock the waits for a rate limit or a retry. */
    void settle() {
        await("the queues to empty", () -> {
            if (telegram.updates().unconfirmed() > 0) {
                return false;
            }
            Backlog backlog = Backlog.of(duty, clock.instant());
            if (backlog.due() == 0) {
                backlog.nextRetry()
                        .map(at -> at.plusMillis(2))
                        .filter(clock.instant()::isBefore)
                        .ifPresent(clock::set);
            }
            return backlog.isEmpty();
        });
    }

    /** Waits in real time, as it must while a live process has yet to record a send. */
    void drain() {
        await(
                "the queues to empty",
                () -> telegram.updates().unconfirmed() == 0
                        && Backlog.of(duty, clock.instant()).isEmpty());
    }

    long count(String query) {
        try (Connection connection = duty.database().dataSource().getConnection();
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            row.next();
            return row.getLong(1);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    List<String> logLines() {
        return started.stream().flatMap(it -> it.log().lines()).toList();
    }

    /** Each line is one event, none is an error, and none holds a secret. */
    void assertCleanLogs() {
        String password = URI.create(postgres.url()).getUserInfo().substring("duty:".length());
        assertThat(logLines())
                .isNotEmpty()
                .allSatisfy(line -> assertThat(line)
                        .matches("\\S+Z (INFO|WARNING) \\w+: .+")
                        .doesNotContain(Story.TOKEN, password));
    }

    /** A condition that cannot reach the database is asked again. */
    static void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        IllegalStateException last = null;
        while (System.nanoTime() < deadline) {
            try {
                if (condition.getAsBoolean()) {
                    return;
                }
            } catch (IllegalStateException e) {
                last = e;
            }
            LockSupport.parkNanos(30_000_000);
        }
        throw new AssertionError("Waited in vain for " + what, last);
    }

    @Override
    public void close() throws IOException {
        started.forEach(Instance::kill);
        try (postgres;
                telegram) {
            duty.close();
        }
    }

    private Instance launch(String cacheOption) throws IOException {
        Instance instance = Instance.start(folder, classPath, cacheOption, settings);
        started.add(instance);
        return instance;
    }

    private static Instance serving(Instance instance) {
        await(
                "the start",
                () -> instance.address().isPresent() || !instance.process().isAlive());
        assertThat(instance.address()).as(instance.log()).isPresent();
        return instance;
    }

    /** One run that ends in good order leaves the class-data cache for all the others. */
    private void writeCache() throws IOException {
        Path file = folder.resolve("classes.jsa");
        classPath = Instance.packClassPath(folder);
        Instance first = serving(launch("-XX:ArchiveClassesAtExit=" + file));
        olga.says("/help");
        settle();
        first.terminate();
        telegram.actions().drain();
        cache = file;
    }
}
