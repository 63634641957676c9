package dev.dutybot.app.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.simulator.SimulatedGroup;
import dev.dutybot.app.simulator.SimulatedUser;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class MonthTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final LocalDate FIRST = LocalDate.of(2027, 3, 10);
    private static final int STRETCHES = 15;

    @RegisterExtension
    final Story story = new Story("2027-03-08T00:00:00Z");

    @Test
    void aMonthWithAClockChangeAndRestartsHasEachReminderAndHandoverOnce() {
        List<SimulatedUser> team = List.of(
                story.telegram.user(2, "Anna"), story.telegram.user(3, "Boris"), story.telegram.user(4, "Clara"));
        story.imports(
                "09:00 Europe/Berlin",
                FIRST.toString(),
                "Anna:" + "xx....".repeat(5),
                "Boris:" + "..xx..".repeat(5),
                "Clara:" + "....xx".repeat(5));
        team.forEach(user -> story.join(user, user.name()));
        SimulatedGroup group = story.connectedGroup();

        // Restarts fall at every time of day, some of them on a reminder or a handover.
        Instant end = handover(STRETCHES).minusSeconds(60);
        for (Instant at = story.clock.instant().truncatedTo(ChronoUnit.HOURS);
                at.isBefore(end);
                at = at.plus(Duration.ofHours(79))) {
            story.until(at);
            story.restart();
        }
        story.until(end);

        List<String> expected = new ArrayList<>();
        for (int turn = 0; turn < STRETCHES; turn++) {
            SimulatedUser user = team.get(turn % 3);
            Instant start = handover(turn);
            expected.add(event(user.id(), start.minus(Duration.ofDays(1)), "Your duty is coming up"));
            expected.add(event(user.id(), start.minus(Duration.ofHours(1)), "Your duty is coming up"));
            expected.add(event(user.id(), start, "You are on duty"));
            expected.add(event(group.id(), start, "On duty: " + user.name()));
            if (turn > 0) {
                expected.add(event(team.get((turn - 1) % 3).id(), start, "Your duty is over"));
            }
        }
        expected.add(event(story.olga.id(), handover(STRETCHES - 3), "The roster ends"));
        Pattern gist = Pattern.compile("Your duty is (coming up|over)|You are on duty|On duty: \\w+|The roster ends");
        assertThat(story.rest())
                .extracting(it -> event(
                        it.chatId(),
                        it.at(),
                        gist.matcher(it.text())
                                .results()
                                .map(match -> match.group())
                                .findFirst()
                                .orElse(it.text())))
                .containsExactlyInAnyOrderElementsOf(expected);
        assertThat(group.pinned())
                .singleElement()
                .extracting(ShownMessage::text)
                .asString()
                .contains("On duty: Clara");
        assertThat(List.of(handover(8), handover(9)))
                .containsExactly(Instant.parse("2027-03-26T08:00:00Z"), Instant.parse("2027-03-28T07:00:00Z"));
    }

    private static Instant handover(int turn) {
        return FIRST.plusDays(2L * turn).atTime(9, 0).atZone(BERLIN).toInstant();
    }

    private static String event(long chat, Instant at, String gist) {
        return at.truncatedTo(ChronoUnit.MINUTES) + " " + chat + " " + gist;
    }
}
