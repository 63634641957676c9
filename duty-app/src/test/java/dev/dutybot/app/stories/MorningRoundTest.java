package dev.dutybot.app.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.simulator.SimulatedGroup;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.roster.Rota;
import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class MorningRoundTest {
    /** A Friday. */
    @RegisterExtension
    final Story story = new Story("2027-01-08T08:00:00Z");

    private final SimulatedUser olga = story.olga;

    @BeforeEach
    void anAdminWhoHasStartedTheBot() {
        story.ask(olga, "/start");
    }

    @Test
    void eachUncoveredDayIsNamedOnce() {
        story.imports("09:00 UTC", "2027-01-08", "Anna:x..xxxxxxxxxxxxxx");
        story.until("2027-01-10T12:00:00Z");
        story.reads(olga, "Nobody is on duty on:\n• Sat 9 Jan\n• Sun 10 Jan");
    }

    @Test
    void aRotaOfWorkingDaysGetsNoWarningAboutTheWeekend() {
        story.imports("09:00 UTC", "2027-01-08", "Anna:x..xxxxx..xxxxx");
        Rosters rosters = story.duty().storage().ofRosters().rosters();
        Rota rota = rosters.lineup(story.team()).lines().getFirst().rota();
        rosters.updateRota(
                story.team(),
                new Rota(rota.id(), rota.name(), EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY), Set.of()));
        story.until("2027-01-11T12:00:00Z");
        story.expectSilence();
    }

    @Test
    void adminsHearAWeekBeforeTheRosterEndsAndWhenItHas() {
        story.imports("09:00 UTC", "2027-01-08", "Anna:xxxxxxxxxx");
        story.until("2027-03-01T12:00:00Z");
        assertThat(story.reads(olga, "ends on Sun 17 Jan").date())
                .isBetween("2027-01-12T09:00:00Z", "2027-01-12T09:01:00Z");
        assertThat(story.reads(olga, "ended on Sun 17 Jan").date())
                .isBetween("2027-01-18T09:00:00Z", "2027-01-18T09:01:00Z");
    }

    @Test
    void theDigestReachesTheGroupOnItsDay() {
        story.imports("09:00 UTC", "2027-01-07", "Anna:" + "x".repeat(40));
        SimulatedGroup group = story.connectedGroup();
        story.changeOptions(options -> options.withDigestDay(DayOfWeek.MONDAY));
        story.until("2027-01-19T12:00:00Z");
        story.reads(group.id(), "The week ahead", "Mon 11 Jan", "Sun 17 Jan", "Anna");
        story.reads(group.id(), "The week ahead", "Mon 18 Jan");
    }
}
