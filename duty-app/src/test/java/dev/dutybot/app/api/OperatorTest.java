package dev.dutybot.app.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dutybot.app.simulator.Fault;
import dev.dutybot.app.simulator.SimulatedGroup;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.app.stories.Story;
import dev.dutybot.core.joining.Founding;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.AuditLog;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamId;
import java.net.URLEncoder;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class OperatorTest {
    private static final String TEAMS = "/api/operator/teams";

    @RegisterExtension
    final Story story = new Story("2027-01-11T12:00:00Z");

    @Test
    void anOwnerSeesEachTeamsSizeActivityAndErrorsAndSuspendsIt() {
        story.ask(story.olga, "/start");
        Client owner = Client.of(story, story.olga);
        assertThat(owner.get("/api/me").ok().path("operator_view").asBoolean()).isFalse();
        TeamId support = create("support", "Support");
        SimulatedUser ada = story.telegram.user(2, "Ada", "ada", "en");
        story.ask(ada, "/start");
        story.duty().team().roles().set(Actor.OPERATOR, support, new AccountId(2), Role.ADMIN);
        story.duty().people().naming().add(Actor.OPERATOR, support, "Ada");
        story.duty().people().naming().add(Actor.OPERATOR, support, "Ben");
        SimulatedGroup group = story.telegram.supergroup("Desk", ada);
        group.addBot(ada);
        group.letBotPin(true);
        story.rest();
        assertThat(owner.get("/api/me").ok().path("operator_view").asBoolean()).isTrue();
        assertThat(Client.of(story, ada)
                        .get("/api/me")
                        .ok()
                        .path("operator_view")
                        .asBoolean())
                .isFalse();

        story.until("2027-01-12T12:00:00Z");
        owner = Client.of(story, story.olga);
        for (String cause : List.of("Bad Request: something new", "Forbidden: bot was blocked by the user")) {
            story.telegram.failNext("sendMessage", Fault.error(cause.startsWith("Bad") ? 400 : 403, cause));
            ada.says("/now");
            story.settle();
        }
        story.clock.moveTo(Instant.parse("2027-01-12T13:00:00Z"));
        story.telegram.failNext("sendMessage", Fault.error(400, "Bad Request: not enough rights to send"));
        ada.in(group).says("/now");
        story.settle();

        JsonNode details = owner.send("PUT", TEAMS + "/support/suspension", "").ok();
        assertThat(details.path("team").toString().replace('"', '\''))
                .contains(
                        "'suspended':true,'people':2,'members':1,'groups':1,'last_activity':'2027-01-11T12:00",
                        "'errors':2");
        assertThat(details.path("errors")
                        .valueStream()
                        .map(it ->
                                it.path("to").asText() + " " + it.path("name").asText() + ": "
                                        + it.path("cause").asText()))
                .containsExactly(
                        "group Desk: 400 Bad Request: not enough rights to send",
                        "member Ada: 403 Forbidden: bot was blocked by the user");
        assertThat(slugs(owner, "?only=failing")).containsExactly("support");
        assertThat(slugs(owner, "?only=suspended")).containsExactly("support");
        owner.send("PUT", TEAMS + "/support/suspension", "").ok();
        owner.send("DELETE", TEAMS + "/support/suspension", "").ok();
        assertThat(slugs(owner, "?only=suspended")).isEmpty();
        owner.send("PUT", TEAMS + "/main/suspension", "").fails(409, "main_not_suspendable");
        owner.get(TEAMS + "/nowhere").fails(404, "unknown_team");
        owner.get(TEAMS + "?only=some").fails(400, "bad_parameter");

        story.duty()
                .storage()
                .ofTeams()
                .audit()
                .add(null, new AuditLog.Line(story.clock.instant(), "operator", "", "delete_team", Map.of(), Map.of()));
        JsonNode log = owner.get("/api/operator/audit?limit=3").ok();
        assertThat(log.findValuesAsText("action")).containsExactly("delete_team", "resume_team", "suspend_team");
        assertThat(log.findValuesAsText("team")).containsExactly("null", "support", "support");
        assertThat(owner.get("/api/operator/audit?before=" + log.path("next_before"))
                        .ok()
                        .findValuesAsText("action"))
                .contains("create_team")
                .doesNotContain("suspend_team");

        story.rest();
        story.duty().storage().upkeep().prune(story.clock.instant().plus(Duration.ofDays(8)));
        assertThat(slugs(owner, "?only=failing")).isEmpty();
    }

    @Test
    void aThousandTeamsAreSearchedAndPaged() throws SQLException {
        create("ru", "Дежурные Сети");
        create("percent", "100% up");
        try (Connection connection = story.duty().database().dataSource().getConnection();
                Statement sql = connection.createStatement()) {
            // Without their timers, or the story would wait for a look at each.
            sql.execute("""
                    begin;
                    alter table team disable trigger watch_team;
                    insert into team (slug, name, language) select 't' || n, 'Crew ' || n, 'en' from generate_series(1, 997) n;
                    commit""");
        }
        Client owner = Client.of(story, story.olga);

        List<String> all = new ArrayList<>();
        for (String before = ""; !before.equals("null"); ) {
            JsonNode page = owner.get(TEAMS + "?limit=200&before=" + before).ok();
            assertThat(page.path("total").asInt()).isEqualTo(1000);
            all.addAll(page.findValuesAsText("slug"));
            before = page.path("next_before").asText();
        }
        assertThat(all).hasSize(1000).doesNotHaveDuplicates().startsWith("t997").endsWith("main");
        assertThat(slugs(owner, "?search=CREW+997")).containsExactly("t997");
        assertThat(slugs(owner, "?search=t996")).containsExactly("t996");
        assertThat(slugs(owner, "?search=" + URLEncoder.encode("дежурные сЕти", UTF_8)))
                .containsExactly("ru");
        assertThat(slugs(owner, "?search=%25")).containsExactly("percent");
    }

    private TeamId create(String slug, String name) {
        return story.duty()
                .founding()
                .create(slug, new Founding.Details(name, null, Language.EN))
                .id();
    }

    private static List<String> slugs(Client owner, String query) {
        return owner.get(TEAMS + query).ok().findValuesAsText("slug");
    }
}
