package dev.dutybot.app.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.api.Client;
import dev.dutybot.app.doctor.Doctor;
import dev.dutybot.app.settings.Settings;
import dev.dutybot.app.simulator.Fault;
import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.simulator.SimulatedGroup;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.app.wiring.OutgoingParts;
import dev.dutybot.core.outgoing.Destination;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.persistence.backup.Backup;
import dev.dutybot.persistence.backup.Restore;
import dev.dutybot.persistence.database.Database;
import dev.dutybot.persistence.database.TestDatabases;
import java.io.IOException;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class OperatingTest {
    @RegisterExtension
    final Story story = new Story("2027-01-11T12:00:00Z");

    private final SimulatedUser olga = story.olga;

    private List<String> doctor() {
        return new Doctor(Settings.load(story.settings, Path.of("target")), story.clock)
                .examine().stream()
                        .map(it -> it.check() + " " + it.status() + " " + it.message())
                        .toList();
    }

    private long rows(String table) {
        return new Rows(story).texts("select 1 from " + table).size();
    }

    @Test
    void theDoctorPassesAHealthyInstallationAndNamesEachFault() {
        SimulatedGroup group = story.connectedGroup();
        story.settings.put(
                "MINI_APP_BASE_URL", "http://127.0.0.1:" + story.server().port());
        assertThat(doctor())
                .noneMatch(it -> it.contains("PROBLEM"))
                .anyMatch(it -> it.startsWith("group OK"))
                .anyMatch(it -> it.contains("only over HTTPS"));

        Destination address = new Tenants(story).addAddresses(new Tenants(story).named(Team.MAIN), "/closed");
        OutgoingParts.of(story.duty(), Settings.load(story.settings, Path.of("target")))
                .notices()
                .test(Actor.OPERATOR, story.team(), address.id());
        story.until("2027-01-11T12:06:00Z");
        group.letBotPin(false);
        story.settings.put(
                "MINI_APP_BASE_URL", "http://127.0.0.1:" + story.server().port() + "/wrong");
        story.settings.put("WEBHOOK_URL", "https://duty.example");
        assertThat(doctor())
                .anyMatch(it -> it.startsWith("group PROBLEM") && it.contains("Pin messages"))
                .anyMatch(it -> it.startsWith("queues WARNING") && it.contains("/notices"))
                .anyMatch(it -> it.startsWith("address PROBLEM") && it.contains("404"))
                .anyMatch(it -> it.startsWith("webhook PROBLEM"));

        story.settings.put("BOT_TOKEN", "4200:wrong-secret");
        story.settings.put("DATABASE_URL", story.settings.get("DATABASE_URL").replace("/duty_test_", "/missing_"));
        assertThat(doctor())
                .anyMatch(it -> it.startsWith("token PROBLEM") && it.contains("BotFather"))
                .anyMatch(it -> it.startsWith("database PROBLEM"))
                .noneMatch(it -> it.contains("wrong-secret"));
        story.refused("Unauthorized");
    }

    @Test
    void metricsCountRequestsRepliesQueuesAndErrors() throws Exception {
        story.telegram.failNext("sendMessage", Fault.tooManyRequests(1).times(2));
        story.ask(olga, "/now");
        Client admin = Client.withKey(story, story.team(), Role.ADMIN);
        admin.get("/api/now").ok();
        assertThat(admin.get("/metrics").is(200).body())
                .contains("duty_http_request_seconds_count{method=\"GET\",route=\"/api/now\",status=\"200\"} 1")
                .contains("duty_update_seconds_count 1", "duty_reply_seconds_count 1")
                .contains("duty_telegram_errors_total{kind=\"too_many_requests\"} 2")
                .contains("duty_queue_depth{queue=\"outbox\"} 0", "duty_queue_age_seconds{queue=\"inbox\"} 0");
    }

    @Test
    void oldUpdatesDialoguesAndButtonsAreClearedOutAndNewOnesStay() {
        story.ask(olga, "/import");
        story.until("2027-01-13T00:00:00Z");
        assertThat(List.of(rows("inbox"), rows("dialogue"), rows("button"))).containsExactly(1L, 0L, 1L);
        story.until("2027-02-15T00:00:00Z");
        assertThat(List.of(rows("inbox"), rows("button"))).containsOnly(0L);
    }

    @Test
    void aTeamMovesToAnotherDatabaseAndTheBotCarriesOnWhereItWas(@TempDir Path folder) {
        story.changeOptions(options -> options.withGapWarnings(false));
        story.imports("09:00 UTC", "2027-01-11", "Anna\\N \t\"x\":x.", "Борис:.x");
        SimulatedGroup group = story.connectedGroup();
        olga.sendsFile("schedule.json", Story.schedule("2027-01-12", "Борис:x"));
        ShownMessage question = story.reads(olga, "When does a shift change hands?");
        Backup.write(story.duty().database(), folder.resolve("duty.backup"));
        story.stop();

        story.settings.put("DATABASE_URL", TestDatabases.empty());
        try (Restore restore = new Restore(folder.resolve("duty.backup"));
                Database database = Database.external(story.settings.get("DATABASE_URL"))) {
            restore.into(database);
        }
        story.press(olga, question, "As before", "Nothing changed");
        story.ask(olga, "/now", "On duty: Anna\\N \"x\"");
        story.until("2027-01-12T09:00:00Z");
        story.reads(group.id(), "On duty: Борис");
        assertThat(group.pinned()).hasSize(1);
        assertThat(story.imports("09:00", "2027-02-01", "Clara:x").newPeople()).containsExactly("Clara");
        story.reads(group.id(), "Next: Clara");
    }

    @Test
    void theAddressInTheLogLeadsToTheCalendar() throws IOException {
        URI address = URI.create("http://127.0.0.1:" + story.server().port());
        URLConnection page = address.toURL().openConnection();
        assertThat(page.getContentType()).startsWith("text/html");
        assertThat(page.getURL()).hasPath("/app");
    }

    /** That is what a server gets when it is installed with no locale. */
    @Test
    void aDatabaseInSqlAsciiKeepsEveryName() {
        story.settings.put("DATABASE_URL", TestDatabases.emptyIn("SQL_ASCII"));
        story.imports("09:00 UTC", "2027-01-11", "Пётр 李 🦊:x");
        story.ask(olga, "/now", "Пётр 李 🦊");
        assertThat(Client.of(story, olga).get("/api/audit").is(200).body()).contains("Пётр 李");
    }
}
