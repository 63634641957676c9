package dev.dutybot.app.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dutybot.app.stories.Story;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Roles;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.web.http.Endpoints;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Finds the routes by itself, so one that is added later is tried too. In a fresh database, every id 1 is main's. */
class RightsTest {
    @RegisterExtension
    final Story story = new Story("2025-02-03T12:00:00Z");

    private Description description;
    private List<Description.Operation> guarded;

    @BeforeEach
    void mainHasAUserAndAnAdminAndSoHasAnotherTeam() {
        story.settings.put("RATE_LIMIT_PER_MINUTE", "0");
        story.imports("09:00 UTC", "2025-02-03", "Secret Anna:x.", "Secret Boris:.x");
        story.duty().signIn().keys().create(Actor.OPERATOR, story.team(), "Secret key", Role.USER);
        // Some routes send their caller a file, which takes a chat with the bot.
        for (int id = 2; id <= 4; id++) {
            story.ask(story.telegram.user(id, "User " + id, "user" + id, "en"), "/start");
        }
        Roles roles = story.duty().team().roles();
        roles.set(Actor.OPERATOR, story.team(), new AccountId(2), Role.USER);
        roles.set(Actor.OPERATOR, story.team(), new AccountId(3), Role.ADMIN);
        roles.set(Actor.OPERATOR, other(), new AccountId(4), Role.ADMIN);
        description = Description.of(story);
        guarded = description.operations().stream()
                .filter(it -> !it.role().equals("anyone") && !it.role().equals("owner"))
                .toList();
        assertThat(guarded).isNotEmpty();
    }

    @AfterEach
    void whatTheRoutesSentIsOfNoConcernHere() {
        story.rest();
    }

    @Test
    void theDocumentListsExactlyTheRoutesAndTheirRoles() {
        Stream<String> real = story.server().api().endpoints().stream()
                .map(it -> it.method() + " " + it.path() + " "
                        + (it.role() == null
                                ? "anyone"
                                : it.door() == Endpoints.Door.OWNERS
                                        ? "owner"
                                        : it.role().code()));
        assertThat(description.operations().stream().map(Object::toString))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(real, Stream.of("GET /health anyone")).toList());
    }

    @Test
    void strangersLearnNothing() {
        for (Description.Operation route : description.operations()) {
            Client.Answer anonymous = tryOut(Client.anonymous(story), route, "");
            assertThat(anonymous.body()).doesNotContain("Secret");
            assertThat(anonymous.status()).as("%s", route).isLessThan(500);
            assertThat(anonymous.header("X-Content-Type-Options")).isEqualTo("nosniff");
            assertThat(anonymous.header("Content-Security-Policy")).startsWith("default-src 'none'");
        }
        for (Description.Operation route : guarded) {
            tryOut(Client.anonymous(story), route, "").fails(401, "no_credentials");
            tryOut(Client.anonymous(story).with("Authorization", "Bearer duty_x"), route, "")
                    .fails(401, "bad_credentials");
            tryOut(Client.of(story, 99), route, "").fails(403, "stranger");
        }
    }

    @Test
    void aUserGetsThroughToUsersRoutesAlone() {
        for (Client user : List.of(Client.of(story, 2), Client.withKey(story, story.team(), Role.USER))) {
            for (Description.Operation route : guarded) {
                if (route.role().equals("admin")) {
                    tryOut(user, route, "").fails(403, "not_admin");
                } else {
                    getsThrough(user, route);
                }
            }
        }
    }

    @Test
    void anAdminGetsThroughToEveryRoute() {
        for (Client admin : List.of(Client.of(story, 3), Client.withKey(story, story.team(), Role.ADMIN))) {
            guarded.forEach(route -> getsThrough(admin, route));
        }
    }

    @Test
    void anotherTeamsAdminNeitherSeesNorChangesAnything() {
        JsonNode revision = Client.of(story, 3).get("/api/me").ok().at("/team/revision");
        for (Client admin : List.of(Client.of(story, 4), Client.withKey(story, other(), Role.ADMIN))) {
            for (Description.Operation route : guarded) {
                assertThat(tryOut(admin, route, "team=main").is(404).body())
                        .isEqualTo(tryOut(admin, route, "team=nowhere").body());
                Client.Answer atHome = tryOut(admin, route, "");
                assertThat(atHome.body()).as("%s", route).doesNotContain("Secret");
                // A member's id is Telegram's, and belongs to no team.
                if (route.path().contains("{id}") && !route.path().startsWith("/api/members")) {
                    assertThat(atHome.status()).as("%s", route).isEqualTo(404);
                }
            }
        }
        assertThat(Client.of(story, 3).get("/api/me").ok().at("/team/revision")).isEqualTo(revision);
    }

    @Test
    void anOwnerPicksATeamAndGetsItsOwnAnswers() {
        Client owner = Client.of(story, story.olga);
        assertThat(owner.get("/api/now").ok().path("on_duty")).hasSize(1);
        assertThat(owner.get("/api/now?team=other").ok().path("on_duty")).isEmpty();
        assertThat(owner.get("/api/me").ok().path("teams").findValuesAsText("slug"))
                .containsExactly("main", "other");
        assertThat(Client.of(story, 4).get("/api/me").ok().at("/team/slug").asText())
                .isEqualTo("other");
    }

    @Test
    void ownersRoutesLetNobodyElseThroughAndASuspensionShutsAllTheUsualOnes() {
        List<Description.Operation> forOwners = description.operations().stream()
                .filter(it -> it.role().equals("owner"))
                .toList();
        assertThat(forOwners).isNotEmpty();
        story.ask(story.olga, "/start");
        List<Client> others = List.of(
                Client.of(story, 2),
                Client.of(story, 3),
                Client.of(story, 4),
                Client.withKey(story, story.team(), Role.ADMIN));
        for (Description.Operation route : forOwners) {
            tryOut(Client.anonymous(story), route, "").fails(401, "no_credentials");
            tryOut(Client.of(story, 99), route, "").fails(403, "stranger");
            others.forEach(client -> tryOut(client, route, "").fails(403, "not_owner"));
            getsThrough(Client.of(story, story.olga), route);
        }

        Client key = Client.withKey(story, other(), Role.ADMIN);
        story.duty().suspensions().set(Actor.OPERATOR, "other", true);
        List<String> stillOpen = story.server().api().endpoints().stream()
                .filter(it -> it.door() == Endpoints.Door.EVEN_IF_SUSPENDED)
                .map(it -> it.method() + " " + it.path())
                .toList();
        for (Description.Operation route : guarded) {
            tryOut(key, route, "").fails(403, "team_suspended");
            if (stillOpen.contains(route.method() + " " + route.path())) {
                getsThrough(Client.of(story, 4), route);
            } else {
                tryOut(Client.of(story, 4), route, "").fails(403, "team_suspended");
            }
        }
    }

    private TeamId other() {
        return story.duty()
                .storage()
                .ofTeams()
                .teams()
                .ensure("other", null, Language.EN)
                .id();
    }

    private void getsThrough(Client client, Description.Operation route) {
        Client.Answer answer = tryOut(client, route, "");
        if (route.method().equals("GET")) {
            answer.is(200);
        }
        assertThat(answer.status())
                .as("%s: %s", route, answer.body())
                .isNotIn(401, 403)
                .isLessThan(500);
    }

    private Client.Answer tryOut(Client client, Description.Operation route, String query) {
        return description.tryOut(client, route, "1", query);
    }
}
