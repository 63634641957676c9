package dev.dutybot.app.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.api.Client;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What an earlier schema stored must open whole. The backups are of sample teams, and are never written again. */
class OlderDataTest {
    private static final Path BACKUPS = Path.of("src/test/resources/dev/dutybot/app/stories");
    private static final String SAMPLE_KEY = "duty_KmSkwElkYMQpVvtvQJfGXmVKCY0mbfNr";
    private static final String SAMPLE_FEED = "/api/calendar/ical/vHhsMy_0jHSIDVvK7oZzGIvd6CAaOsoi.ics";
    private static final String WEEK = "/api/duties?from=2027-01-11&to=2027-01-15";

    @RegisterExtension
    final Story story = new Story("2027-01-11T10:05:00Z");

    @Test
    void aBackupOfTheFirstSchemaKeepsItsRosterKeysFeedsHistoryAndLedger() {
        story.settings.remove("BOT_TOKEN");
        Shell shell = new Shell(story, BACKUPS.toAbsolutePath());
        shell.run(0, "restore", "schema-1.zip");

        Client admin = Client.anonymous(story).with("Authorization", "Bearer " + SAMPLE_KEY);
        assertThat(admin.get(WEEK).ok().findValuesAsText("person"))
                .containsExactly("Anna", "Борис", "Борис", "Anna", "Борис");
        assertThat(admin.get("/api/now").ok().at("/on_duty/0/until").asText()).isEqualTo("2027-01-12T08:00:00Z");
        assertThat(Client.anonymous(story).get(SAMPLE_FEED).is(200).body())
                .contains("UID:8-own@e287782f-ec92-4cb4-b9df-b323c7a00fd0", "DTSTART:20270114T080000Z");
        assertThat(shell.run(0, "payments")).containsPattern("Support +4 +250 XTR +paid");

        shell.run(0, "undo");
        assertThat(admin.get(WEEK).ok().findValuesAsText("kind")).containsOnlyOnce("vacation");
        // With no bot, the news of the undo would wait for ever.
        story.stop();
    }

    /** A database refuses to open when a script that it has run differs. */
    @Test
    void theFirstMigrationIsAsItWas() {
        assertThat(new Rows(story).texts("select checksum from flyway_schema_history where version = '1'"))
                .containsExactly("-2063606280");
    }
}
