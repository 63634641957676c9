package dev.dutybot.app.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.api.Client;
import dev.dutybot.app.stories.Story;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PlanPathTest {
    @RegisterExtension
    final Story story = new Story(SampleTeam.NOW);

    @RegisterExtension
    final Chromium chromium = new Chromium(story);

    @Test
    void anAdminPreviewsAppliesAndUndoesAPlan() {
        SampleTeam.in(story);
        Tab tab = chromium.launch(story.olga, Device.PHONE_LIGHT).press("Plan a roster");
        tab.page.getByLabel("First day").fill("2027-02-01");
        tab.page.getByLabel("Last day").fill("2027-02-14");
        tab.page.getByLabel("New people").fill("Nina Roos");
        tab.press("Weekly", "Working").looksRight("plan-form");
        tab.press("Preview").sees("Load", "New people: Nina Roos", "5 Feb").looksRight("plan");
        assertThat(onDuty()).isEmpty();
        tab.press("Apply").sees("The roster is planned");
        assertThat(onDuty()).hasSize(10).filteredOn("Nina Roos"::equals).hasSize(5);
        tab.press("Undo").sees("The plan is undone");
        assertThat(onDuty()).isEmpty();
        story.rest();
    }

    private List<String> onDuty() {
        return Client.of(story, story.olga)
                .get("/api/duties?from=2027-02-01&to=2027-02-14")
                .ok()
                .findValuesAsText("person");
    }
}
