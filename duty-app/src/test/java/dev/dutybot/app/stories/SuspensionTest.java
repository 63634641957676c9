package dev.dutybot.app.stories;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.dutybot.app.api.Client;
import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.simulator.SimulatedGroup;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.app.wiring.ImporterFiles;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.app.wiring.PlanningParts;
import dev.dutybot.core.importing.ImportRequest;
import dev.dutybot.core.importing.ScheduleFiles;
import dev.dutybot.core.joining.Founding;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamId;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Ada is the admin of Support. Ben is on its roster, and on that of main. */
class SuspensionTest {
    private static final String SUSPENDED = "has suspended the team";

    @RegisterExtension
    final Story story = new Story("2027-01-11T12:00:00Z");

    private final SimulatedUser ada = story.telegram.user(2, "Ada", "ada", "en");
    private final SimulatedUser ben = story.telegram.user(3, "Ben", "ben", "en");
    private TeamId support;

    @Test
    void aSuspendedTeamIsShutOutEverywhereWhileItsPeoplesOtherTeamsWork() {
        foundSupport();
        story.imports("09:00 UTC", "2027-01-20", "Benjamin:x");
        story.join(ben, "Benjamin");
        Client key = Client.withKey(story, support, Role.ADMIN);
        Client bens = Client.of(story, ben);
        String teamFeed = feed(bens, "team");
        String ownFeed = feed(bens, "personal");
        String invite = story.duty()
                .joining()
                .inviting()
                .issue(Actor.OPERATOR, support, person("Cy"))
                .token();
        String joinCode =
                story.duty().founding().joinCode(Actor.OPERATOR, support).orElseThrow();
        ShownMessage oldButtons = story.ask(ada, "/settings");
        // These answers are now cached.
        assertThat(key.get("/api/now").is(200).body()).contains("Ada");
        assertThat(bens.get(teamFeed).is(200).body()).contains("Ada");
        assertThat(bens.get(ownFeed).is(200).body()).contains("DTSTART:20270113", "DTSTART:20270120");

        suspend(true);

        for (Client client : List.of(key, bens, Client.of(story, ada))) {
            client.get("/api/now").fails(403, "team_suspended");
            client.send("POST", "/api/feeds", "{'scope': 'team'}").fails(403, "team_suspended");
        }
        key.get("/api/me").fails(403, "team_suspended");
        bens.get(teamFeed).fails(403, "team_suspended");
        assertThat(bens.get(ownFeed).is(200).body())
                .contains("DTSTART:20270120")
                .doesNotContain("DTSTART:20270113");
        JsonNode me = bens.get("/api/me").ok();
        assertThat(me.path("teams").findValuesAsText("suspended")).containsExactly("false", "true");
        assertThat(me.path("rotas")).isEmpty();
        bens.get("/api/now?team=main").ok();
        story.ask(story.olga, "/start");
        assertThat(Client.of(story, story.olga)
                        .get("/api/now?team=support")
                        .is(200)
                        .body())
                .contains("Ada");

        story.ask(ada, "/start", SUSPENDED);
        story.ask(ada, "/my", SUSPENDED);
        ada.presses(oldButtons, "Team settings");
        story.alerted(ada.id(), SUSPENDED);
        SimulatedUser cy = story.telegram.user(4, "Cy", "cy", "en");
        story.ask(cy, "/start invite_" + invite, SUSPENDED);
        ShownMessage offer = story.ask(cy, "/start join_" + joinCode);
        cy.presses(offer, "Ask for access");
        story.alerted(cy.id(), SUSPENDED);

        story.ask(ben, "/now", SUSPENDED, "/teams");
        assertThat(story.ask(ben, "/my", "20 Jan", SUSPENDED).html()).doesNotContain("13 Jan");
        story.ask(ben, "/set_phone +1 202 555 0101", "555 0101");
        story.press(ben, story.ask(ben, "/settings"), "Language");
        story.changePreferences(ben, it -> it.withChangeNotices(false));
        story.press(ben, story.ask(ben, "/teams", SUSPENDED), "main", "main");
        story.ask(ben, "/now", "Benjamin");

        suspend(false);
        story.reads(story.olga, "works again");
        assertThat(bens.get(teamFeed).is(200).body()).contains("Ada");
        key.get("/api/now").ok();
        story.duty().joining().inviting().accept(new AccountId(cy.id()), invite);
        story.reads(cy, "Your duty is coming up");
    }

    @Test
    void nothingIsSentWhileSuspendedAndResumingBringsNoBacklog() throws IOException {
        List<String> asked = new CopyOnWriteArrayList<>();
        HttpServer mock = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        mock.createContext("/", exchange -> {
            try (exchange) {
                asked.add(exchange.getRequestURI().getPath());
                exchange.sendResponseHeaders(500, -1);
            }
        });
        mock.start();
        try {
            story.settings.put("ALLOWED_PRIVATE_NETWORKS", "127.0.0.1");
            foundSupport();
            SimulatedGroup group = story.telegram.supergroup("Desk", ada);
            group.addBot(ada);
            group.letBotPin(true);
            story.reads(group.id(), "Ada");
            String url = "http://127.0.0.1:" + mock.getAddress().getPort();
            Client admin = Client.of(story, ada);
            JsonNode address = admin.send(
                            "POST", "/api/notice-addresses", "{'url': '" + url + "/notices', 'format': 'json'}")
                    .json();
            admin.send("POST", "/api/notice-addresses/" + address.path("id") + "/test", "")
                    .is(204);
            admin.send("PUT", "/api/holiday-calendar", "{'url': '" + url + "/holidays'}");
            story.settle();
            assertThat(asked).contains("/notices", "/holidays");

            suspend(true);
            asked.clear();
            assertThat(story.reads(group.id(), "cannot say who is on duty").html())
                    .doesNotContain("Ada", "Ben");
            ada.in(group).says("/now");
            story.reads(group.id(), SUSPENDED);
            // Two handovers pass, and a reminder of Ada's next shift falls due.
            for (String moment : List.of("2027-01-12T09:00:00Z", "2027-01-13T12:00:00Z")) {
                story.clock.moveTo(Instant.parse(moment));
                story.expectSilence();
            }
            assertThat(asked).isEmpty();

            suspend(false);
            story.reads(group.id(), "Ben");
            story.reads(ben, "on duty");
            story.expectSilence();
            assertThat(asked).containsOnlyOnce("/notices");
            assertThat(story.duty().storage().upkeep().notices().count())
                    .as("the one handover since the last notice")
                    .isOne();
            story.clock.moveTo(Instant.parse("2027-01-14T08:00:00Z"));
            story.reads(ada, "Thu 14 Jan");
            assertThat(asked).contains("/holidays");
        } finally {
            mock.stop(0);
        }
    }

    @Test
    void theRosterIsNotExtendedUntilTheTeamIsResumed() {
        foundSupport();
        suspend(true);
        PlanningParts.of(story.duty()).extension().setWeeksAhead(Actor.OPERATOR, support, 2);
        story.until("2027-01-12T12:00:00Z");
        Rows rows = new Rows(story);
        assertThat(rows.texts("select max(day) from duty")).containsExactly("2027-01-14");

        suspend(false);
        assertThat(rows.texts("select max(day) from duty")).containsExactly("2027-01-31");
        story.rest();
    }

    private void foundSupport() {
        Installation duty = story.duty();
        support = duty.founding()
                .create("support", new Founding.Details("Support", null, Language.EN))
                .id();
        var read = (ScheduleFiles.Read) new ImporterFiles()
                .read(Story.schedule("2027-01-11", "Ada:x..x", "Cy:.x..", "Ben:..x."), ReadOptions.defaults());
        duty.roster()
                .imports()
                .apply(
                        Actor.OPERATOR,
                        support,
                        new ImportRequest(read.schedule(), null, TypedHandover.parse("09:00 UTC"), false));
        for (SimulatedUser user : List.of(ada, ben)) {
            story.ask(user, "/start");
            AccountId account = new AccountId(user.id());
            duty.team().roles().set(Actor.OPERATOR, support, account, user.equals(ada) ? Role.ADMIN : Role.USER);
            duty.people().links().link(Actor.OPERATOR, support, person(user.name()), account);
        }
        story.rest();
    }

    private PersonId person(String name) {
        return story.duty().storage().ofRosters().people().spellings(support).get(Names.key(name));
    }

    private static String feed(Client client, String scope) {
        String url = client.send("POST", "/api/feeds", "{'scope': '" + scope + "'}")
                .ok()
                .path("url")
                .asText();
        return URI.create(url).getPath();
    }

    private void suspend(boolean suspended) {
        story.duty().suspensions().set(Actor.OPERATOR, "support", suspended);
        story.reads(ada, suspended ? SUSPENDED : "works again", "Support");
    }
}
