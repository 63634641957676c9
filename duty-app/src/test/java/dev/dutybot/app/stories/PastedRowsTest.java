package dev.dutybot.app.stories;

import static dev.dutybot.app.stories.ImportingAdmin.HANDOVER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.simulator.SimulatedUser;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Rosters that come as a message or a picture, and messages that are no roster. */
class PastedRowsTest {
    private static final String ROWS = "Date,On duty\n2027-03-01,Nora Pike\n2027-03-02,Owen Reed";

    @RegisterExtension
    final Story story = new Story("2027-02-20T12:00:00Z");

    private final ImportingAdmin olga = new ImportingAdmin(story, story.olga);

    @Test
    void pastedRowsAreImportedLikeAFile() {
        olga.types(ROWS, HANDOVER);
        olga.confirms(olga.types("9 UTC", "Preview", "2 people: Nora Pike, Owen Reed"));
        olga.confirms(olga.types("2027-03-03 Nora Pike\n2027-03-04 Owen Reed", "Preview"));
        olga.confirms(olga.types("/import\n| Date | On duty |\n|---|---|\n| 2027-03-05 | Nora Pike |", "Preview"));
        olga.types("/import");
        olga.confirms(olga.types("2027-03-06 Owen Reed", "Preview"));
        assertThat(olga.duties()).hasSize(6).endsWith("main Owen Reed 03-06T09:00 03-07T09:00");
    }

    @Test
    void aGridKeepsItsDatesThoughTelegramTrimsItsEmptyCorner() {
        olga.types("\t2027-03-01\t2027-03-02\t2027-03-03\nNora Pike\tduty\t\tduty\nOwen Reed\t\tduty\t", HANDOVER);
        olga.confirms(olga.types("9 UTC", "Preview"));
        assertThat(olga.duties())
                .containsExactly(
                        "main Nora Pike 03-01T09:00 03-02T09:00",
                        "main Owen Reed 03-02T09:00 03-03T09:00",
                        "main Nora Pike 03-03T09:00 03-04T09:00");
    }

    @Test
    void aPasteThatTelegramCutInTwoIsReadWhole() {
        List<String> rows = IntStream.range(0, 200)
                .mapToObj(i -> LocalDate.of(2027, 3, 1).plusDays(i) + (i % 2 == 0 ? ",Nora Pike" : ",Owen Reed"))
                .toList();
        olga.types("Date,On duty\n" + String.join("\n", rows.subList(0, 190)), HANDOVER);
        olga.types(String.join("\n", rows.subList(190, 200)), HANDOVER);
        olga.confirms(olga.types("9 UTC", "Added: 200 duties"));
    }

    @Test
    void chatterIsNotTakenForARoster() {
        for (String text : List.of(
                "thanks!",
                "2027-03-01 is bad for me\n2027-03-02 is fine",
                "2027-03-01 works for me",
                "Hi, bot\nI am away on 2027-03-01, sorry\nand perhaps on 2027-03-05 too",
                "1. Buy milk\n2. Call Nora\n3. Mend the printer",
                "1 Buy milk\n2 Call Nora\n3 Mend the printer",
                "Meeting at 10:00, room 4\nLunch at 13:00, as usual",
                "Nora, Owen, Tess\nsee you tomorrow")) {
            olga.types(text, "did not understand");
        }
        olga.types("/cancel", "nothing to cancel");
    }

    @Test
    void aTableThatIsNoRosterGetsItsReasonAndLeavesThePreviewOpen() {
        olga.types("Item\tPrice\nTea\t£3.50\nCake\t£4.20", "could not read those rows");
        olga.types(ROWS, HANDOVER);
        ShownMessage preview = olga.types("9 UTC", "Preview");
        olga.types("looks fine", "Use a button above");
        olga.types("one moment\nI will ask Nora", "could not read those rows");
        olga.confirms(preview);
    }

    @Test
    void onlyAnAdminsRowsCount() {
        SimulatedUser uma = story.telegram.user(2, "Uma User");
        story.ask(uma, ROWS, "did not understand");
        olga.types("/set_role 2 user");
        story.ask(uma, ROWS, "did not understand");
        uma.sendsPhoto();
        story.expectSilence();
    }

    @Test
    void aPhotoOrAPdfGetsWhatToSendInItsPlace() {
        story.olga.sendsPhoto();
        story.reads(story.olga, "picture", "XLSX", "paste its rows");
        olga.sends("%PDF-1.7\n", "PDF", "XLSX", "paste the rows");
        olga.types(ROWS, HANDOVER);
        story.olga.sendsPhoto();
        story.reads(story.olga, "picture");
        olga.types("9 UTC", "Preview");
    }
}
