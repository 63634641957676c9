package dev.dutybot.app.stories;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dutybot.app.api.Client;
import dev.dutybot.app.serving.LeavingWiring;
import dev.dutybot.app.settings.Settings;
import dev.dutybot.app.simulator.Attachment;
import dev.dutybot.app.simulator.BotAction;
import dev.dutybot.app.simulator.Fault;
import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.simulator.SimulatedGroup;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Preferences;
import dev.dutybot.core.team.Team;
import dev.dutybot.persistence.Storage;
import dev.dutybot.telegram.chat.Address;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.wording.Html;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Dana runs Support, where Zelda is on duty under the roster name Anna. Emil runs Network, and is in Support too. */
class LeavingTest {
    private static final long ZELDA = 7_654_321_987L;
    private static final ObjectMapper JSON = new ObjectMapper();

    @RegisterExtension
    final Story story = new Story("2027-01-11T10:00:00Z");

    private final Tenants tenants = new Tenants(story);
    private final Rows rows = new Rows(story);
    private final SimulatedUser dana = story.telegram.user(20_002, "Dana", "dana", "en");
    private final SimulatedUser emil = story.telegram.user(20_003, "Emil", "emil", "en");
    private final SimulatedUser zelda = story.telegram.user(ZELDA, "Zelda Quixote", "zq_handle", "en");
    private Shell shell;
    private Team support;
    private Team network;
    private SimulatedGroup group;

    @TempDir
    private Path folder;

    @BeforeEach
    void twoTeamsAreInUse() {
        shell = new Shell(story, folder);
        story.settings.put("OPEN_SIGNUP", "true");
        support = tenants.found(dana, "Support", "Anna:x.x.v", "Boris:.x.x.");
        network = tenants.found(emil, "Network", "Nadia:xxxx");
        tenants.join(zelda, dana, "Anna");
        tenants.join(emil, dana, "Boris");
        story.rest();
        story.ask(zelda, "/set_phone +1 555 867 5309");
        story.ask(dana, "/set_role @zq_handle admin");
        group = story.telegram.supergroup("Support chat", zelda);
        group.addBot(zelda);
        group.letBotPin(true);
        story.reads(group.id(), "Anna", "5309");
        story.rest();
    }

    @Test
    void anAdminExportsEverythingAndItsRosterImportsAgain() throws IOException {
        List<String> secrets = fillSupport();
        Client admin = Client.of(story, dana);
        admin.send("POST", "/api/imports?handover=08:00", Story.schedule("2010-12-31", "Vera:xx"))
                .is(200);
        story.rest();

        Attachment zip = story.press(dana, story.ask(dana, "/teams"), "Export everything")
                .document();
        story.reads(dana, "duty-" + support.slug() + "-2027-01-11.zip", "imported again");
        Map<String, String> files = unpack(zip.bytes());

        assertThat(json(files, "team.json").path("name").asText()).isEqualTo("Support");
        assertThat(json(files, "rotas.json").findValuesAsText("start")).contains("08:00", "09:00");
        assertThat(json(files, "people.json").findValuesAsText("name")).containsExactly("Anna", "Boris", "Vera");
        assertThat(json(files, "members.json").findValuesAsText("name"))
                .containsExactly("Dana", "Emil", "Zelda Quixote");
        assertThat(json(files, "groups.json").findValuesAsText("title")).containsExactly("Support chat");
        assertThat(json(files, "shifts.json").findValuesAsText("person"))
                .containsExactly("Vera", "Vera", "Anna", "Boris", "Boris", "Boris");
        assertThat(json(files, "absences.json").findValuesAsText("date")).containsExactly("2027-01-15", "2027-02-01");
        assertThat(json(files, "covers.json").findValuesAsText("cover_for")).containsExactly("Anna");
        assertThat(json(files, "swaps.json").findValuesAsText("state")).containsExactly("accepted", "open");
        assertThat(json(files, "audit.json").findValuesAsText("action"))
                .startsWith("import")
                .contains("create_team");
        secrets.addAll(rows.texts(
                "select hash from api_key union select token_hash from feed union select token_hash from invite"
                        + " union select join_code::text from team"));
        assertThat(String.join("", files.values())).doesNotContain(secrets).doesNotContain("Network", "Nadia", "Olga");

        JsonNode roster = json(files, "manifest.json").path("roster");
        assertThat(roster.findValuesAsText("from")).containsExactly("2010-12-31", "2011-01-01", "2027-01-11");
        for (JsonNode part : roster) {
            assertThat(part.path("warnings")).isEmpty();
            Files.writeString(
                    folder.resolve("part.csv"), files.get(part.path("file").asText()));
            shell.run(
                    0, "import", "part.csv", "--handover", part.path("handover").asText());
        }
        shell.run(0, "team", "export", "main", "--output", "main.zip");
        JsonNode again = json(unpack(Files.readAllBytes(folder.resolve("main.zip"))), "shifts.json");
        for (String field : List.of("person", "start")) {
            assertThat(again.findValuesAsText(field))
                    .isEqualTo(json(files, "shifts.json").findValuesAsText(field));
        }
        assertThat(shell.run(1, "team", "export", "main", "--output", "no/such.zip"))
                .contains("cannot be written");

        Client.of(story, emil).get("/api/team/export?team=" + support.slug()).fails(403, "not_admin");
        for (int i = 1; i < 10; i++) {
            assertThat(admin.get("/api/team/export").is(200).header("Content-Disposition"))
                    .endsWith("-2027-01-11.zip\"");
        }
        admin.get("/api/team/export").fails(409, "too_many_exports");
        story.rest();
    }

    @Test
    void anAdminDeletesTheTeamByTypingItsNameAndNothingOfItStays() {
        fillSupport();
        String zeldasFeed = feed(zelda);
        String emilsFeed = feed(emil);
        story.rest();
        List<String> networkBefore = rows.of(network.id());
        assertThat(rows.of(support.id()).stream().map(it -> it.split(" ", 2)[0]).distinct())
                .hasSizeGreaterThan(22);
        assertThat(story.ask(story.olga, "/teams").labels())
                .contains("Export everything")
                .doesNotContain("Delete the team", "Leave the team");
        ShownMessage oldMenu = story.ask(zelda, "/teams");

        ShownMessage question = story.press(dana, story.ask(dana, "/teams"), "Delete the team", "type its name");
        story.ask(dana, "yes", "Nothing was deleted");

        // While Telegram holds the file up, there is no second one, and the team stays.
        story.telegram.failNext("sendDocument", Fault.tooManyRequests(5));
        dana.presses(question, "Export everything first");
        dana.presses(question, "Export everything first");
        dana.says("Support");
        List<BotAction> answers = story.rest();
        assertThat(answers)
                .filteredOn(
                        it -> it.type() == BotAction.Type.SENT && it.message().document() != null)
                .hasSize(1);
        assertThat(answers)
                .filteredOn(it -> it.text().contains("still on its way"))
                .hasSize(2);

        story.ask(dana, " support", "Support is deleted");
        story.reads(zelda, "Support was deleted");
        story.reads(emil, "Support was deleted", "go to Network");
        story.reads(group.id(), "roster was deleted");
        story.expectSilence();
        assertThat(group.pinned()).isEmpty();

        assertThat(rows.of(support.id())).isEmpty();
        assertThat(rows.tablesHolding("Anna")).isEmpty();
        assertThat(rows.tablesHolding(String.valueOf(group.id()))).isSubsetOf("group_call");
        assertThat(rows.any("select 1 from scheduled_tasks where task_instance like '"
                        + support.id().value() + " %'"))
                .isFalse();
        assertThat(rows.any("select 1 from outgoing_tasks")).isFalse();
        assertThat(
                        rows.texts(
                                "select concat_ws(' ', action, actor_name, before ->> 'name') from audit where team_id is null"))
                .containsExactly("delete_team Dana Support");
        assertThat(rows.of(network.id())).isEqualTo(networkBefore);
        assertThat(rows.texts("select account_id from feed")).containsExactly("20003");
        Client.anonymous(story).get(zeldasFeed).is(404);
        Client.anonymous(story).get(emilsFeed).is(200);
        story.ask(emil, "/now", "Nadia");
        zelda.presses(oldMenu, "Export everything");
        story.alerted(ZELDA, "expired");
    }

    @Test
    void aTeamIsDeletedWhileAFailedLetterToItsGroupIsBeingRecorded() {
        story.telegram.failNext(
                "sendMessage",
                Fault.error(403, "Forbidden: bot was kicked from the supergroup chat")
                        .inChat(group.id()));
        Storage storage = story.duty().storage();
        storage.transactions().run(() -> {
            storage.ofTeams().teams().lock(support.id());
            zelda.in(group).says("/now");
            rows.await(
                    "select 1 from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'");
            LeavingWiring.of(story.duty()).deletion().delete(Actor.OPERATOR, support.id());
        });

        story.reads(dana, "Support was deleted");
        story.rest();
        assertThat(rows.of(support.id())).isEmpty();
    }

    @Test
    void membersLeaveAndTheCommandLineDeletesWhileTheBotIsDown() {
        ShownMessage menu = story.press(emil, story.ask(emil, "/teams"), "Support");
        assertThat(menu.labels()).doesNotContain("Export everything", "Delete the team");
        ShownMessage question = story.press(emil, menu, "Leave the team", "stay on the roster");
        story.press(emil, question, "Yes, leave", "You have left Support", "go to Network");
        Client.of(story, emil).get("/api/now?team=" + support.slug()).is(404);
        assertThat(rows.any("select 1 from person where name = 'Boris' and account_id is null and not removed"))
                .isTrue();

        // Both admins get as far as the question, and only the first gets out.
        ShownMessage danas = story.press(dana, story.ask(dana, "/teams"), "Leave the team");
        story.press(
                zelda, story.press(zelda, story.ask(zelda, "/teams"), "Leave the team"), "Yes, leave", "You have left");
        assertThat(story.reads(group.id(), "Anna").html()).doesNotContain("5309", String.valueOf(ZELDA));
        dana.presses(danas, "Yes, leave");
        story.alerted(dana.id(), "only admin of Support");

        // An owner's personal feed needs no role, so it outlives the one team in which they had one.
        story.ask(story.olga, "/start");
        Team trial = tenants.found(story.olga, "Trial", "Olga:x");
        tenants.link(story.olga, "Trial", "Olga");
        String olgasFeed = feed(story.olga);
        story.rest();

        story.stop();
        try (Installation duty = Installation.open(Settings.load(story.settings, folder), story.clock)) {
            Storage.OfMessaging stores = duty.storage().ofMessaging();
            new Post(stores.outbox(), stores.buttons(), story.clock)
                    .notice(
                            new Address(dana.id(), null),
                            Message.of(Html.text("Anna is next")).about(support.id()));
        }
        assertThat(shell.run(1, "team", "delete", "main", "--yes")).contains("cannot be deleted");
        assertThat(shell.run(1, "team", "delete", "nobody", "--yes")).contains("no team");
        assertThat(shell.run(2, "team", "delete", support.slug())).contains("--yes");
        assertThat(shell.run(0, "team", "delete", support.slug(), "--yes")).contains("Deleted the team “Support”");
        shell.run(0, "team", "delete", trial.slug(), "--yes");
        story.reads(dana, "Support was deleted");
        story.reads(story.olga, "Trial was deleted");
        story.reads(group.id(), "roster was deleted");
        assertThat(group.pinned()).isEmpty();
        Client.anonymous(story).get(olgasFeed).is(200);
    }

    @Test
    void anErasedAccountIsInNoColumnOfAnyTable() {
        fillSupport();
        feed(zelda);
        story.duty().signIn().logins().issueLink(new AccountId(ZELDA));
        story.changePreferences(
                zelda, it -> new Preferences(it.language(), ZoneId.of("Asia/Tbilisi"), it.reminders(), null, true));
        SimulatedUser fred = story.telegram.user(20_004, "Fred", "fred", "en");
        tenants.asks(fred, dana);
        story.press(zelda, story.reads(zelda, "asks for access"), "Decline");
        story.rest();
        tenants.asks(zelda, emil);
        Storage.OfRosters stores = story.duty().storage().ofRosters();
        stores.files()
                .setHandle(network.id(), stores.people().spellings(network.id()).get("nadia"), "zq_handle");
        Client.of(story, zelda)
                .send("POST", "/api/imports", Story.schedule("2027-01-11", "Anna:x.x.x"))
                .is(200);
        story.ask(dana, "/team");
        story.rest();
        Client admin = Client.of(story, dana);
        assertThat(admin.get("/api/people").body()).contains("5309");
        assertThat(rows.tablesHolding(String.valueOf(ZELDA)))
                .contains("audit", "button", "command_menu", "swap", "team_group", "watch_mark");
        assertThat(rows.tablesHolding("Quixote")).contains("access_request", "audit");

        story.ask(story.olga, "/erase_me", "owner cannot be erased");
        story.ask(emil, "/erase_me", "only admin of Network");
        ShownMessage question = story.ask(zelda, "/erase_me", "What goes", "What stays");

        // An answer that shows the phone is still waiting when the account goes.
        story.telegram.failNext("sendMessage", Fault.tooManyRequests(5).inChat(dana.id()));
        dana.says("/now");
        rows.await("select 1 from outbox where payload like '%5309%' and not_before is not null");
        zelda.presses(question, "Erase my data");
        zelda.presses(question, "Erase my data");
        assertThat(story.rest())
                .extracting(BotAction::text)
                .hasSize(3)
                .anyMatch(it -> it.contains("Your data is erased"))
                .anyMatch(it -> it.contains("expired"))
                .noneMatch(it -> it.contains("5309"));
        zelda.blocksBot();
        story.settle();

        for (String trace : List.of(String.valueOf(ZELDA), "Quixote", "zq_handle", "867 5309", "…09", "Tbilisi")) {
            assertThat(rows.tablesHolding(trace)).as(trace).isEmpty();
        }
        assertThat(group.pinned().getFirst().html()).contains("Anna").doesNotContain("5309", String.valueOf(ZELDA));
        assertThat(admin.get("/api/people").body()).contains("Anna").doesNotContain("5309");
        assertThat(admin.get("/api/now").body()).contains("Anna").doesNotContain("5309", "zq_handle");
        assertThat(admin.get("/api/audit").ok().at("/entries/0").toString()).contains("erase_account", "Anna");

        story.press(fred, story.ask(fred, "/erase_me"), "Erase my data", "Your data is erased");
        assertThat(rows.tablesHolding("Fred")).isEmpty();
        assertThat(story.ask(dana, "/help").text()).contains("/erase_me");
        story.settings.remove("OPEN_SIGNUP");
        story.restart();
        assertThat(story.ask(story.olga, "/help").text()).doesNotContain("/erase_me");
    }

    @Test
    void aSuspendedTeamCanStillGoAndAHugeOneIsExportedByTheOperator() throws IOException {
        shell.run(0, "team", "suspend", support.slug());
        story.rest();
        Client admin = Client.of(story, dana);
        admin.get("/api/now").fails(403, "team_suspended");
        admin.get("/api/team/export").is(200);

        rows.texts("""
                insert into audit (team_id, at, actor, actor_name, action, before, after)
                select TEAM, now(), 'operator', '', 'filler', '{}',
                       (select jsonb_build_object('noise', string_agg(md5(line || ' ' || i), '')) from generate_series(1, 300) i)
                from generate_series(1, 2200) line returning id""".replace("TEAM", String.valueOf(support.id().value())));
        ShownMessage menu = story.ask(dana, "/teams");
        dana.presses(menu, "Export everything");
        story.alerted(dana.id(), "10 MiB");
        shell.run(0, "team", "export", support.slug(), "--output", "huge.zip");
        assertThat(json(unpack(Files.readAllBytes(folder.resolve("huge.zip"))), "audit.json")
                        .findValues("noise"))
                .hasSize(2200);

        ShownMessage emils = story.press(emil, story.ask(emil, "/teams"), "Support");
        story.press(emil, story.press(emil, emils, "Leave the team"), "Yes, leave", "You have left");
        story.press(zelda, story.ask(zelda, "/erase_me"), "Erase my data", "Your data is erased");
        story.rest();
        story.press(dana, menu, "Delete the team");
        story.ask(dana, "Support", "is deleted");
        story.reads(group.id(), "roster was deleted");
    }

    /** Gives Support a row in most tables, and returns the secrets that were shown on the way. */
    private List<String> fillSupport() {
        Client admin = Client.of(story, zelda);
        Client boris = Client.of(story, emil);
        String inSupport = "?team=" + support.slug();

        List<String> secrets = new ArrayList<>(List.of("hush-hush"));
        admin.send("POST", "/api/keys", "{'name':'Grafana','role':'user'}").is(200);
        secrets.add(tenants.addAddresses(support, "/hush-hush").secret());
        admin.send("POST", "/api/feeds", "{'scope':'team'}").is(200);
        admin.send("POST", "/api/time-off", "{'kind':'vacation','from':'2027-02-01','to':'2027-02-01'}")
                .is(200);
        String annas = admin.get("/api/me/duties").ok().at("/1/id").asText();
        String swap = admin.send("POST", "/api/swaps", "{'shift_id':'" + annas + "'}")
                .ok()
                .path("id")
                .asText();
        boris.send("POST", "/api/swaps/" + swap + "/accept" + inSupport, "{}").is(200);
        String his = rows.texts("select id from duty where day = '2027-01-12' and team_id = "
                        + support.id().value())
                .getFirst();
        boris.send("POST", "/api/swaps" + inSupport, "{'shift_id':'" + his + "'}")
                .is(200);
        story.rest();
        return secrets;
    }

    private String feed(SimulatedUser user) {
        String team = user.equals(emil) ? "?team=" + support.slug() : "";
        return URI.create(Client.of(story, user)
                        .send("POST", "/api/feeds" + team, "{'scope':'personal'}")
                        .ok()
                        .path("url")
                        .asText())
                .getPath();
    }

    private static JsonNode json(Map<String, String> files, String name) throws IOException {
        return JSON.readTree(files.get(name));
    }

    private static Map<String, String> unpack(byte[] bytes) throws IOException {
        Map<String, String> files = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        return files;
    }
}
