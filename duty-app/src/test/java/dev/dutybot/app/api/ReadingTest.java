package dev.dutybot.app.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dutybot.app.stories.Story;
import dev.dutybot.core.team.Role;
import java.net.URLEncoder;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A program sees how a file was read, and corrects that with parameters. */
class ReadingTest {
    private static final String TWO_COLUMNS = """
            Date,Front desk,Workshop
            2027-03-01,Nora Pike,Tess Vale
            2027-03-02,Owen Reed,Umar Wolf
            2027-03-03,Nora Pike,Tess Vale
            2027-03-04,Owen Reed,Umar Wolf
            """;

    @RegisterExtension
    final Story story = new Story("2027-02-20T12:00:00Z");

    private Client admin;

    @BeforeEach
    void anAdminHasAKey() {
        admin = Client.withKey(story, story.team(), Role.ADMIN);
    }

    @Test
    void aDryRunShowsThePeopleAndThreeDaysAndTheSheetOnlyOnRequest() {
        JsonNode plain = send(TWO_COLUMNS, "dry_run").ok();
        assertThat(texts(plain.path("people")))
                .containsExactlyInAnyOrder("Nora Pike", "Owen Reed", "Tess Vale", "Umar Wolf");
        assertThat(plain.path("first_entries").findValuesAsText("date"))
                .containsOnly("2027-03-01", "2027-03-02", "2027-03-03");
        assertThat(plain.path("missing_times").asText()).isEqualTo("handover");
        assertThat(plain.has("sheets")).isFalse();

        JsonNode sheet =
                send(TWO_COLUMNS, "dry_run", "sheets", "role=C=ignore").ok().at("/sheets/0");
        assertThat(sheet.at("/rows/1").findValuesAsText("text"))
                .containsExactly("2027-03-01", "Nora Pike", "Tess Vale");
        assertThat(sheet.at("/rows/1").findValuesAsText("role")).containsExactly("dates", "people", "ignore");
        assertThat(sheet.at("/roles/C").asText()).isEqualTo("ignore");
    }

    @Test
    void aReadingThatIsGivenBackNeedsNoOtherOptionAndIsRemembered() {
        JsonNode reading = send(TWO_COLUMNS, "dry_run", "role=C=ignore").ok().path("reading");
        JsonNode imported = send(TWO_COLUMNS, "reading=" + reading).ok();
        assertThat(texts(imported.path("new_people"))).containsExactly("Nora Pike", "Owen Reed");

        String april = TWO_COLUMNS.replace("-03-", "-04-");
        assertThat(send(april, "dry_run").ok().path("people")).hasSize(2);
        assertThat(send(april, "dry_run", "afresh").ok().path("people")).hasSize(4);
    }

    @Test
    void hundredsOfAnswersFitInTheAddress() {
        List<String> marks = IntStream.range(0, 300).mapToObj(i -> "Смена" + i).toList();
        String file = "Name,2027-03-01\n"
                + marks.stream().map(it -> "Nora " + it + "," + it + "\n").collect(Collectors.joining());
        String[] answers = marks.stream().map(it -> "code=" + it + "=duty").toArray(String[]::new);
        assertThat(send(file, answers).ok().path("added").asInt()).isEqualTo(300);
    }

    @Test
    void anotherReadingIsOneAnswerAway() {
        JsonNode first = send(TWO_COLUMNS, "dry_run").ok();
        JsonNode other = first.at("/other_readings/0");
        String answer = other.path("option").asText() + "="
                + other.at("/choices/0/value").asText();
        assertThat(send(TWO_COLUMNS, "dry_run", answer).json().path("reading")).isNotEqualTo(first.path("reading"));
    }

    @Test
    void anUnclearFileAndAnUnreadableOneComeWithTheirSheets() {
        JsonNode unclear = send("Name,2027-03-01,2027-03-02\nNora Pike,Q,\nOwen Reed,,Q\n", "sheets")
                .is(422)
                .json();
        assertThat(unclear.at("/questions/0/subject").asText()).isEqualTo("Q");
        assertThat(unclear.at("/sheets/0/rows/1/0/role").asText()).isEqualTo("people");

        JsonNode unreadable = send("Apples,Pears\n" + "x".repeat(900) + ",green\n", "sheets")
                .is(422)
                .json();
        assertThat(unreadable.has("questions")).isFalse();
        assertThat(unreadable.at("/sheets/0/rows/0/1/text").asText()).isEqualTo("Pears");
        assertThat(unreadable.at("/sheets/0/rows/1/0/text").asText())
                .hasSizeLessThan(202)
                .endsWith("…");
    }

    @Test
    void entriesHaveTheirHoursAndThenNeedNoHandover() {
        String file = "Date,Hours\n2027-03-01,08:00-16:00\n2027-03-02,22:00-06:00\n";
        JsonNode question = send(file, "role=B=hours").is(422).json().at("/questions/0");
        assertThat(question.path("option").asText()).isEqualTo("person");
        assertThat(question.path("choices")).isEmpty();
        JsonNode preview = send(file, "dry_run", "person=Nora Pike").ok();
        assertThat(preview.path("added_entries").findValuesAsText("person")).containsOnly("Nora Pike");
        assertThat(preview.path("added_entries").findValuesAsText("start_time")).containsExactly("08:00", "22:00");
        assertThat(preview.path("first_entries").findValuesAsText("end_time")).containsExactly("16:00", "06:00");
        assertThat(preview.path("missing_times").asText()).isEqualTo("zone");
    }

    @Test
    void aWrongValueIsRefusedUnderItsParametersName() {
        for (String name : List.of("layout", "region", "each", "role", "name", "pairs", "hours", "reading", "sheets")) {
            assertThat(send(TWO_COLUMNS, name + "=?")
                            .fails(400, "bad_parameter")
                            .path("at")
                            .asText())
                    .isEqualTo(name);
        }
        send(TWO_COLUMNS, "reading={").is(422);
        assertThat(admin.get("/api/people").ok()).isEmpty();
    }

    /** Each parameter is a name, or a name, an equals sign and a value that is not yet encoded. */
    private Client.Answer send(String file, String... parameters) {
        String query = Stream.of(parameters)
                .map(it -> URLEncoder.encode(it, UTF_8).replaceFirst("%3D", "="))
                .collect(Collectors.joining("&"));
        return admin.send("POST", "/api/imports?" + query, file.getBytes(UTF_8));
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }
}
