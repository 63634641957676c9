package dev.dutybot.app.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.stories.Story;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EntranceTest {
    @RegisterExtension
    final Story story = new Story(SampleTeam.NOW);

    @RegisterExtension
    final Chromium chromium = new Chromium(story);

    @Test
    void aBrowserSignsInWithALinkFromTheBotAndOutAgain() {
        SampleTeam team = SampleTeam.in(story);
        Tab tab = chromium.tab(Device.DESKTOP_DARK).excusing("status of 401");
        tab.page.navigate("/app/");
        tab.sees("Send /web to the bot", "Open the bot").looksRight("sign-in");

        Matcher link = Pattern.compile("/login/[\\w-]+")
                .matcher(story.ask(team.maya(), "/web").html());
        assertThat(link.find()).isTrue();
        tab.page.navigate(link.group());
        tab.page.locator("button").click();
        tab.sees("Anna Keller")
                .press("Add to my calendar")
                .sees("The whole team")
                .page
                .goBack();
        tab.press("Sign out").sees("Sign in to see the roster").page.reload();
        tab.sees("Sign in to see the roster");
    }

    @Test
    void aStrangerAndAnOldLaunchSeeNoNames() {
        SampleTeam team = SampleTeam.in(story);
        chromium.launch(story.telegram.user(9, "Sam", "sam", "en"), Device.PHONE_LIGHT)
                .excusing("status of 403")
                .sees("You have no access yet")
                .seesNo("Anna")
                .looksRight("no-access");

        Tab tab = chromium.launch(team.maya(), Device.PHONE_DARK)
                .excusing("status of 401")
                .sees("Anna Keller");
        story.until("2027-01-13T20:00:00Z");
        tab.page.evaluate("document.dispatchEvent(new Event('visibilitychange'))");
        tab.sees("This window has expired")
                .seesNo("Anna")
                .looksRight("expired")
                .press("Close")
                .told("web_app_close{}");
        story.rest();
    }

    @Test
    void theFirstLoadIsAtMost90Kilobytes() {
        Tab tab =
                chromium.launch(SampleTeam.in(story).maya(), Device.PHONE_LIGHT).sees("Anna Keller", "Chen");
        Number bytes = (Number)
                tab.page.evaluate("performance.getEntries().reduce((sum, it) => sum + (it.encodedBodySize ?? 0), 0)");
        assertThat(bytes.intValue()).isBetween(10_000, 90_000);
    }
}
