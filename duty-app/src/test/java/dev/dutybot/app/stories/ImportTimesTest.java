package dev.dutybot.app.stories;

import static dev.dutybot.app.stories.ImportingAdmin.HANDOVER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.simulator.ShownMessage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** When the bot asks for a handover, a zone or a rota, and when it does not. */
class ImportTimesTest {
    private static final String WHOLE_DAYS = "Date,On duty\n2027-03-01,Nora Pike\n2027-03-02,Owen Reed\n";
    private static final String WITH_HOURS =
            "Date,Name,Start,End\n2027-03-08,Nora Pike,08:00,16:00\n2027-03-09,Owen Reed,12:00,20:00\n";
    private static final String CALENDAR = """
            BEGIN:VCALENDAR
            VERSION:2.0
            BEGIN:VEVENT
            UID:1
            DTSTART:20270215T070000Z
            DTEND:20270215T150000Z
            SUMMARY:Nora Pike
            END:VEVENT
            END:VCALENDAR
            """;

    @RegisterExtension
    final Story story = new Story("2027-02-20T12:00:00Z");

    private final ImportingAdmin olga = new ImportingAdmin(story, story.olga);

    @Test
    void theFileComesFirstAndOneThatCannotBeReadIsRefusedBeforeAnyQuestion() {
        assertThat(olga.types("/import", "Send me the schedule").text()).doesNotContain(HANDOVER);
        assertThat(olga.sends("{\"meta\": ", "could not read").text()).doesNotContain(HANDOVER);
        olga.sends(WHOLE_DAYS, HANDOVER);
        olga.confirms(olga.types("8:30 Europe/Berlin", "Preview", "main, 08:30–08:30: Nora Pike"));
        assertThat(olga.duties()).contains("main Nora Pike 03-01T07:30 03-02T07:30");
    }

    @Test
    void aFileWithHoursAndZonesNeedsNothing() {
        ShownMessage preview = olga.sends(CALENDAR, "Preview", "07:00–15:00");
        assertThat(olga.confirms(preview).text()).doesNotContain("Handover");
        assertThat(olga.duties()).containsExactly("main Nora Pike 02-15T07:00 02-15T15:00");
    }

    @Test
    void hoursWithoutAZoneNeedOnlyAZoneAndOnlyOnce() {
        ShownMessage zones = olga.sends(WITH_HOURS, "no time zone");
        olga.types("Mars", "Mars");
        ShownMessage preview = olga.presses(zones, "Moscow", "Preview", "Time zone: Europe/Moscow");
        olga.presses(preview, "Another time zone", "no time zone");
        olga.confirms(olga.types("Madrid", "Time zone: Europe/Madrid"));
        olga.confirms(olga.sends(WITH_HOURS.replace("-03-", "-04-"), "Preview"));
        assertThat(olga.duties())
                .contains("main Nora Pike 03-08T07:00 03-08T15:00", "main Nora Pike 04-08T06:00 04-08T14:00");
    }

    @Test
    void theTeamsZoneServesForHoursWithoutOne() {
        story.settings.put("DUTY_DISPLAY_TZ", "Asia/Tokyo");
        olga.confirms(olga.sends(WITH_HOURS, "Preview", "Time zone: Asia/Tokyo"));
        assertThat(olga.duties()).contains("main Owen Reed 03-09T03:00 03-09T11:00");
    }

    @Test
    void aHandoverThatNobodyChoseIsNotTakenForAnAnswer() {
        olga.confirms(olga.sends(CALENDAR, "Preview"));
        olga.sends(WITH_HOURS, "no time zone");
        olga.sends(WHOLE_DAYS, HANDOVER);
    }

    @Test
    void aRotaKeepsItsHandoverAndThePreviewCanChangeEither() {
        story.imports("09:00 UTC", "2027-02-01", "Nora Pike:x");
        story.importsInto("night", "21:00-07:00 UTC", "2027-02-01", "Owen Reed:x");
        ShownMessage preview = olga.sends(WHOLE_DAYS, "Preview", "main, 09:00–09:00: Nora Pike");
        preview = olga.presses(olga.presses(preview, "Another rota"), "night", "night, 21:00–07:00: Nora Pike");
        olga.presses(preview, "Another handover", HANDOVER);
        olga.confirms(olga.types("22:00-06:00", "had another handover"));
        assertThat(olga.duties()).contains("night Nora Pike 03-01T22:00 03-02T06:00");
    }

    @Test
    void aDialogueThatAnOlderVersionLeftAtTheHandoverGoesOn() {
        olga.sends(WHOLE_DAYS, HANDOVER);
        Rows rows = new Rows(story);
        rows.run("update dialogue set step = 'import.handover', data = array['round', '', ''], file = null");
        olga.types("10:00 UTC", "Now send me the schedule");
        ShownMessage preview = olga.sends(WHOLE_DAYS, "Preview");
        // Its Import button named only the round.
        rows.run("update button set arguments = arguments[1:1] where action = 'import.apply'");
        olga.confirms(preview);
        assertThat(olga.duties()).contains("main Nora Pike 03-01T10:00 03-02T10:00");
    }
}
