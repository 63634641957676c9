package dev.dutybot.app.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.api.Client;
import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.core.holidays.HolidayCopies;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.schedule.Holiday;
import dev.dutybot.core.team.Actor;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class StatsTest {
    @RegisterExtension
    final Story story = new Story("2027-03-26T19:00:00Z");

    @Test
    void aNightIntoTheWeekendAClockChangeAndAPartialCoverCountAsTheyPassed() {
        // Friday to Sunday. Berlin's clocks go forward on Sunday morning, and the cover starts at 21:00 on Friday.
        story.imports("09:00 Europe/Berlin", "2027-03-26", "Anna:x..", "Boris:.x.", "Vera:..x");
        LocalDate friday = LocalDate.of(2027, 3, 26);
        List<Shift> shifts = story.duty()
                .roster()
                .views()
                .shifts(Actor.OPERATOR, story.team(), new Days(friday, friday.plusDays(2)), null);
        story.clock.moveTo(Instant.parse("2027-03-26T20:00:00Z"));
        story.duty()
                .assignments()
                .assign(
                        Actor.OPERATOR,
                        story.team(),
                        shifts.getFirst().id(),
                        shifts.getLast().person().id());

        assertThat(csv("from=2027-03-01&to=2027-03-31"))
                .containsExactly("\"Vera\",1.5,36,1,24,0,0", "\"Boris\",1,23,1,23,0,0", "\"Anna\",0.5,12,0,0,0,0");
        assertThat(csv("from=2027-03-26&to=2027-03-26"))
                .containsExactly("\"Anna\",0.5,12,0,0,0,0", "\"Vera\",0.5,12,0,9,0,0", "\"Boris\",0,0,0,0,0,0");
        assertThat(Client.of(story, story.olga)
                        .get("/api/stats?from=2027-03-01&to=2027-03-31")
                        .ok()
                        .at("/people/0/hours")
                        .asDouble())
                .isEqualTo(36);
        ShownMessage answer =
                story.ask(story.olga, "/stats", "Vera — shifts: 1.5, hours: 36\n· on weekends — shifts: 1, hours: 24");
        story.press(story.olga, answer, "Last month", "Nobody has a shift");
        story.ask(story.olga, "/stats soon", "name a period");
    }

    @Test
    void holidaysStandApartAndNamesStayTextInASpreadsheet() {
        story.imports("00:00 UTC", "2027-03-08", "=1+1:xx.", "A \"B\";@c:..x");
        story.settle();
        HolidayCopies copies = story.duty().storage().ofCalendars().holidays();
        story.duty().storage().transactions().run(() -> {
            copies.follow("hash");
            copies.replace("hash", List.of(new Holiday(LocalDate.of(2027, 3, 8), "Spring")));
        });

        assertThat(csv("from=2027-03-01&to=2027-03-31"))
                .containsExactly("\"'=1+1\",2,48,0,0,1,24", "\"A \"\"B\"\";'@c\",1,24,0,0,0,0");
        story.olga.presses(story.ask(story.olga, "/stats 2027-03", "on holidays — shifts: 1, hours: 24"), "CSV file");
        assertThat(story.reads(story.olga).toString()).contains("duty-stats-2027-03-01-2027-03-31.csv");
    }

    private List<String> csv(String query) {
        return Client.of(story, story.olga)
                .get("/api/stats.csv?" + query)
                .is(200)
                .body()
                .lines()
                .skip(1)
                .toList();
    }
}
