package dev.dutybot.app.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.app.stories.Story;
import dev.dutybot.core.team.Role;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DutiesTest {
    private static final String WEEK = "/api/duties?from=2025-02-03&to=2025-02-09";

    @RegisterExtension
    final Story story = new Story("2025-02-03T12:00:00Z");

    private Client admin;

    @BeforeEach
    void annaHasTwoDaysAndThenBoris() {
        story.imports("09:00 Europe/Moscow", "2025-02-03", "Anna:xx.x", "Boris:v.x.");
        admin = Client.withKey(story, story.team(), Role.ADMIN);
    }

    @Test
    void nowNamesThePersonTheEndOfTheirStretchAndTheNext() {
        JsonNode now = admin.get("/api/now").ok();
        assertThat(now.path("at").asText()).startsWith("2025-02-03T12:0");
        assertThat(now.findValuesAsText("person")).containsExactly("Anna", "Boris");
        assertThat(now.at("/on_duty/0/until").asText()).isEqualTo("2025-02-05T06:00:00Z");
    }

    @Test
    void aKeptAnswerEndsWithItsShiftAndAtTheHandover() {
        assertThat(onDuty("")).isEqualTo("Anna 2025-02-03");
        story.clock.moveTo(Instant.parse("2025-02-04T06:00:00Z"));
        assertThat(onDuty("")).isEqualTo("Anna 2025-02-04");
        story.clock.moveTo(Instant.parse("2025-02-05T05:59:00Z"));
        assertThat(onDuty("")).isEqualTo("Anna 2025-02-04");
        story.clock.moveTo(Instant.parse("2025-02-05T06:00:00Z"));
        assertThat(onDuty("")).isEqualTo("Boris 2025-02-05");
    }

    @Test
    void anotherInstantNeitherGetsNorSpoilsThePresentAnswer() {
        assertThat(onDuty("")).isEqualTo("Anna 2025-02-03");
        assertThat(onDuty("?at=2025-02-05T09:00:00+03:00")).isEqualTo("Boris 2025-02-05");
        assertThat(admin.get("/api/now?at=2025-02-03T05:59:59Z").ok().path("on_duty"))
                .isEmpty();
        assertThat(onDuty("")).isEqualTo("Anna 2025-02-03");
    }

    @Test
    void aChangeByAnotherProcessShowsInTheNextAnswer() {
        assertThat(onDuty("")).isEqualTo("Anna 2025-02-03");
        assertThat(admin.get(WEEK).ok()).hasSize(5);
        story.imports("09:00 Europe/Moscow", "2025-02-03", "Anna:....", "Boris:x...");
        assertThat(onDuty("")).isEqualTo("Boris 2025-02-03");
        assertThat(admin.get(WEEK).ok().findValuesAsText("person")).containsExactly("Boris");
    }

    @Test
    void rotasAndRangesAreKeptApart() {
        story.importsInto("backup", "09:00 Europe/Moscow", "2025-02-03", "Vera:x");
        assertThat(onDuty("?rota=backup")).isEqualTo("Vera 2025-02-03");
        assertThat(onDuty("?rota=main")).isEqualTo("Anna 2025-02-03");
        assertThat(admin.get(WEEK).ok()).hasSize(6);
        assertThat(admin.get(WEEK + "&rota=main").ok()).hasSize(5);
        assertThat(admin.get("/api/duties?from=2025-02-05&to=2025-02-05").ok()).hasSize(1);
    }

    @Test
    void anAdminHandsAShiftOver() {
        JsonNode now = admin.get("/api/now").ok();
        String path = "/api/duties/" + now.at("/on_duty/0/id").asText();
        JsonNode shift = admin.send("PATCH", path, "{'person_id':" + now.at("/next/0/person_id") + "}")
                .ok();
        assertThat(shift.path("cover_for").asText()).isEqualTo("Anna");
        assertThat(onDuty("")).isEqualTo("Boris 2025-02-03");
        admin.send("PATCH", "/api/duties/nonsense", "{'person_id':1}").fails(404, "unknown_shift");
    }

    @Test
    void aMemberSeesThemselvesAndTheirOwnStretches() {
        SimulatedUser anna = story.telegram.user(2, "Anna K", "anna", "ru");
        story.join(anna, "Anna");
        JsonNode me = Client.of(story, anna).get("/api/me").ok();
        assertThat(Stream.of("/account/name", "/person/name", "/role", "/language", "/zone", "/rotas/0/handover/start")
                        .map(it -> me.at(it).asText()))
                .containsExactly("Anna K", "Anna", "user", "ru", "Europe/Moscow", "09:00");
        assertThat(me.path("bot_username").asText()).endsWith("bot");
        assertThat(Client.of(story, anna).get("/api/me/duties").ok().findValuesAsText("until"))
                .containsExactly("2025-02-05T06:00:00Z", "2025-02-07T06:00:00Z");
        assertThat(admin.get("/api/me/duties").ok()).isEmpty();
    }

    @Test
    void aBadParameterIsNamed() {
        Map.of(
                        "/api/now?at=tomorrow",
                        "at",
                        "/api/now?at=9999-01-01T00:00:00Z",
                        "at",
                        "/api/now?rota=night",
                        "rota",
                        "/api/now?team=%00",
                        "team",
                        "/api/duties?to=2025-02-03",
                        "from",
                        "/api/duties?from=0001-01-01&to=2025-02-03",
                        "from",
                        "/api/duties?from=2025-02-03&to=2025-02-30",
                        "to",
                        "/api/duties?from=2025-02-03&to=2025-02-02",
                        "to",
                        "/api/duties?from=2025-02-03&to=2045-02-03",
                        "to",
                        WEEK + "&from=2025-02-04",
                        "from")
                .forEach((path, name) -> assertThat(
                                admin.get(path).is(400).json().at("/error/at").asText())
                        .as(path)
                        .isEqualTo(name));
    }

    private String onDuty(String query) {
        JsonNode shift = admin.get("/api/now" + query).ok().at("/on_duty/0");
        return shift.path("person").asText() + " " + shift.path("date").asText();
    }
}
