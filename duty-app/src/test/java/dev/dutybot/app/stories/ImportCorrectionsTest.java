package dev.dutybot.app.stories;

import static dev.dutybot.app.stories.ImportingAdmin.HANDOVER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.simulator.Button;
import dev.dutybot.app.simulator.ShownMessage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The preview, and putting a wrong reading right. */
class ImportCorrectionsTest {
    private static final String MARKS = """
            Name,2027-03-01,2027-03-02,2027-03-03,2027-03-04
            Nora Pike,Q,duty,,Q
            Owen Reed,vacation,Q,duty,
            """;

    @RegisterExtension
    final Story story = new Story("2027-02-20T12:00:00Z");

    private final ImportingAdmin olga = new ImportingAdmin(story, story.olga);

    private ShownMessage previewOfMarks() {
        olga.sends(MARKS, "“Q”");
        olga.types("duty:late 14:00-22:00", HANDOVER);
        return olga.types("9 UTC", "Preview");
    }

    @Test
    void thePreviewShowsThePeopleThreeDaysAndWhoIsNew() {
        ShownMessage preview = previewOfMarks();
        assertThat(preview.text())
                .contains("2 people: Nora Pike, Owen Reed", """
                Mon 1 Mar
                • late, 14:00–22:00: Nora Pike
                • vacation: Owen Reed
                Tue 2 Mar
                • main, 09:00–09:00: Nora Pike
                • late, 14:00–22:00: Owen Reed
                Wed 3 Mar
                • main, 09:00–09:00: Owen Reed""")
                .doesNotContain("Thu 4 Mar");
        olga.confirms(preview);
        ShownMessage next =
                olga.sends(MARKS.replace("Owen Reed", "Tess Vale"), "New: Tess Vale", "vacation: Tess Vale");
        assertThat(next.labels()).contains("That's wrong");
    }

    @Test
    void aQuestionThatComesOfAWrongReadingLeadsToTheRightOneWhichHoldsForNextMonth() {
        String chores = """
                Datum;Afwas Keuken;Trap Vegen;Vuilnis Buiten
                2027-03-01;Ilse;Joris;Koen
                2027-03-02;Joris;Koen;Ilse
                2027-03-03;Koen;Ilse;Joris
                2027-03-04;Ilse;Joris;Koen
                """;
        olga.types("/import");
        olga.types("9 UTC");
        ShownMessage question =
                olga.presses(olga.sends(chores, "Are your people"), "Afwas Keuken", "What does “Ilse” mean?");
        ShownMessage wrong = olga.presses(question, "You misread the file", "Are these your people?");
        olga.confirms(olga.presses(wrong, "Ilse, Joris, Koen", "3 people: Ilse, Joris, Koen"));
        olga.confirms(olga.sends(chores.replace("-03-", "-04-"), "Preview", "3 people: Ilse, Joris, Koen"));
        assertThat(olga.duties()).hasSize(24).contains("Afwas Keuken Joris 04-02T09:00 04-03T09:00");
    }

    @Test
    void datesThatWereTakenForWeeksBecomeDaysAndStaySoNextMonth() {
        String mondays = "Date,On duty\n2027-03-01,Nora Pike\n2027-03-08,Owen Reed\n2027-03-15,Tess Vale\n";
        olga.presses(olga.sends(mondays, "week"), "Go on without answering", HANDOVER);
        ShownMessage wrong = olga.presses(olga.types("9 UTC", "Added: 21 duties"), "That's wrong");
        olga.confirms(olga.presses(wrong, "that day alone", "Added: 3 duties"));
        String april =
                "Date,On duty\n2027-04-05,Owen Reed\n2027-04-12,Tess Vale\n2027-04-19,Nora Pike\n2027-04-26,Owen Reed\n";
        ShownMessage preview = olga.sends(april, "Preview", "Added: 4 duties");
        olga.presses(olga.presses(preview, "Ask me again"), "the week that starts", "Added: 28 duties");
    }

    @Test
    void hoursTypedForAColumnKeepItsRota() {
        olga.sends("Date,Day,Night\n2027-03-01,Nora Pike,Owen Reed\n2027-03-02,Owen Reed,Nora Pike\n", HANDOVER);
        ShownMessage wrong = olga.presses(olga.types("8:00-20:00 UTC", "all follow one handover"), "That's wrong");
        olga.presses(olga.presses(wrong, "Change what a mark means"), "Night →");
        olga.confirms(olga.types("20:00-08:00", "Day, 08:00–20:00: Nora Pike", "Night, 20:00–08:00: Owen Reed"));
        assertThat(olga.duties()).contains("Night Nora Pike 03-02T20:00 03-03T08:00");
    }

    @Test
    void aRememberedMarkGetsAnotherMeaningAndKeepsItsHours() {
        olga.confirms(previewOfMarks());
        ShownMessage wrong = olga.presses(olga.sends(MARKS.replace("-03-", "-04-"), "Preview"), "That's wrong");
        olga.presses(olga.presses(wrong, "Change what a mark means"), "Q →", "What does “Q” mean?");
        story.restart();
        olga.confirms(olga.types("duty:evening", "evening, 14:00–22:00: Nora Pike"));
        olga.sends(MARKS.replace("-03-", "-05-"), "evening, 14:00–22:00: Nora Pike");
    }

    @Test
    void aPreviewThatAnotherAdminHasOutdatedIsShownAgain() {
        olga.confirms(previewOfMarks());
        ShownMessage preview = olga.sends(MARKS.replace("-03-", "-04-"), "late, 14:00–22:00");

        ImportingAdmin anna = new ImportingAdmin(story, story.telegram.user(2, "Анна", "anna", "ru"));
        olga.types("/set_role 2 admin");
        ShownMessage wrong = anna.presses(anna.sends(MARKS, "Предпросмотр"), "Это неверно");
        ShownMessage meanings = anna.presses(anna.presses(wrong, "Изменить значение"), "Q →", "Что означает «Q»?");
        anna.presses(anna.presses(meanings, "отпуск", "Q → отпуск"), "✅ Загрузить", "График загружен");

        olga.presses(preview, "✅ Import", "reads differently");
        story.reads(story.olga, "Preview", "Q → vacation");
        assertThat(olga.duties()).noneMatch(it -> it.contains("04-0"));
    }

    @Test
    void theMiniAppOpensAtItsImportScreen() {
        story.settings.put("MINI_APP_BASE_URL", "https://localhost/app");
        ShownMessage wrong = olga.presses(previewOfMarks(), "That's wrong", "draws the sheet");
        assertThat(wrong.button("Mini App"))
                .extracting(Button::action, Button::value)
                .containsExactly(Button.Action.WEB_APP, "https://localhost/app?start=team-main_import");
        olga.presses(wrong, "Back", "Preview");
    }

    @Test
    void withoutHttpsTheWayToTheMiniAppIsABrowser() {
        assertThat(olga.presses(previewOfMarks(), "That's wrong", "/web").labels())
                .noneMatch(it -> it.contains("Mini App"));
    }
}
