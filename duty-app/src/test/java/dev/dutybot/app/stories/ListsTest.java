package dev.dutybot.app.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.simulator.BotAction;
import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.simulator.SimulatedUser;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ListsTest {
    @RegisterExtension
    final Story story = new Story("2027-01-11T03:00:00Z");

    private final SimulatedUser olga = story.olga;

    @Test
    void theWeekBeginsWithTheShiftThatIsStillRunning() {
        story.imports("09:00 UTC", "2027-01-09", "Anna:xx.v", "Boris:..xu");
        ShownMessage week = story.ask(
                olga,
                "/week",
                "Sun 10 Jan\n🟢 Anna, 09:00 – Mon 09:00",
                "Mon 11 Jan\n🟢 Boris",
                "Tue 12 Jan\n⚪ Nobody is planned.\n🚫 Unavailable: Boris\n🌴 On vacation: Anna",
                "Sun 17 Jan");
        assertThat(week.text()).doesNotContain("9 Jan", "18 Jan");
        story.ask(olga, "/week 32", "from 1 to 31");
        story.ask(story.telegram.user(9, "Stranger"), "/week", "do not have access");
    }

    @Test
    void rotasKeepTheirOrderFromDayToDay() {
        story.imports("09:00 UTC", "2027-01-11", "Anna:x.", "Boris:.x");
        story.importsInto("backup", "09:00 UTC", "2027-01-11", "Anna:.x", "Boris:x.");
        story.ask(olga, "/week", "11 Jan\n🟢 main: Anna", "12 Jan\n🟢 main: Boris");
    }

    @Test
    void aMonthOfLongNamesArrivesWhole() {
        story.imports(
                "09:00 UTC",
                "2027-01-11",
                Stream.of("A", "B", "C", "D")
                        .map(letter -> "<b>&" + letter.repeat(36) + ":" + "x".repeat(31))
                        .toArray(String[]::new));
        olga.says("/week 31");
        List<String> parts = story.rest().stream().map(BotAction::text).toList();
        assertThat(parts).hasSizeGreaterThan(1).allMatch(it -> it.length() <= 4096);
        assertThat(parts.stream().flatMap(String::lines))
                .filteredOn(it -> it.matches("🟢 <b>&[A-D]{36}, .*"))
                .hasSize(124);
    }

    @Test
    void myListsOnesOwnStretchesAndAbsences() {
        story.imports("09:00 UTC", "2027-01-08", "Anna:x.xx.xx.vvv.u", "Boris:.x..x");
        SimulatedUser anna = story.telegram.user(2, "Anna");
        story.join(anna, "Anna");
        story.ask(
                anna,
                "/my",
                "Anna\n• now, until Tue 12 Jan, 09:00\n• Wed 13 Jan, 09:00 – Fri 15 Jan, 09:00\n\n",
                "Unavailable: 20 Jan",
                "On vacation: 16 Jan – 18 Jan");
        story.ask(olga, "/my", "not linked");
    }
}
