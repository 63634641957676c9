package dev.dutybot.app.browser;

import com.microsoft.playwright.Page;
import dev.dutybot.app.stories.Story;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SwapPathTest {
    @RegisterExtension
    final Story story = new Story(SampleTeam.NOW);

    @RegisterExtension
    final Chromium chromium = new Chromium(story);

    @Test
    void aSwapProposedInTheMiniAppReachesTheBotAndIsAcceptedInTheMiniApp() {
        SampleTeam team = SampleTeam.in(story);
        Tab maya = chromium.launch(team.maya(), Device.PHONE_LIGHT);
        maya.day("2027-01-18").click();
        maya.press("Ask for cover").sees("All in a row").looksRight("ask-cover");
        maya.press("Swap", "Anna Keller", "Mon 25 Jan").looksRight("propose-swap");
        maya.press("Send the request").sees("Monday 18 January");
        story.reads(team.anna(), "Mon 18 Jan, 09:00 – Tue 19 Jan, 09:00: Maya Patel → Anna Keller", "Mon 25 Jan");

        Tab anna = chromium.launch(team.anna(), Device.PHONE_DARK);
        anna.press("Cover and swaps").sees("Maya Patel → Anna Keller").looksRight("swaps");
        anna.press("Accept").sees("Agreed", "Ask to change back");
        story.reads(team.maya(), "the roster has changed");
        story.ask(team.anna(), "/my", "Mon 18 Jan, 09:00 – Tue 19 Jan, 09:00");
    }

    @Test
    void timeOffThatClashesLeadsToARequestForAPartOfTheShift() {
        SampleTeam team = SampleTeam.in(story);
        Tab maya = chromium.launch(team.maya(), Device.PHONE_LIGHT);
        maya.press("Time off", "Add time off").page.getByLabel("First day").fill("2027-01-20");
        maya.press("Save").sees("Tue 19 Jan, 09:00").looksRight("time-off");
        maya.press("Ask for cover", "A part")
                .page
                .getByLabel("From", new Page.GetByLabelOptions().setExact(true))
                .fill("00:00");
        maya.press("Send the request").sees("Add time off");
        story.reads(team.anna(), "Maya Patel asks the team", "Wed 20 Jan, 00:00 – 09:00");
        story.rest();
    }
}
