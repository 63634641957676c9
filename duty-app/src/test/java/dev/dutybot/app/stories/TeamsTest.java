package dev.dutybot.app.stories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.dutybot.app.api.Client;
import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.simulator.SimulatedGroup;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.core.importing.ChangeId;
import dev.dutybot.core.outgoing.Destination;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.TeamId;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class TeamsTest {
    @RegisterExtension
    final Story story = new Story("2027-01-11T10:00:00Z");

    private final Tenants tenants = new Tenants(story);
    private final Rows rows = new Rows(story);
    private final SimulatedUser olga = story.olga;
    private final SimulatedUser dana = story.telegram.user(2, "Dana", "dana", "en");
    private final SimulatedUser emil = story.telegram.user(3, "Emil", "emil", "en");

    @BeforeEach
    void signUpIsOpen() {
        story.settings.put("OPEN_SIGNUP", "true");
    }

    @Test
    void aSingleTeamNoticesNothing() {
        story.settings.remove("OPEN_SIGNUP");
        story.imports("09:00 UTC", "2027-01-11", "Anna:x");
        assertThat(story.ask(olga, "/help").text()).doesNotContain("/teams");
        assertThat(story.ask(olga, "/start").buttons()).isEmpty();
        assertThat(story.ask(olga, "/now", "Anna").text()).doesNotContain("Team");
        assertThat(story.ask(olga, "/team").text()).doesNotContain("t.me");
        assertThat(story.ask(dana, "/start").labels()).containsExactly("Ask for access");
        assertThat(story.ask(dana, "/teams", "in no team").labels()).doesNotContain("Create a team");
    }

    @Test
    void aStrangerGetsFromStartToTheFirstPin() {
        story.ask(olga, "/start");
        ShownMessage hello = story.ask(dana, "/start", "takes a minute");
        assertThat(hello.labels()).containsExactly("Create a team");
        story.press(dana, hello, "Create a team", "called");
        story.ask(dana, "x".repeat(300), "characters");
        ShownMessage zones = story.ask(dana, "Support <b>", "time zone");
        story.ask(dana, "Mars", "Mars");
        ShownMessage times = story.press(dana, zones, "Berlin", "Europe/Berlin");
        story.press(dana, times, "09:00", "Support <b> is ready", "09:00 Europe/Berlin");
        dana.presses(times, "10:00");
        story.expectSilence();

        dana.sendsFile("roster.json", Story.schedule("2027-01-11", "Anna:x.", "Boris:.x"));
        story.reads(dana, "Imported");
        assertThat(story.reads(dana, "The last step").button("Add me").value())
                .isEqualTo("https://t.me/duty_sample_bot?startgroup=pin&admin=pin_messages");
        SimulatedGroup group = story.telegram.supergroup("Support chat", dana);
        group.addBot(dana);
        group.letBotPin(true);
        dana.in(group).says("/start@duty_sample_bot pin");
        story.reads(group.id(), "Anna", "Tue 12 Jan, 09:00");
        assertThat(group.pinned()).hasSize(1);
        story.expectSilence();

        // The owner is neither listed nor told that the roster runs out.
        assertThat(story.ask(dana, "/team").text()).doesNotContain("Olga");
        story.until("2027-01-14T10:00:00Z");
        assertThat(story.rest()).isNotEmpty().noneMatch(it -> it.chatId() == olga.id());
    }

    @Test
    void theOldestImportsBecomeFinalOnceTheirReplacedEntriesPassTheLimit() {
        TeamId team = tenants.found(dana, "Support", "Anna:xx", "Boris:..").id();
        Client admin = Client.of(story, dana);
        admin.send("POST", "/api/imports", Story.schedule("2027-01-11", "Anna:vv", "Boris:xx"))
                .is(200);
        long newest = admin.send("POST", "/api/imports", Story.schedule("2027-01-11", "Anna:xx", "Boris:.."))
                .ok()
                .path("change_id")
                .asLong();
        String replaced =
                "select 1 from duty where removed_by > 0 union all select 1 from absence where removed_by > 0";
        assertThat(rows.texts(replaced)).hasSize(6);

        story.duty().storage().ofRosters().changes().forgetBeyond(team, 5, new ChangeId(newest));

        assertThat(rows.texts(replaced)).hasSize(4);
        admin.send("POST", "/api/undo", "").is(200);
        admin.send("POST", "/api/undo", "").fails(409, "nothing_to_undo");
        assertThat(admin.get("/api/now").ok().at("/on_duty/0/person").asText()).isEqualTo("Boris");
    }

    @Test
    void erasingOneselfDoesNotLiftTheDaysLimitOnSignUps() {
        for (String name : List.of("First", "Second", "Third")) {
            tenants.signUp(dana, name);
            story.press(dana, story.ask(dana, "/teams"), "Delete the team");
            story.ask(dana, name, "is deleted");
        }
        story.press(dana, story.ask(dana, "/erase_me"), "Erase my data");
        dana.presses(story.ask(dana, "/start"), "Create a team");
        story.alerted(dana.id(), "Try again tomorrow");

        story.until("2027-01-13T11:00:00Z");
        assertThat(rows.any("select 1 from signup where account_hash is not null"))
                .isFalse();
        tenants.signUp(dana, "Fourth");
    }

    @Test
    void aZoneMayBeTypedAsItsCity() {
        SimulatedUser vera = story.telegram.user(4, "Вера", "vera", "ru");
        for (List<String> city :
                List.of(List.of("москва", "Europe/Moscow"), List.of("Sao Paulo", "America/Sao_Paulo"))) {
            story.press(vera, story.ask(vera, "/teams"), "Создать");
            assertThat(story.ask(vera, "Ночные").labels()).contains("Москва");
            story.ask(vera, city.getFirst(), city.getLast());
        }
    }

    @Test
    void aTeamWithNoFileStartsWithThePlanner() {
        story.press(dana, tenants.signUp(dana, "Support"), "Plan it for me", "names");
        ShownMessage form = story.ask(dana, "Anna\nBoris", "People: Anna, Boris");
        story.press(dana, story.press(dana, form, "Preview"), "Apply", "28 shifts");
        story.reads(dana, "The last step");

        assertThat(Client.of(story, dana)
                        .get("/api/now")
                        .ok()
                        .at("/on_duty/0/start")
                        .asText())
                .isEqualTo("2027-01-11T09:00:00Z");
    }

    @Test
    void nobodyIsPutInASignedUpTeamUnasked() {
        story.ask(olga, "/start");
        story.ask(emil, "/start");
        tenants.found(dana, "Support", "Anna:x");
        for (String who : List.of("@emil", "@nobody", "3", "1", "999")) {
            story.ask(dana, "/set_role " + who + " user", "join it by a link");
        }
        Client.of(story, dana).get("/metrics").fails(403, "not_owner");
        long anna = Client.of(story, dana)
                .get("/api/now")
                .ok()
                .at("/on_duty/0/person_id")
                .asLong();
        assertThatThrownBy(() -> story.duty()
                        .people()
                        .links()
                        .link(
                                new Actor.User(new AccountId(2)),
                                tenants.named("Support").id(),
                                new PersonId(anna),
                                new AccountId(1)))
                .hasMessageContaining("not_member");

        ShownMessage list = story.ask(dana, "/team");
        story.press(dana, list, "Renew the link");
        emil.opensStartLink(list.text().substring(list.text().indexOf("join_")));
        assertThat(story.reads(emil, "link").buttons()).isEmpty();
        tenants.join(emil, dana, "Anna");
        story.ask(dana, "/set_role @emil admin", "Emil");
    }

    @Test
    void theOperatorsNetworksAreClosedToATeamThatAStrangerSignedUpFor() throws IOException {
        List<String> asked = new CopyOnWriteArrayList<>();
        HttpServer mock = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        mock.createContext("/", exchange -> {
            try (exchange) {
                asked.add(exchange.getRequestURI().getPath());
                exchange.sendResponseHeaders(204, -1);
            }
        });
        mock.start();
        try {
            story.settings.put("ALLOWED_PRIVATE_NETWORKS", "127.0.0.1");
            String host = ":" + mock.getAddress().getPort() + "/";
            tenants.signUp(dana, "Support");
            tenants.signUp(olga, "Office");
            Client stranger = Client.of(story, dana);
            String body = "{'url':'http://127.0.0.1" + host + "office'}";
            stranger.send("PUT", "/api/holiday-calendar", body).fails(400, "private_address");
            stranger.send("POST", "/api/notice-addresses", body.replace("}", ",'format':'json'}"))
                    .fails(400, "private_address");
            Client.of(story, olga).send("PUT", "/api/holiday-calendar", body).is(204);

            // As if a name had been accepted, and then led there.
            Destination stored = tenants.addAddresses(tenants.named("Support"), host + "support");
            stranger.send("POST", "/api/notice-addresses/" + stored.id() + "/test", "")
                    .is(204);
            story.settle();
            assertThat(asked).containsExactly("/office");
            assertThat(stranger.get("/api/notice-addresses").body()).contains("not public");
            assertThat(stranger.get("/api/holiday-calendar").body()).contains("not public");
        } finally {
            mock.stop(0);
        }
    }

    @Test
    void aPersonInTwoTeamsSwitchesAndSeesTheirDutiesInBoth() {
        tenants.found(dana, "Support", "Dana:x...", "Anna:.x");
        tenants.found(emil, "Network", "Boris:x...", "D. Novak:..x");
        ShownMessage oldList = story.ask(dana, "/team");
        ShownMessage oldQuestion = story.press(dana, oldList, "Add", "name");
        story.ask(dana, "/cancel");
        tenants.join(dana, emil, "D. Novak");
        tenants.link(dana, "Support", "Dana");

        story.ask(dana, "/now", "Team: Support", "Dana");
        ShownMessage teams = story.ask(dana, "/teams", "go to Support");
        story.press(dana, teams, "Network", "go to Network");
        story.ask(dana, "/now", "Team: Network", "Boris");
        story.ask(dana, "/import", "Team: Network", "admin");
        assertThat(Client.of(story, dana)
                        .get("/api/now")
                        .ok()
                        .at("/on_duty/0/person")
                        .asText())
                .isEqualTo("Boris");
        story.ask(dana, "/my", "Team: Support\nDana\n• now, until", "Team: Network\nD. Novak\n• Wed 13 Jan");

        // A button, and the answer to its question, stay in the team that they were made for.
        story.press(dana, oldList, "Add", "Team: Support");
        story.ask(dana, "Vera", "Team: Support", "Vera");
        assertThat(story.ask(emil, "/team").text()).doesNotContain("Vera");
        assertThat(oldQuestion.text()).doesNotContain("Team:");

        // The one team that she administers need not be the one that a group is meant for.
        story.telegram.supergroup("Network lounge", dana).addBot(dana);
        assertThat(story.reads(dana, "Which team", "Network lounge").labels()).containsExactly("Support");
        story.expectSilence();

        SimulatedGroup group = story.telegram.supergroup("Network chat", emil);
        group.addBot(emil);
        group.letBotPin(true);
        story.reads(group.id(), "Boris");
        dana.in(group).says("/my");
        assertThat(story.reads(group.id(), "D. Novak").text()).doesNotContain("Support", "now, until");
        dana.in(group).says("/week");
        story.reads(group.id(), "Boris", "D. Novak");

        String url = Client.of(story, dana)
                .send("POST", "/api/feeds", "{'scope':'personal'}")
                .ok()
                .path("url")
                .asText();
        String feed = URI.create(url).getPath();
        assertThat(Client.anonymous(story).get(feed).is(200).body()).contains("On duty: Support", "On duty: Network");
        story.until("2027-01-12T09:30:00Z");
        assertThat(story.rest())
                .filteredOn(it -> it.chatId() == dana.id() && it.text().contains("Wed 13 Jan"))
                .anyMatch(it -> it.text().startsWith("Team: Network"));

        // Leaving the team in which the link was made takes that team's duties out of it, and no more.
        story.ask(emil, "/set_role @dana none");
        assertThat(Client.anonymous(story).get(feed).is(200).body())
                .contains("DTSTART:20270111")
                .doesNotContain("DTSTART:20270113");
        story.ask(dana, "/now", "Team: Support", "Anna");
        story.press(dana, story.ask(dana, "/teams"), "Support");
        assertThat(story.ask(dana, "/now", "Anna").text()).doesNotContain("Team:");
        dana.presses(teams, "Network");
        story.alerted(dana.id(), "access");
    }

    @Test
    void anAdminOfTwoTeamsIsAskedInPrivateWhichOneAGroupIsFor() {
        story.settings.remove("OPEN_SIGNUP");
        story.imports("09:00 UTC", "2027-01-11", "Anna:x");
        tenants.found(olga, "Support", "Boris:x");
        SimulatedGroup group = story.telegram.supergroup("Ops", olga);
        group.addBot(olga);
        group.letBotPin(true);
        story.reads(olga, "Which team");
        story.expectSilence();
        olga.in(group).says("/pin_duty");
        story.reads(group.id(), "in private");
        story.press(olga, story.reads(olga, "Which team", "Ops"), "main", "now shows");
        story.reads(group.id(), "Anna");

        // An owner has no stored role in main, whose pin follows their phone all the same.
        story.join(olga, "Anna");
        story.rest();
        story.ask(olga, "/set_phone +1 555 867 5309");
        story.reads(group.id(), "Anna", "5309");

        // An old button of main's leaves a group alone that has since gone to another team.
        story.press(olga, story.ask(olga, "/teams"), "main", "go to main");
        ShownMessage settings = story.press(olga, story.ask(olga, "/settings"), "Team settings");
        ShownMessage oldList = story.press(olga, settings, "Groups", "Ops");
        olga.in(group).says("/pin_duty off");
        story.rest();
        olga.in(group).says("/pin_duty");
        story.reads(group.id(), "in private");
        story.press(olga, story.reads(olga, "Which team"), "Support", "now shows");
        story.reads(group.id(), "Boris");
        story.press(olga, oldList, "Disconnect", "No group");
        assertThat(group.pinned()).hasSize(1);
    }

    @Test
    void aTeamCannotOutgrowItsLimitsAndMainHasNone() {
        story.settings.putAll(Map.of(
                "TEAM_MAX_PEOPLE",
                "2",
                "TEAM_MAX_GROUPS",
                "1",
                "TEAM_MAX_IMPORTS_PER_DAY",
                "2",
                "SIGNUPS_PER_DAY",
                "4"));
        tenants.found(dana, "Support", "Anna:x", "Boris:.x");
        Client admin = Client.of(story, dana);
        byte[] three = Story.schedule("2027-01-11", "Vera:..x");
        admin.send("POST", "/api/imports?dry_run", three).fails(409, "team_full");
        admin.send("POST", "/api/people", "{'name':'Vera'}").fails(409, "team_full");

        story.press(dana, story.ask(dana, "/plan"), "People");
        dana.presses(story.ask(dana, "Vera"), "Preview");
        story.alerted(dana.id(), "at most 2 people");
        String[] huge = IntStream.range(0, 60)
                .mapToObj(i -> "P" + i + ":" + "x".repeat(3_500))
                .toArray(String[]::new);
        admin.send("POST", "/api/imports", Story.schedule("2027-01-11", huge)).fails(409, "import_too_large");

        rows.run("""
                    insert into absence (team_id, person_id, day, kind)
                    select team_id, id, date '2026-01-01' - n, 'vacation' from person, generate_series(1, 99999) n""");
        admin.send("POST", "/api/imports", Story.schedule("2027-01-13", "Anna:x"))
                .fails(409, "roster_full");
        rows.run("delete from absence");
        rows.run(
                "insert into rota (team_id, name) select id, 'Rota ' || n from team, generate_series(2, 50) n where signed_up");
        admin.send("POST", "/api/imports?rota=Night", Story.schedule("2027-01-13", "Anna:x"))
                .fails(409, "too_many_rotas");
        admin.send("POST", "/api/plans?dry_run&from=2027-02-01&to=2027-02-02", "{'rotas':['Night']}")
                .fails(409, "too_many_rotas");
        assertThatThrownBy(() -> story.duty()
                        .roster()
                        .rotas()
                        .add(
                                new Actor.User(new AccountId(dana.id())),
                                tenants.named("Support").id(),
                                "Night"))
                .hasMessage("too_many_rotas");
        admin.send("POST", "/api/imports", Story.schedule("2027-01-13", "Anna:x"))
                .is(200);
        admin.send("POST", "/api/imports", Story.schedule("2027-01-14", "Anna:x"))
                .fails(409, "too_many_imports");
        Client.of(story, olga)
                .send("POST", "/api/imports", Story.schedule("2027-01-11", "A:x", "B:x", "C:x"))
                .is(200);

        for (String expected : List.of("Anna", "at most 1 group")) {
            SimulatedGroup group = story.telegram.supergroup("Chat", dana);
            group.addBot(dana);
            group.letBotPin(true);
            story.reads(group.id(), expected);
        }

        tenants.signUp(dana, "Second");
        tenants.signUp(dana, "Third");
        dana.presses(story.ask(dana, "/teams"), "Create a team");
        story.alerted(dana.id(), "at most 3 teams");
        tenants.signUp(emil, "Fourth");
        emil.presses(story.ask(emil, "/teams"), "Create a team");
        story.alerted(emil.id(), "Try again tomorrow");
        tenants.signUp(olga, "An owner's");

        story.until("2027-01-12T11:00:00Z");
        story.rest();
        tenants.signUp(emil, "Fifth");
    }
}
