package dev.dutybot.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.options.FilePayload;
import dev.dutybot.app.api.Client;
import dev.dutybot.app.stories.Story;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AdminPathTest {
    private static final byte[] CHANGE = Story.schedule("2027-01-18", "Maya Patel:x.", "Nina Roos:.x");

    private static final String DROP = """
                text => {
                  const dataTransfer = new DataTransfer();
                  dataTransfer.items.add(new File([text], 'january.json'));
                  document.body.dispatchEvent(new DragEvent('drop', {bubbles: true, cancelable: true, dataTransfer}));
                }""";

    @RegisterExtension
    final Story story = new Story(SampleTeam.NOW);

    @RegisterExtension
    final Chromium chromium = new Chromium(story);

    @ParameterizedTest
    @EnumSource
    void anAdminImportsReassignsAndLooksAfterPeopleAndKeys(Device device) {
        SampleTeam team = SampleTeam.in(story);
        Tab tab = chromium.launch(story.olga, device);

        drop(tab.press("Import a schedule").sees("Drop a schedule here"), CHANGE);
        assertThat(tab.day("2027-01-19"))
                .hasAccessibleName(Pattern.compile("Nina Roos: On duty, added. Maya Patel: On duty, removed$"));
        tab.looksRight("import");
        Assertions.assertThat(onDuty("2027-01-19")).containsExactly("Maya Patel");
        tab.press("Apply").sees("1 added, 1 removed").press("Open the calendar");
        assertThat(tab.day("2027-01-19")).containsText("Nina");

        tab.day("2027-01-14").click();
        tab.press("Reassign").sees("Who takes 14 Jan?", "Unavailable").looksRight("reassign");
        tab.press("Chen Wei", "Hand over the shift")
                .sees("covering for Boris Novak")
                .press("Close");
        Assertions.assertThat(onDuty("2027-01-14")).containsExactly("Chen Wei");

        tab.press("People and roles", "Maya Patel", "Admin")
                .looksRight("person")
                .press("Close");
        assertThat(tab.button("Maya Patel")).containsText("Admin");
        Client.of(story, team.maya()).get("/api/members").is(200);

        tab.hears("back_button_pressed", "{}").press("API keys", "Create a key");
        tab.page.getByLabel("What it is for").fill("Monitor");
        tab.press("Create a key");
        Client script = Client.anonymous(story)
                .with(
                        "Authorization",
                        "Bearer " + tab.front().getByLabel("API key").inputValue());
        script.get("/api/now").is(200);
        tab.press("Close")
                .sees("Monitor")
                .looksRight("keys")
                .press("Revoke")
                .sees("stops working")
                .press("Revoke")
                .sees("No keys yet");
        script.get("/api/now").is(401);

        tab.hears("back_button_pressed", "{}").press("Audit log");
        tab.sees("Shift reassigned", "Boris Novak → Chen Wei", "Schedule imported", "API key revoked")
                .looksRight("audit");
        tab.press("added 1 · removed 1").sees("Added: 1 entry", "Nina Roos, duty: 19 Jan", "Maya Patel, duty: 19 Jan");
        story.rest();
    }

    @Test
    void theFirstImportSurvivesABadFileAndABadHandoverAndCanBeUndone() {
        Tab tab = chromium.launch(story.olga, Device.PHONE_LIGHT).excusing("status of 4");
        assertThat(tab.page.locator(".placeholder button"))
                .hasText(new String[] {"Import a schedule", "Plan a roster"});
        tab.sees("No roster yet")
                .looksRight("empty")
                .button("Import a schedule")
                .first()
                .click();
        tab.sees("Drop a schedule here").looksRight("drop");
        tab.page
                .locator("input[type=file]")
                .setInputFiles(new FilePayload(
                        "broken.json", "application/json", "{\"schedule\": [".getBytes(StandardCharsets.UTF_8)));
        assertThat(tab.page.locator("[role=alert]")).containsText("JSON");
        drop(tab, "{\"name\": \"no schedule\"}".getBytes(StandardCharsets.UTF_8));
        assertThat(tab.page.locator("[role=alert]").last()).hasText(Pattern.compile("^[^$]*\\$\\.schedule[^$]*$"));
        drop(tab.seesNo("Apply"), CHANGE);
        tab.page.getByLabel("Handover time").fill("soon");
        tab.sees("Write the handover like").seesNo("Apply");
        tab.page.getByLabel("Handover time").fill("10:00 Asia/Tokyo");
        tab.press("Apply").sees("The schedule is imported");
        Assertions.assertThat(duties("2027-01-19").findValuesAsText("start")).containsExactly("2027-01-19T01:00:00Z");
        tab.press("Undo").sees("The import is undone");
        Assertions.assertThat(onDuty("2027-01-19")).isEmpty();
        story.rest();
    }

    @Test
    void takesAFileThatIsDroppedAsTheScreenAppears() {
        SampleTeam.in(story);
        Tab tab = chromium.launch(story.olga, Device.PHONE_LIGHT);
        tab.page.evaluate("""
                text => new MutationObserver((_, observer) => {
                  if (!document.querySelector('.drop')) return;
                  observer.disconnect();
                  (%s)(text);
                }).observe(document.body, {childList: true, subtree: true})""".formatted(DROP), new String(CHANGE, StandardCharsets.UTF_8));
        tab.press("Import a schedule").sees("january.json", "Apply");
        story.rest();
    }

    @Test
    void anAdminAddsInvitesRenamesMergesAndRemovesPeople() {
        SampleTeam.in(story);
        Tab tab =
                chromium.launch(story.olga, Device.PHONE_LIGHT, "?start=people").press("Add a person");
        tab.front().locator("input").fill("Nina");
        tab.press("Save").sees("On the roster").looksRight("people").press("Nina", "Invite with a link");
        assertThat(tab.page.getByLabel("Invite link")).hasValue(Pattern.compile("^https://t.me/\\w+\\?start=."));
        tab.press("Rename").front().locator("input").fill("Nina Roos");
        tab.press("Save")
                .sees("Nina Roos")
                .press("Merge into someone else", "Chen Wei")
                .sees("cannot be undone");
        tab.press("Merge").sees("On the roster").seesNo("Nina");
        tab.press("Leo Martin", "Remove from the roster")
                .sees("2 coming shifts")
                .press("Remove");
        tab.sees("On the roster").seesNo("Leo Martin");
        Assertions.assertThat(onDuty("2027-01-20")).isEmpty();
        story.rest();
    }

    private static void drop(Tab tab, byte[] file) {
        tab.page.evaluate(DROP, new String(file, StandardCharsets.UTF_8));
    }

    private List<String> onDuty(String day) {
        return duties(day)
                .valueStream()
                .filter(it -> it.path("kind").asText().equals("duty"))
                .map(it -> it.path("person").asText())
                .toList();
    }

    private JsonNode duties(String day) {
        return Client.of(story, story.olga)
                .get("/api/duties?from=" + day + "&to=" + day)
                .ok();
    }
}
