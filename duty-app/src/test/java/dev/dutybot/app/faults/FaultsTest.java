package dev.dutybot.app.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dutybot.app.simulator.BotAction;
import dev.dutybot.app.simulator.BotApiSimulator;
import dev.dutybot.app.simulator.Fault;
import dev.dutybot.app.simulator.RefusedCall;
import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.simulator.SimulatedGroup;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.app.stories.Story;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Shifts;
import dev.dutybot.core.team.Actor;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A week of imports, swaps and handovers on two instances, whose leader is killed during every one of them. */
@Tag("faults")
class FaultsTest {
    private static final long SEED = Long.getLong("faults.seed", 1);
    private static final int DAYS = 7;
    private static final LocalDate FIRST = LocalDate.of(2027, 1, 11);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);
    private static final List<String> NAMES = List.of("Anna", "Boris", "Clara", "Denis");

    private final Random random = new Random(SEED);
    private final Repeats repeats = new Repeats();
    private final List<RefusedCall> refusals = new ArrayList<>();
    private final List<SimulatedUser> people = new ArrayList<>();
    private final List<SimulatedGroup> groups = new ArrayList<>();
    private final Map<LocalDate, String> roster = new TreeMap<>();
    private Fleet fleet;
    private BotApiSimulator telegram;
    private long checkedUpdate;
    private int kills;

    @BeforeEach
    void fourPeopleTakeTurnsAndTwoGroupsShowIt() throws IOException {
        fleet = new Fleet("2027-01-10T12:00:00Z");
        telegram = fleet.telegram;
        fleet.launch();
        fleet.launch();
        fleet.duty.team().setup().changeOptions(Actor.OPERATOR, fleet.team(), it -> it.withGapWarnings(false));
        fleet.imports("2027-01-10", "Anna:.x...x...x", "Boris:..x...x...", "Clara:...x...x..", "Denis:x...x...x.");
        for (int day = -1; day < 9; day++) {
            roster.put(FIRST.plusDays(day), NAMES.get((day + 4) % 4));
        }
        for (String name : NAMES) {
            people.add(telegram.user(people.size() + 2L, name));
            fleet.join(people.getLast());
        }
        fleet.olga.says("/start");
        for (String title : List.of("Ops", "Support")) {
            groups.add(telegram.supergroup(title, fleet.olga));
            groups.getLast().addBot(fleet.olga);
            groups.getLast().letBotPin(true);
        }
        fleet.settle();
        telegram.actions().drain();
        checkedUpdate = lastUpdate();
    }

    @AfterEach
    void endEveryProcess() throws IOException {
        fleet.close();
    }

    @Test
    void nothingIsLostOrDoneTwice() throws Exception {
        for (int day = 0; day < DAYS; day++) {
            importsMoreDays(FIRST.plusDays(20 + 4L * day));
            swaps(FIRST.plusDays(day), people.get(day % 4), people.get((day + 2) % 4));
            handsOver(FIRST.plusDays(day));
            if (day % 3 == 1) {
                losesTheDatabaseDuringASend(day == 1);
            }
        }
        waitsInVainForAnAnswer();
        System.out.println("Seed " + SEED + ": " + kills + " kills, " + repeats);

        assertThat(kills).isGreaterThanOrEqualTo(20);
        assertThat(refusals)
                .filteredOn(RefusedCall::injected)
                .extracting(RefusedCall::code)
                .contains(429, 502, 0);
        assertThat(repeats.afterCrash()).isPositive();
        assertThat(repeats.afterTimeOut()).isPositive();
        assertThat(fleet.count("select count(*) from audit where action = 'import'"))
                .isEqualTo(DAYS + 1);
        assertThat(fleet.count("select count(*) from audit where action = 'ask_swap'"))
                .isEqualTo(DAYS);
        assertThat(fleet.count("select count(*) from audit where action = 'accept_swap'"))
                .isEqualTo(DAYS);
        fleet.assertCleanLogs();
    }

    private void importsMoreDays(LocalDate start) throws Exception {
        List<String> order = new ArrayList<>(NAMES);
        Collections.shuffle(order, random);
        String[] rows = new String[order.size()];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = order.get(i) + ":" + ".".repeat(i) + "x" + ".".repeat(rows.length - 1 - i);
            roster.put(start.plusDays(i), order.get(i));
        }
        withACrash(() -> {
            fleet.olga.says("/import");
            fleet.olga.says("09:00 UTC");
            fleet.olga.sendsFile("schedule.json", Story.schedule(start.toString(), rows));
        });
        toldOnce(fleet.olga, "Imported", DAY.format(start).substring(4) + " –");
        for (int i = 0; i < rows.length; i++) {
            toldOnce(person(order.get(i)), "Your shifts have changed", "➕ " + DAY.format(start.plusDays(i)));
        }
    }

    private void swaps(LocalDate day, SimulatedUser giver, SimulatedUser taker) throws Exception {
        giver.says("/swap");
        for (String label : List.of(DAY.format(day) + ", 09:00 –", "Ask a colleague", taker.name())) {
            fleet.settle();
            giver.presses(giver.messages().getLast(), label);
        }
        fleet.settle();
        roster.put(day, taker.name());
        withACrash(() -> taker.presses(taker.messages().getLast(), "Accept"));
        toldOnce(taker, "to agree", DAY.format(day) + ", 09:00 –");
        toldOnce(giver, "have agreed", DAY.format(day) + ", 09:00 –");
    }

    private void handsOver(LocalDate day) throws Exception {
        SimulatedUser incoming = person(roster.get(day));
        fleet.clock.set(day.atTime(8, 0, 1).toInstant(ZoneOffset.UTC));
        fleet.settle();
        withACrash(() -> fleet.clock.set(day.atTime(9, 0, 1).toInstant(ZoneOffset.UTC)));
        String until = "until " + DAY.format(day.plusDays(1));
        toldOnce(incoming, "coming up", DAY.format(day) + ", 09:00 –");
        toldOnce(incoming, "You are on duty", until);
        SimulatedUser outgoing = person(roster.get(day.minusDays(1)));
        long ended = roster.entrySet().stream()
                .filter(it -> it.getKey().isBefore(day) && it.getValue().equals(outgoing.name()))
                .count();
        assertThat(repeats.sentTo(outgoing.id()))
                .filteredOn(it -> it.contains("is over"))
                .hasSize((int) ended);
        for (SimulatedGroup group : groups) {
            assertThat(repeats.sentTo(group.id()))
                    .filteredOn(it -> it.contains("On duty: " + incoming.name() + ", " + until))
                    .hasSize(1);
        }
    }

    /** No process dies and every call is answered, so nothing may come twice. */
    private void losesTheDatabaseDuringASend(boolean crash) throws Exception {
        // An instance that is still starting would rightly refuse to go on without its database.
        fleet.awaitEveryStart();
        fleet.leader();
        int lines = fleet.logLines().size();
        telegram.failNext("sendMessage", Fault.lateAnswer(Duration.ofSeconds(2)));
        fleet.olga.says("/now");
        awaitMessageAfter(0);
        fleet.postgres.stop(crash);
        fleet.olga.says("/help");
        Thread.sleep(5000);
        fleet.postgres.start();
        fleet.drain();
        assertThat(telegram.actions().peek())
                .filteredOn(it -> it.chatId() == fleet.olga.id())
                .hasSize(2);
        assertThat(fleet.logLines())
                .as("an outage is logged as it begins and ends")
                .hasSizeBetween(lines + 2, lines + 16);
        check(Optional.empty());
    }

    private void waitsInVainForAnAnswer() throws IOException {
        int before = repeats.afterTimeOut();
        telegram.failNext("sendMessage", Fault.hang(Duration.ofMinutes(10)).afterEffect());
        fleet.olga.says("/now");
        fleet.settle();
        check(Optional.empty());
        assertThat(repeats.afterTimeOut()).isEqualTo(before + 1);
    }

    /** The leader dies at a random moment of the action or, every fourth time, in the middle of a send. */
    private void withACrash(Runnable action) throws Exception {
        Instance leader = fleet.leader();
        boolean midSend = kills % 4 == 0;
        if (midSend) {
            telegram.failNext("sendMessage", Fault.lateAnswer(Duration.ofSeconds(10)));
        }
        List<Fault> faults = List.of(
                Fault.tooManyRequests(1 + random.nextInt(5)),
                Fault.badGateway(),
                Fault.droppedConnection().afterEffect());
        telegram.failNext("sendMessage", faults.get(kills / 2 % faults.size()));
        for (String method :
                List.of("editMessageText", "pinChatMessage", "unpinChatMessage", BotApiSimulator.DOWNLOAD)) {
            if (random.nextBoolean()) {
                telegram.failNext(method, faults.get(random.nextInt(faults.size())));
            }
        }
        telegram.failNext("getUpdates", Fault.badGateway());
        int before = telegram.actions().peek().size();
        action.run();
        telegram.updates().repeatLast();
        if (midSend) {
            awaitMessageAfter(before);
        } else {
            Thread.sleep(random.nextInt(random.nextBoolean() ? 300 : 1500));
        }
        long signalled = System.nanoTime();
        leader.kill();
        Repeats.Crash crash = new Repeats.Crash(signalled, System.nanoTime());
        kills++;
        telegram.updates().repeatLast();
        fleet.launch();
        fleet.settle();
        telegram.clearFaults();
        check(Optional.of(crash));
    }

    private void awaitMessageAfter(int actions) {
        Fleet.await(
                "a message",
                () -> telegram.actions().peek().stream()
                        .skip(actions)
                        .anyMatch(it -> it.type() == BotAction.Type.SENT));
    }

    /** What must hold whenever the queues are empty. */
    private void check(Optional<Repeats.Crash> crash) throws IOException {
        List<RefusedCall> refused = telegram.refusals().drain();
        refusals.addAll(refused);
        repeats.add(telegram.actions().drain(), refused, crash);

        long last = lastUpdate();
        fleet.settle();
        assertThat(fleet.count("select count(*) from inbox where state = 'done' and update_id between "
                        + (checkedUpdate + 1) + " and " + last))
                .as("handled updates")
                .isEqualTo(last - checkedUpdate);
        checkedUpdate = last;

        Days days = new Days(FIRST.minusDays(1), FIRST.plusDays(99));
        assertThat(Shifts.of(fleet.duty.storage().ofRosters().rosters().load(fleet.team(), days)))
                .extracting(it -> it.date() + "=" + it.person().name())
                .containsExactlyElementsOf(roster.entrySet().stream()
                        .map(it -> it.getKey() + "=" + it.getValue())
                        .toList());

        LocalDate today = LocalDate.ofInstant(fleet.clock.instant().minus(Duration.ofHours(9)), ZoneOffset.UTC);
        for (SimulatedGroup group : groups) {
            assertThat(group.pinned())
                    .singleElement()
                    .extracting(ShownMessage::text)
                    .asString()
                    .contains("On duty: " + roster.get(today), "Next: " + roster.get(today.plusDays(1)));
        }
    }

    private void toldOnce(SimulatedUser user, String what, String when) {
        assertThat(repeats.sentTo(user.id()))
                .as("%s, %s to %s among %s", what, when, user.name(), repeats.sentTo(user.id()))
                .filteredOn(it -> it.contains(what) && it.contains(when))
                .hasSize(1);
    }

    private SimulatedUser person(String name) {
        return people.get(NAMES.indexOf(name));
    }

    private long lastUpdate() throws IOException {
        return new ObjectMapper()
                .readTree(telegram.updates().last())
                .path("update_id")
                .asLong();
    }
}
