package dev.dutybot.app.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.simulator.Attachment;
import dev.dutybot.app.simulator.BotAction;
import dev.dutybot.app.simulator.Button;
import dev.dutybot.app.simulator.Checkout;
import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.simulator.SimulatedGroup;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.app.stories.Rows;
import dev.dutybot.app.stories.Story;
import dev.dutybot.app.stories.Tenants;
import dev.dutybot.app.wiring.ImporterFiles;
import dev.dutybot.core.importing.ScheduleFiles;
import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Two teams have the same people on opposite days. All else in a team has its colour in its name, so nothing that one
 * is shown may hold the other's, and no row of the other may change. Commands, buttons and routes are found by the test.
 */
class IsolationTest {
    private static final List<String> UNLISTED = List.of("/import_duty_schedule", "/start", "/help");
    /** The buttons that are collected but not pressed, as they would leave the team with less to find. */
    private static final Pattern DESTRUCTIVE = Pattern.compile(
            ".*\\.(remove|merge|unlink|set_role|undo|apply|disconnect|move|revoke_invite|renew|sign_out|language)|pay.cancel|signup.*|leaving.*");

    @RegisterExtension
    final Story story = new Story("2027-01-11T10:00:00Z");

    private final Tenants tenants = new Tenants(story);
    private final Rows rows = new Rows(story);

    @TempDir
    private Path folder;

    private record Side(String colour, Team team, SimulatedUser admin, SimulatedUser member, SimulatedGroup group) {

        String id() {
            return String.valueOf(team.id().value());
        }
    }

    @BeforeEach
    void openSignUpAndThePlan() {
        story.settings.putAll(Map.of("OPEN_SIGNUP", "true", "RATE_LIMIT_PER_MINUTE", "0", "PLAN_PRICE_STARS", "250"));
    }

    @AfterEach
    void allowWhatPressingEverythingCauses() {
        story.rest();
        // Pressing everything also presses what is shown already.
        story.telegram
                .refusals()
                .drain()
                .forEach(it -> assertThat(it.description()).containsAnyOf("not modified", "too old"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void nothingCrosses(boolean crimsonTries) throws Exception {
        Side crimson = side("Crimson", 10, "Anna:x.x.x.", "Boris:.x.x.x", "Vera:v");
        Side indigo = side("Indigo", 20, "Anna:.x.x.x", "Boris:x.x.x.", "Vera:.v");
        Side own = crimsonTries ? crimson : indigo;
        Side other = crimsonTries ? indigo : crimson;
        pressEverything(other);
        // A retry of their own notices would change their rows.
        rows.run("update outgoing_tasks set execution_time = execution_time + interval '1 year'");
        String before = snapshot(other);
        assertThat(before).contains(other.colour());

        List<String> seen = new ArrayList<>(feedsAndExports(own));
        commands(own, other);
        story.settle();
        seen.addAll(routes(own, other));
        theirButtons(own, other);
        for (BotAction action : story.rest()) {
            assertThat(action.chatId())
                    .as(action.text())
                    .isNotIn(
                            other.admin().id(),
                            other.member().id(),
                            other.group().id());
            seen.add(action.text() + action.message().labels());
            if (action.message().document() != null) {
                seen.add(unpacked(action.message().document().bytes()));
            }
        }

        assertThat(seen).anyMatch(it -> it.contains(own.colour())).noneMatch(it -> it.contains(other.colour()));
        assertThat(snapshot(other)).isEqualTo(before);
    }

    private Side side(String colour, int firstId, String... roster) {
        SimulatedUser admin = story.telegram.user(firstId, colour + " admin", "admin" + firstId, "en");
        SimulatedUser member = story.telegram.user(firstId + 1L, colour + " member", "member" + firstId, "en");
        Team team = tenants.found(admin, colour, roster);
        tenants.join(member, admin, "Boris");
        tenants.join(story.telegram.user(firstId + 3L, colour + " guest"), admin, "not on the roster");
        tenants.asks(story.telegram.user(firstId + 2L, colour + " applicant"), admin);
        tenants.link(admin, colour, "Anna");
        SimulatedGroup group = story.telegram.supergroup(colour + " chat", admin);
        group.addBot(admin);
        group.letBotPin(true);
        Client client = Client.of(story, admin);
        client.send("POST", "/api/imports?rota=" + colour, Story.schedule("2027-01-14", "Vera:xx"))
                .is(200);
        client.send("POST", "/api/keys", "{'name':'" + colour + " key','role':'user'}")
                .is(200);
        story.rest();
        tenants.addAddresses(team, "/" + colour);
        ShownMessage invoice = story.press(admin, story.ask(admin, "/subscription"), "Subscribe");
        Checkout checkout =
                story.telegram.stars().checkOut(admin, invoice.button("Pay").value());
        assertThat(checkout.awaitAnswer()).contains(new Checkout.Answer(true, ""));
        story.telegram.stars().complete(checkout);
        story.settle();
        client.send("POST", "/api/time-off", "{'kind':'vacation','from':'2027-02-01','to':'2027-02-02'}")
                .is(200);
        String shift = client.get("/api/me/duties").ok().at("/1/id").asText();
        client.send("POST", "/api/swaps", "{'shift_id':'" + shift + "'}").is(200);
        story.rest();
        return new Side(colour, team, admin, member, group);
    }

    private List<String> commandsOf(Side side) {
        String help = story.ask(side.admin(), "/help").text();
        return Stream.concat(
                        Pattern.compile("(?m)^/\\w+").matcher(help).results().map(it -> it.group()), UNLISTED.stream())
                .distinct()
                .toList();
    }

    /** Follows each kind of button a few times, so that the team has stored all that there are. */
    private void pressEverything(Side side) {
        commandsOf(side).forEach(side.admin()::says);
        side.admin().sendsFile("days.csv", "Date,Name\n01/02/2027,Anna\n".getBytes(UTF_8));
        side.admin().says("9");
        Map<String, Integer> presses = new HashMap<>();
        for (List<BotAction> shown = story.rest(); !shown.isEmpty(); shown = story.rest()) {
            Map<String, String> actions = rows.texts("select key || ' ' || action from button").stream()
                    .collect(Collectors.toMap(it -> it.split(" ", 2)[0], it -> it.split(" ", 2)[1]));
            for (BotAction action : shown) {
                for (Button button : action.message().buttons().stream()
                        .flatMap(List::stream)
                        .toList()) {
                    String name = actions.get(button.value());
                    if (name != null
                            && action.chatId() == side.admin().id()
                            && !DESTRUCTIVE.matcher(name).matches()
                            && presses.merge(name, 1, Integer::sum) <= (name.equals("team.person") ? 3 : 1)) {
                        side.admin().sendsCallback(action.message(), button.value());
                    }
                }
            }
        }
        assertThat(rows.texts("select distinct action from button where team_id = " + side.id()))
                .hasSizeGreaterThan(70)
                .contains(
                        "team.remove",
                        "team.merge",
                        "join.approve",
                        "swap.move",
                        "plan.apply",
                        "import.undo",
                        "groups.disconnect",
                        "pay.cancel");
    }

    private void commands(Side own, Side other) {
        for (String command : commandsOf(own)) {
            own.admin().says(command);
            own.member().says(command);
            own.admin().says(command + " " + other.team().slug());
        }
        for (String whom : List.of(
                "@admin" + other.admin().id(), String.valueOf(other.member().id()))) {
            own.admin().says("/set_role " + whom + " admin");
            own.admin().says("/set_role " + whom + " none");
        }
        for (String command : List.of("/now", "/week", "/my", "/stats")) {
            own.admin().in(own.group()).says(command);
        }
    }

    /**
     * Sends each of the other team's keys as it is. Then presses copies made for this chat, as if a bug had sent them
     * here: one that acts in the other team, and one that acts in this team on the other's ids.
     */
    private void theirButtons(Side own, Side other) {
        String theirs = "select distinct on (action) * from button where team_id = " + other.id();
        List<String> keys = new ArrayList<>(rows.texts("select key from (" + theirs + ") b"));
        for (Side side : List.of(other, own)) {
            keys.addAll(rows.texts("""
                    insert into button (key, chat_id, team_id, action, arguments, expires_at)
                    select md5(key || TEAM), CHAT, TEAM, action, arguments, expires_at from (THEIRS) b
                    where TEAM = team_id or array_to_string(arguments, ' ') not like '%COLOUR%'
                    order by action like 'leaving%'
                    returning key""".replace("TEAM", side.id())
                    .replace("CHAT", String.valueOf(own.admin().id()))
                    .replace("THEIRS", theirs)
                    .replace("COLOUR", other.colour())));
        }
        ShownMessage message = own.admin().messages().stream()
                .filter(ShownMessage::fromBot)
                .findFirst()
                .orElseThrow();
        keys.forEach(key -> own.admin().sendsCallback(message, key));
    }

    private List<String> routes(Side own, Side other) {
        Client admin = Client.of(story, own.admin());
        String theirPerson = rows.texts("select min(id) from person where team_id = " + other.id())
                .getFirst();
        String ownShift = admin.get("/api/me/duties").ok().at("/0/id").asText();
        admin.send("PATCH", "/api/duties/" + ownShift, "{'person_id':" + theirPerson + "}")
                .is(404);
        admin.send("POST", "/api/swaps", "{'shift_id':'" + ownShift + "','person_id':" + theirPerson + "}")
                .is(404);

        Description description = Description.of(story);
        // An undo would leave the later routes less to show.
        List<Description.Operation> routes = description.operations().stream()
                .filter(it -> Set.of("user", "admin").contains(it.role()))
                .sorted(Comparator.comparing(it -> it.path().equals("/api/undo")))
                .toList();
        Map<String, String> tables = Map.of(
                "people",
                "person",
                "duties",
                "duty",
                "keys",
                "api_key",
                "swaps",
                "swap",
                "notice-addresses",
                "destination");
        List<String> seen = new ArrayList<>();
        for (Client client : List.of(
                Client.of(story, own.admin()), Client.withKey(story, own.team().id(), Role.ADMIN))) {
            for (Description.Operation route : routes) {
                String area = route.path().split("/", -1)[route.path().startsWith("/api") ? 2 : 1];
                String id = !route.path().contains("{")
                        ? ""
                        : area.equals("members")
                                ? String.valueOf(other.member().id())
                                : rows.texts("select max(id) from " + tables.get(area) + " where team_id = "
                                                + other.id())
                                        .getFirst();
                seen.add(description
                        .tryOut(client, route, id, "team=" + other.team().slug())
                        .is(404)
                        .body());
                Client.Answer atHome = description.tryOut(client, route, id, "");
                seen.add(atHome.body());
                if (!id.isEmpty()) {
                    assertThat(atHome.status())
                            .as("%s: %s", route, atHome.body())
                            .isEqualTo(404);
                }
            }
        }
        return seen;
    }

    /** The names are the same in both teams, so their days tell the rosters apart. */
    private List<String> feedsAndExports(Side own) throws IOException {
        Client member = Client.of(story, own.member());
        boolean annaFirst = own.colour().equals("Crimson");
        assertThat(member.get("/api/now").ok().path("on_duty").findValuesAsText("person"))
                .containsExactly(annaFirst ? "Anna" : "Boris");
        List<String> seen = new ArrayList<>();
        for (String scope : List.of("team", "personal")) {
            String url = member.send("POST", "/api/feeds", "{'scope':'" + scope + "'}")
                    .ok()
                    .path("url")
                    .asText();
            seen.add(Client.anonymous(story)
                    .get(URI.create(url).getPath())
                    .is(200)
                    .body());
        }
        assertThat(seen.getFirst().lines().filter("BEGIN:VEVENT"::equals)).hasSize(8);
        assertThat(seen.getLast().lines().filter(it -> it.startsWith("DTSTART")).map(it -> it.substring(14, 16)))
                .containsExactlyElementsOf(annaFirst ? List.of("12", "14", "16") : List.of("11", "13", "15"));
        for (String format : List.of("json", "csv", "xlsx", "ics")) {
            member.send("POST", "/api/export/send?from=2027-01-11&to=2027-01-16&format=" + format, "")
                    .is(204);
        }
        List<Attachment> files = story.rest().stream()
                .flatMap(it -> Stream.ofNullable(it.message().document()))
                .toList();
        assertThat(files).hasSize(4);
        for (Attachment file : files) {
            assertThat(((ScheduleFiles.Read) new ImporterFiles().read(file.bytes(), ReadOptions.defaults()))
                            .schedule()
                            .entries())
                    .filteredOn(it -> it.kind() == Kind.DUTY && it.date().getDayOfMonth() == 11)
                    .extracting(Entry::person)
                    .containsExactly(annaFirst ? "Anna" : "Boris");
            seen.add(unpacked(file.bytes()));
        }
        return seen;
    }

    private String unpacked(byte[] file) throws IOException {
        StringBuilder text = new StringBuilder(new String(file, UTF_8));
        if (text.indexOf("PK") == 0) {
            try (ZipFile zip = new ZipFile(
                    Files.write(Files.createTempFile(folder, "", ""), file).toFile())) {
                for (ZipEntry entry : zip.stream().toList()) {
                    text.append(unpacked(zip.getInputStream(entry).readAllBytes()));
                }
            }
        }
        return text.toString();
    }

    /** Every row of the team, but for the buttons that this test copies. */
    private String snapshot(Side side) {
        return Stream.concat(
                        rows.texts("select t::text from team t where id = " + side.id()).stream(),
                        rows.of(side.team().id()).stream().filter(it -> !it.startsWith("button ")))
                .collect(Collectors.joining("\n"));
    }
}
