package dev.dutybot.app.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.options.AriaRole;
import dev.dutybot.app.stories.Story;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ReportsAndNoticesTest {
    private static final String BACKGROUND = "it => getComputedStyle(it).backgroundColor";

    @RegisterExtension
    final Story story = new Story(SampleTeam.NOW);

    @RegisterExtension
    final Chromium chromium = new Chromium(story);

    @Test
    void aMemberSeesTheChartAndGetsItsFile() {
        var maya = SampleTeam.in(story).maya();
        Tab tab = chromium.launch(maya, Device.PHONE_LIGHT);
        tab.press("Shifts and hours")
                .sees("Anna Keller", "Weekends: ", "Holidays: ")
                .looksRight("stats");
        tab.press("Send CSV to the chat")
                .page
                .getByText("is sending you the file")
                .waitFor();
        assertThat(story.reads(maya).toString()).contains("duty-stats-2027-01-01-2027-01-31.csv");
    }

    @Test
    void anAdminAddsTestsAndRemovesAnAddress() {
        story.settings.put("ALLOWED_PRIVATE_NETWORKS", "127.0.0.1");
        SampleTeam.in(story);
        Tab tab = chromium.launch(story.olga, Device.PHONE_DARK);
        tab.press("Outgoing notices").sees("No addresses yet");
        assertThat(tab.page.locator(".card > .placeholder").count()).isOne();
        tab.press("Add an address", "Signed JSON");
        assertThat(tab.button("Signed JSON").evaluate(BACKGROUND))
                .as("the chosen segment stands out from the card")
                .isNotEqualTo(tab.front().locator(".field").evaluate(BACKGROUND));
        assertThat(tab.front().getByRole(AriaRole.TEXTBOX).evaluate("it => getComputedStyle(it).borderBottomWidth"))
                .as("an empty field shows where to type")
                .isEqualTo("1px");
        // The story's own server stands in for a receiver that has no such page.
        tab.front()
                .getByRole(AriaRole.TEXTBOX)
                .fill("http://127.0.0.1:" + story.server().port() + "/nowhere");
        tab.press("Add an address");
        assertThat(tab.page.getByLabel("Signing secret").inputValue()).startsWith("whsec_");
        tab.press("Close", "Send a test").sees("status 404", "Waiting: 1").looksRight("notices");
        tab.press("Remove").sees("no more notices").press("Remove").sees("No addresses yet");
    }
}
