package dev.dutybot.app.stories;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.simulator.Attachment;
import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.team.Actor;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SpreadsheetsTest {
    private static final byte[] DAY_AND_NIGHT = """
            ФИО;01.02.2027;02.02.2027;03.02.2027
            Орлова Анна;Д;Н;В
            Белов Борис;Н;В;Д
            """.getBytes(Charset.forName("windows-1251"));

    @RegisterExtension
    final Story story = new Story("2027-01-25T12:00:00Z");

    private final SimulatedUser olga = story.olga;

    private ShownMessage sends(byte[] file, String... parts) {
        olga.sendsFile("roster.txt", file);
        return story.reads(olga, parts);
    }

    private ShownMessage answersAll(ShownMessage first) {
        ShownMessage message = first;
        while (!message.text().contains("When does a shift change hands?")) {
            String asked = message.text().lines().findFirst().orElseThrow();
            message = story.ask(
                    olga, asked.contains("“Д”") ? "duty:day" : asked.contains("“Н”") ? "duty:night" : "ignore");
        }
        return story.ask(olga, "9:00 UTC", "Preview");
    }

    private List<String> shifts() {
        Days february = new Days(LocalDate.of(2027, 2, 1), LocalDate.of(2027, 2, 28));
        return story.duty().roster().views().shifts(Actor.OPERATOR, story.team(), february, null).stream()
                .map(it -> it.date().getDayOfMonth() + " " + it.person().name() + " "
                        + it.rota().name())
                .toList();
    }

    @Test
    void marksAreAskedOncePreviewedAndRemembered() {
        ShownMessage question = sends(DAY_AND_NIGHT, "2 more questions");
        story.ask(olga, "perhaps", "does not answer");
        ShownMessage preview = answersAll(question);
        assertThat(preview.text())
                .contains("Д → duty (day)", "В → ignored", "Mon 1 Feb\n• day, 09:00–09:00: Орлова Анна");
        assertThat(shifts()).isEmpty();
        story.restart();
        story.press(olga, preview, "✅ Import", "Imported", "Added: 4 duties");
        assertThat(shifts())
                .containsExactlyInAnyOrder(
                        "1 Орлова Анна day", "1 Белов Борис night", "2 Орлова Анна night", "3 Белов Борис day");

        ShownMessage again = sends(DAY_AND_NIGHT, "Preview", "Unchanged: 4");
        story.press(olga, story.press(olga, again, "Ask me again", "2 more questions"), "Cancel", "Cancelled");
        // In duty-schedule JSON the same letter keeps its fixed meaning.
        sends(Story.schedule("2027-03-01", "Орлова Анна:x"), "When does a shift change hands?");
        story.ask(olga, "9:00 UTC", "Imported", "Added: 1 duty");
    }

    @Test
    void thePreviewOffersToClearPeopleWhoAreNotInTheFile() {
        story.imports("9:00 UTC", "2027-02-01", "Clara:xx");
        ShownMessage preview = sends(
                "Name,2027-02-01,2027-02-02\nAnna,duty,duty\n".getBytes(UTF_8),
                "still on duty on some of its days: Clara");
        story.press(olga, story.press(olga, preview, "Clear those", "Removed: 2 duties"), "✅ Import", "Imported");
        assertThat(shifts()).containsExactly("1 Anna main", "2 Anna main");
    }

    @Test
    void aHandleLinksAMemberAndLetsNoStrangerIn() {
        SimulatedUser anna = story.telegram.user(2, "A.", "anna_orlova", "en");
        story.ask(anna, "/start");
        byte[] file = "Date,On duty\n2027-02-01,Anna @Anna_Orlova\n2027-02-02,Olga @olga_x\n".getBytes(UTF_8);
        sends(file, "When does a shift change hands?");
        story.press(olga, story.ask(olga, "9:00 UTC", "Preview"), "✅ Import", "Imported");
        story.ask(anna, "/my", "do not have access");
        story.ask(olga, "/set_role 2 user");
        story.ask(anna, "/my", "Mon 1 Feb");
    }

    @Test
    void theBotSendsAnExportThatImportsAsNoChange() {
        story.imports("9:00 UTC", "2027-02-01", "=1+1:xv.", "Boris:.xu");
        ShownMessage formats =
                story.press(olga, story.ask(olga, "/export", "Which days?"), "Next month", "1 Feb – 28 Feb");
        Attachment file = story.press(olga, formats, "Excel").document();
        assertThat(file.name()).isEqualTo("duty-2027-02-01-2027-02-28.xlsx");
        story.reads(olga, "give the handover 09:00 UTC");
        sends(file.bytes(), "Preview", "Added: nothing", "Removed: nothing", "Unchanged: 4");

        story.ask(olga, "/export tomorrow", "/export 2027-01-01");
        assertThat(story.ask(olga, "/export 2027-02-01 2027-02-02 CSV")
                        .document()
                        .text())
                .contains("'=1+1,duty,vacation");
        story.reads(olga, "handover");
    }
}
