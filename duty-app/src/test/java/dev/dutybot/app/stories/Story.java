package dev.dutybot.app.stories;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.app.serving.Server;
import dev.dutybot.app.settings.Settings;
import dev.dutybot.app.simulator.BotAction;
import dev.dutybot.app.simulator.BotApiSimulator;
import dev.dutybot.app.simulator.MovableClock;
import dev.dutybot.app.simulator.RefusedCall;
import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.simulator.SimulatedGroup;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.app.wiring.ImporterFiles;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.core.importing.ImportRequest;
import dev.dutybot.core.importing.ImportSummary;
import dev.dutybot.core.importing.ScheduleFiles;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Preferences;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.core.team.TeamOptions;
import dev.dutybot.persistence.database.TestDatabases;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The real app on a fresh PostgreSQL database, talking to the simulator under a movable clock. A story fails on any
 * message that it did not read, any call that Telegram refused unasked, and any logged error.
 */
public final class Story implements AfterEachCallback {
    public static final String TOKEN = "4200:story-token-0123456789abcdefghijklmno";

    private static final Duration PATIENCE = Duration.ofSeconds(40);
    private static final Set<BotAction.Type> READABLE =
            EnumSet.of(BotAction.Type.SENT, BotAction.Type.EDITED, BotAction.Type.ALERTED);

    public final MovableClock clock;
    public final BotApiSimulator telegram;
    public final Map<String, String> settings = new HashMap<>();

    /** An owner, by ADMIN_IDS. */
    public final SimulatedUser olga;

    private final List<LogRecord> logged = new CopyOnWriteArrayList<>();
    private final Handler log = new Handler() {
        @Override
        public void publish(LogRecord event) {
            logged.add(event);
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };
    private final Map<List<Long>, String> seen = new HashMap<>();
    private final String database = TestDatabases.fresh();
    private Server server;
    private int stops;

    public Story(String start) {
        clock = new MovableClock(Instant.parse(start));
        telegram = BotApiSimulator.start(TOKEN, clock, "/tgapi");
        olga = telegram.user(1, "Olga Owner", "olga", "en");
        settings.putAll(Map.of(
                "BOT_TOKEN",
                TOKEN,
                "TELEGRAM_API_URL",
                telegram.url().toString(),
                "DATABASE_URL",
                database,
                "HTTP_PORT",
                "0",
                "ADMIN_IDS",
                "1"));
        Logger.getLogger("").addHandler(log);
    }

    /** Starts the app unless it runs. Settings can be changed until then, and after {@link #stop}. */
    public Server server() {
        if (server == null) {
            server = another();
        }
        return server;
    }

    /** One more instance on the same database. The caller closes it. */
    public Server another() {
        return new Server(Settings.load(settings, Path.of("target")), clock);
    }

    public Installation duty() {
        return server().installation();
    }

    public TeamId team() {
        return duty().storage().ofTeams().teams().find(Team.MAIN).orElseThrow().id();
    }

    public void stop() {
        if (server != null) {
            server.close();
            server = null;
            stops++;
        }
    }

    public void restart() {
        settle();
        stop();
        server();
    }

    /** Imports as the command line would, so that the bot has to notice. Rows are as for {@link #schedule}. */
    public ImportSummary imports(String handover, String start, String... rows) {
        return importsInto(null, handover, start, rows);
    }

    public ImportSummary importsInto(String rota, String handover, String start, String... rows) {
        var read = (ScheduleFiles.Read) new ImporterFiles().read(schedule(start, rows), ReadOptions.defaults());
        return duty().roster()
                .imports()
                .apply(
                        Actor.OPERATOR,
                        team(),
                        new ImportRequest(read.schedule(), rota, TypedHandover.parse(handover), false));
    }

    /** A duty-schedule file. A row is {@code Name:x..v}, with x for duty, v for vacation and u for unavailable. */
    public static byte[] schedule(String start, String... rows) {
        ObjectNode file = new ObjectMapper().createObjectNode();
        file.putObject("meta").put("start_date", start);
        ArrayNode people = file.putArray("schedule");
        for (String row : rows) {
            int colon = row.lastIndexOf(':');
            String marks = String.join(";", row.substring(colon + 1).split(""));
            people.addObject()
                    .put("name", row.substring(0, colon))
                    .put(
                            "duty",
                            marks.replace('x', 'В')
                                    .replace('v', 'О')
                                    .replace('u', 'Н')
                                    .replace(".", ""));
        }
        return file.toString().getBytes(UTF_8);
    }

    /** Makes the user a member under the roster name, which is added if it is new. Nothing is left to read. */
    public Person join(SimulatedUser user, String name) {
        ask(user, "/start");
        AccountId account = new AccountId(user.id());
        if (duty().team().access().role(new Actor.User(account), team()).isEmpty()) {
            duty().team().roles().set(Actor.OPERATOR, team(), account, Role.USER);
        }
        PersonId known = duty().storage().ofRosters().people().spellings(team()).get(Names.key(name));
        PersonId id = known != null
                ? known
                : duty().people().naming().add(Actor.OPERATOR, team(), name).id();
        Person linked = duty().people().links().link(Actor.OPERATOR, team(), id, account);
        settle();
        return linked;
    }

    /** A supergroup that the owner has connected and where the bot may pin. Its first duty message has been read. */
    public SimulatedGroup connectedGroup() {
        ask(olga, "/start");
        SimulatedGroup group = telegram.supergroup("Ops", olga);
        group.addBot(olga);
        group.letBotPin(true);
        reads(group.id());
        return group;
    }

    public void changeOptions(UnaryOperator<TeamOptions> change) {
        duty().team().setup().changeOptions(Actor.OPERATOR, team(), change);
        settle();
    }

    public void changePreferences(SimulatedUser user, UnaryOperator<Preferences> change) {
        duty().team().personal().change(new AccountId(user.id()), change);
        settle();
    }

    /** Sends a text in private and returns the answer, which must hold every part. */
    public ShownMessage ask(SimulatedUser user, String text, String... parts) {
        user.says(text);
        return reads(user.id(), parts);
    }

    /** Presses a button and returns what the chat shows next. */
    public ShownMessage press(SimulatedUser user, ShownMessage message, String label, String... parts) {
        user.presses(message, label);
        return reads(message.chatId(), parts);
    }

    public ShownMessage reads(SimulatedUser user, String... parts) {
        return reads(user.id(), parts);
    }

    /** The next message that the bot sent or rewrote in the chat, which must hold every part. */
    public ShownMessage reads(long chat, String... parts) {
        return next(chat, parts).message();
    }

    public BotAction next(long chat, String... parts) {
        settle();
        while (true) {
            BotAction action = telegram.actions()
                    .take(it -> it.chatId() == chat && READABLE.contains(it.type()), Duration.ZERO)
                    .orElseThrow(() -> new AssertionError(
                            "Chat " + chat + " got nothing with " + List.of(parts) + "; unread: " + unread()));
            if (isNews(action)) {
                assertThat(List.of(parts))
                        .allSatisfy(part -> assertThat(action.text()).contains(part));
                return action;
            }
        }
    }

    /** The next thing in the chat is an alert on a pressed button. */
    public void alerted(long chat, String part) {
        assertThat(next(chat, part).type()).isEqualTo(BotAction.Type.ALERTED);
    }

    /** Everything that has not been read, which then counts as read. */
    public List<BotAction> rest() {
        settle();
        return unread();
    }

    public void expectSilence() {
        assertThat(rest()).as("unexpected messages").isEmpty();
    }

    /** Telegram refused a call, as the story meant it to. */
    public void refused(String description) {
        settle();
        assertThat(telegram.refusals().take(it -> it.description().contains(description), Duration.ZERO))
                .as("a refusal with: " + description)
                .isPresent();
    }

    /** The app logged this, as the story meant it to. Returns the line. */
    public String logged(String part) {
        LogRecord event = logged.stream()
                .filter(it -> it.getMessage().contains(part))
                .findFirst()
                .orElseThrow(() -> new AssertionError("Nothing was logged with: " + part));
        logged.remove(event);
        return event.getMessage();
    }

    /** The app may have logged this any number of times so far. */
    public void mayHaveLogged(String part) {
        logged.removeIf(it -> it.getMessage().contains(part));
    }

    /** Lets time pass with the app running, stopping wherever something is due. */
    public void until(String instant) {
        until(Instant.parse(instant));
    }

    public void until(Instant end) {
        settle();
        while (clock.instant().isBefore(end)) {
            clock.moveTo(Backlog.of(duty(), clock.instant())
                    .nextTimer()
                    .filter(end::isAfter)
                    .orElse(end));
            settle();
        }
    }

    /** Waits until the app has nothing left to do now. Waits for a rate limit or a retry are skipped on the clock. */
    public void settle() {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        for (int poll = 0; ; poll++) {
            boolean confirmed = telegram.updates().unconfirmed() == 0;
            Backlog backlog = Backlog.of(duty(), clock.instant());
            if (confirmed && backlog.isEmpty()) {
                return;
            }
            assertThat(System.nanoTime())
                    .as("time to settle; left: %s, confirmed: %s", backlog, confirmed)
                    .isLessThan(deadline);
            // Each nudge costs the app several queries.
            if (confirmed && (backlog.due() == 0 || poll % 5 == 0)) {
                backlog.skipWait(duty(), clock);
            }
            if (backlog.timerAwaitsPoll()) {
                server().catchUp();
            }
            java.util.concurrent.locks.LockSupport.parkNanos(4_000_000);
        }
    }

    @Override
    public void afterEach(ExtensionContext context) {
        try (telegram) {
            if (context.getExecutionException().isEmpty() && server != null) {
                expectSilence();
                // Telegram answers the poll that a stopped instance left behind with a conflict, which nobody hears.
                for (int i = 0; i < stops; i++) {
                    telegram.refusals().take(it -> it.description().contains("terminated by other"), Duration.ZERO);
                }
                assertThat(telegram.refusals().drain())
                        .as("calls that Telegram refused")
                        .allMatch(RefusedCall::injected);
            }
        } finally {
            stop();
            Logger.getLogger("").removeHandler(log);
            TestDatabases.drop(database);
        }
        assertThat(logged)
                .as("logged errors")
                .filteredOn(it -> it.getLevel().equals(java.util.logging.Level.SEVERE))
                .extracting(it -> it.getMessage() + ": " + it.getThrown())
                .isEmpty();
        assertThat(logged).noneMatch(it -> (it.getMessage() + it.getThrown()).contains(TOKEN));
    }

    private List<BotAction> unread() {
        return telegram.actions().drain().stream()
                .filter(it -> READABLE.contains(it.type()) && isNews(it))
                .toList();
    }

    /** Taking the buttons off a message says nothing new. */
    private boolean isNews(BotAction action) {
        if (action.type() == BotAction.Type.ALERTED) {
            return true;
        }
        ShownMessage message = action.message();
        String before = seen.put(List.of(message.chatId(), (long) message.id()), message.html());
        return !message.html().equals(before) || !message.buttons().isEmpty();
    }
}
