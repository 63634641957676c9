package dev.dutybot.app.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.core.team.QuietHours;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HandoverTest {
    @RegisterExtension
    final Story story = new Story("2027-01-08T12:00:00Z");

    private final SimulatedUser anna = story.telegram.user(2, "Anna");
    private final SimulatedUser boris = story.telegram.user(3, "Boris");

    /** Anna has Monday 11 and Tuesday 12 January, and Boris Wednesday. */
    @BeforeEach
    void aTeamWithARoster() {
        story.changeOptions(options -> options.withGapWarnings(false));
        story.imports("09:00 UTC", "2027-01-11", "Anna:xx.", "Boris:..x");
        story.ask(story.olga, "/start");
        story.join(anna, "Anna");
        story.join(boris, "Boris");
    }

    private void withoutReminders() {
        Stream.of(anna, boris).forEach(user -> story.changePreferences(user, it -> it.withReminders(List.of())));
    }

    @Test
    void remindersComeADayAndAnHourBeforeAStretch() {
        story.until("2027-01-11T08:30:00Z");
        assertThat(story.reads(anna, "Mon 11 Jan, 09:00 – Wed 13 Jan, 09:00").date())
                .isBetween("2027-01-10T09:00:00Z", "2027-01-10T09:00:05Z");
        assertThat(story.reads(anna, "coming up").date()).isBetween("2027-01-11T08:00:00Z", "2027-01-11T08:00:05Z");
    }

    @Test
    void remindersThatWereMissedMakeOneMessage() {
        story.settle();
        story.stop();
        story.clock.moveTo(Instant.parse("2027-01-11T08:30:00Z"));
        story.reads(anna, "coming up");
    }

    @Test
    void quietHoursMoveAReminderToTheirEndOrToJustBeforeThem() {
        // In Anna's zone the handover is at 07:00, the day's reminder at 07:00 and the hour's at 06:00.
        story.changePreferences(
                anna,
                it -> it.withZone(ZoneId.of("UTC-2"))
                        .withQuietHours(new QuietHours(LocalTime.of(22, 0), LocalTime.of(8, 0))));
        story.until("2027-01-11T08:59:00Z");
        assertThat(story.reads(anna, "Mon 11 Jan, 07:00").date())
                .isBetween("2027-01-10T10:00:00Z", "2027-01-10T10:00:05Z");
        assertThat(story.reads(anna, "coming up").date()).isBetween("2027-01-10T23:59:00Z", "2027-01-10T23:59:05Z");
    }

    @Test
    void aReminderCanComeAWeekAheadAndNamesTheRealEndOfALongStretch() {
        withoutReminders();
        story.changePreferences(
                boris, it -> it.withReminders(List.of(Duration.ofDays(7))).withChangeNotices(false));
        story.reads(boris, "Wed 13 Jan");
        story.imports("09:00", "2027-01-13", "Boris:...." + "x".repeat(60));
        story.until("2027-01-10T09:01:00Z");
        story.reads(boris, "Sun 17 Jan, 09:00 – Thu 18 Mar, 09:00");
    }

    @Test
    void adminsAreToldOnlyWhenNobodyConfirms() {
        withoutReminders();
        story.changeOptions(options -> options.withConfirmWithin(Duration.ofMinutes(15)));
        story.until("2027-01-11T09:05:00Z");
        ShownMessage begun = story.reads(anna, "You are on duty until Wed 13 Jan, 09:00");
        story.press(anna, begun, "I am on it", "Confirmed");
        story.until("2027-01-13T09:14:00Z");
        story.reads(anna, "is over", "Next: Boris");
        story.reads(boris, "You are on duty");
        story.expectSilence();
        story.until("2027-01-13T12:00:00Z");
        story.reads(story.olga, "Nobody has confirmed the handover of Wed 13 Jan, 09:00", "Boris");
        anna.sendsCallback(begun, begun.button("I am on it").value());
        story.alerted(anna.id(), "not on duty");
    }

    @Test
    void aNoteWaitsForTheHandoverAndALateOneArrivesAtOnce() {
        withoutReminders();
        story.until("2027-01-11T09:05:00Z");
        story.press(anna, story.reads(anna), "Leave a note", "What should the next person know?");
        story.ask(anna, "x".repeat(3001), "at most 3000 characters");
        story.ask(anna, "Disk <b>full</b> on db-1 & db-2\nsee *ticket*", "Saved");
        story.expectSilence();
        story.until("2027-01-13T09:01:00Z");
        story.reads(boris, "You are on duty");
        story.reads(boris, "A note from Anna", "Disk <b>full</b> on db-1 & db-2\nsee *ticket*");
        story.press(anna, story.reads(anna, "is over"), "Leave a note");
        story.ask(anna, "One more thing", "Saved");
        story.reads(boris, "One more thing");
    }

    @Test
    void whoeverHasChangedShiftsGetsOneMessageAndNobodyElseDoes() {
        story.settle();
        story.imports("09:00", "2027-01-08", "Anna:.x.x..x", "Boris:.....x.");
        story.reads(
                anna, "➕ Sat 9 Jan, 09:00 – Sun 10 Jan, 09:00\n➖ Tue 12 Jan, 09:00 – Wed 13 Jan, 09:00\n➕ Thu 14 Jan");
        story.expectSilence();
        story.imports("09:00", "2027-01-08", "Anna:.x.x..x", "Boris:.....x.");
        story.expectSilence();
        story.imports("10:00", "2027-01-13", "Boris:x");
        story.reads(boris, "🔁 Wed 13 Jan, 10:00 – Thu 14 Jan, 09:00, was Wed 13 Jan, 09:00");
        story.reads(anna, "🔁 Thu 14 Jan, 09:00 – Fri 15 Jan, 10:00");
    }

    @Test
    void aChangeWaitsForTheEndOfQuietHoursUnlessItFallsWithinThem() {
        withoutReminders();
        story.changePreferences(
                anna, it -> it.withQuietHours(new QuietHours(LocalTime.of(11, 0), LocalTime.of(18, 0))));
        story.imports("09:00", "2027-01-12", "Anna:..");
        story.until("2027-01-08T17:59:00Z");
        story.expectSilence();
        story.until("2027-01-09T11:30:00Z");
        story.reads(anna, "➖ Tue 12 Jan");
        story.imports("15:00", "2027-01-09", "Anna:x");
        story.reads(anna, "➕ Sat 9 Jan, 15:00");
        story.reads(boris, "🔁 Wed 13 Jan, 09:00 – Thu 14 Jan, 15:00");
    }

    @Test
    void someoneWhoBlockedTheBotHoldsUpNobody() {
        anna.blocksBot();
        story.imports("09:00", "2027-01-11", "Anna:..x", "Boris:xx.");
        story.reads(boris, "Your shifts have changed");
        story.refused("blocked by the user");
    }
}
