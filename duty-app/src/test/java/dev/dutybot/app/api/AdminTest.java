package dev.dutybot.app.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dutybot.app.stories.Story;
import dev.dutybot.core.team.Role;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AdminTest {
    private static final byte[] FILE = Story.schedule("2025-02-03", "Anna:x.", "Boris:.x");

    @RegisterExtension
    final Story story = new Story("2025-02-01T12:00:00Z");

    private Client admin;

    @BeforeEach
    void anAdminHasAKey() {
        admin = Client.withKey(story, story.team(), Role.ADMIN);
    }

    @Test
    void anImportIsPreviewedAppliedAndUndone() {
        JsonNode preview = admin.send("POST", "/api/imports?dry_run=true", FILE).ok();
        assertThat(preview.path("added_entries").findValuesAsText("person")).containsExactly("Anna", "Boris");
        admin.send("POST", "/api/imports?dryrun", FILE).fails(400, "bad_parameter");
        admin.send("POST", "/api/imports?handover=25:00", FILE).fails(400, "bad_time");
        assertThat(starts()).isEmpty();

        admin.send("POST", "/api/imports?handover=10:00%20UTC%2B3", FILE).ok();
        assertThat(starts()).containsExactly("2025-02-03T07:00:00Z", "2025-02-04T07:00:00Z");
        assertThat(admin.get("/api/me").ok().path("zone").asText()).isEqualTo("+03:00");
        byte[] other = Story.schedule("2025-02-03", "Vera:x.");
        assertThat(admin.send("POST", "/api/imports?dry_run", other)
                        .ok()
                        .at("/warnings/0/details")
                        .toString())
                .isEqualTo("[\"Anna\",\"Boris\"]");
        JsonNode second =
                admin.send("POST", "/api/imports?replace_all=true", other).ok();
        assertThat(starts()).hasSize(1);
        assertThat(admin.send("POST", "/api/undo?change_id=" + second.path("change_id"), "")
                        .ok()
                        .path("restored")
                        .asInt())
                .isEqualTo(2);
        admin.send("POST", "/api/undo", "").ok();
        admin.send("POST", "/api/undo", "").fails(409, "nothing_to_undo");
    }

    @Test
    void anAmbiguousFileGetsAQuestionWhoseAnswerIsAParameter() {
        byte[] file = Story.schedule("03/02/2025", "Anna:x");
        JsonNode question = admin.send("POST", "/api/imports?language=ru", file)
                .is(422)
                .json()
                .at("/questions/0");
        assertThat(question.path("message").asText()).containsPattern("[а-я]");
        JsonNode done = admin.send(
                        "POST", "/api/imports?" + question.path("option").asText() + "=dmy", file)
                .ok();
        assertThat(done.path("from").asText()).isEqualTo("2025-02-03");
        admin.send("POST", "/api/imports", "").fails(422, "empty_file");
    }

    @Test
    void peopleAreRenamedInvitedLinkedMergedAndRemoved() {
        admin.send("POST", "/api/imports", FILE).ok();
        admin.send("PATCH", "/api/people/1", "{'name':'Boris'}").fails(409, "name_taken");
        admin.send("PATCH", "/api/people/1", "{'name':'Anna K'}").ok();
        String url =
                admin.send("POST", "/api/people/1/invite", "").ok().path("url").asText();
        story.telegram.user(2, "Anna", "anna", "en").opensStartLink(url.substring(url.indexOf('=') + 1));
        story.rest();
        assertThat(admin.get("/api/people").ok().at("/0/message_url").asText()).isEqualTo("https://t.me/anna");
        assertThat(admin.get("/api/members").ok().at("/0/person_id").asInt()).isEqualTo(1);

        assertThat(admin.send("DELETE", "/api/people/1/account", "")
                        .ok()
                        .path("account_id")
                        .isNull())
                .isTrue();
        admin.send("PUT", "/api/people/2/account", "{'account_id':2}").ok();
        assertThat(admin.send("POST", "/api/people/2/merge", "{'into_id':1}")
                        .ok()
                        .path("account_id")
                        .asInt())
                .isEqualTo(2);
        assertThat(admin.send("DELETE", "/api/people/1?dry_run=true", "")
                        .ok()
                        .path("shifts")
                        .asInt())
                .isEqualTo(2);
        assertThat(starts()).hasSize(2);
        admin.send("DELETE", "/api/people/1", "").ok();
        assertThat(starts()).isEmpty();
        story.rest();
    }

    @Test
    void theAuditLogIsPagedAndNamesTheKey() {
        admin.send("POST", "/api/people", "{'name':'Anna'}").ok();
        admin.send("POST", "/api/people", "{'name':'Boris'}").ok();
        JsonNode page = admin.get("/api/audit?limit=2").ok();
        assertThat(page.findValuesAsText("name")).containsExactly("Boris", "Anna");
        assertThat(page.findValuesAsText("actor_name")).containsOnly("script");
        JsonNode last =
                admin.get("/api/audit?before=" + page.path("next_before")).ok();
        assertThat(last.findValuesAsText("action")).containsExactly("create_key");
        assertThat(last.path("next_before").isNull()).isTrue();
    }

    private List<String> starts() {
        return admin.get("/api/duties?from=2025-02-01&to=2025-02-28").ok().findValuesAsText("start");
    }
}
