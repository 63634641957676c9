package dev.dutybot.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.dutybot.app.api.Client;
import dev.dutybot.app.stories.Story;
import java.net.URI;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MemberPathTest {
    @RegisterExtension
    final Story story = new Story(SampleTeam.NOW);

    @RegisterExtension
    final Chromium chromium = new Chromium(story);

    @ParameterizedTest
    @EnumSource
    void aMemberFindsWhoIsOnDutyTheirOwnDaysAndACalendarLink(Device device) {
        Tab tab = chromium.launch(SampleTeam.in(story).maya(), device);
        assertThat(onDuty(tab)).containsText(Pattern.compile("Anna Keller.*until Thu 14\\sJan, 09:00.*Boris Novak"));
        assertThat(tab.page.getByLabel("Message Anna Keller")).hasAttribute("href", "https://t.me/anna");
        assertThat(tab.button("My next duty")).containsText("Mon 18 Jan, 09:00");
        assertThat(tab.page.locator("html")).hasAttribute("data-theme", device.dark ? "dark" : "light");
        assertThat(tab.day("2027-01-01")).hasAccessibleName("Friday 1 January. New Year. Boris Novak: On duty");
        assertThat(tab.day("2027-01-01").locator(".chip")).hasText("Boris");
        tab.told("web_app_ready{}").seesNo("Manage").looksRight("home");

        tab.day("2027-01-14").click();
        tab.sees("Boris Novak", "09:00 – 15 Jan, 09:00", "Olga Berg", "Unavailable")
                .seesNo("Reassign")
                .looksRight("day");
        tab.told("web_app_setup_back_button{\"is_visible\":true}").hears("back_button_pressed", "{}");
        assertThat(tab.day("2027-01-14")).isFocused();

        if (!device.phone) {
            tab.press("Timeline")
                    .sees("Leo Martin")
                    .looksRight("timeline")
                    .press("Friday 22 January")
                    .sees("Olga Berg");
            assertThat(tab.page.locator("[data-sign]")).hasCount(0);
            tab.press("Close");
            tab.page.getByText("Month").click();
        }
        tab.page.getByText("Only mine").click();
        assertThat(tab.day("2027-01-14")).hasAccessibleName("Thursday 14 January");
        assertThat(tab.day("2027-01-18")).containsText("Maya");

        tab.press("Add to my calendar", "1 hour before");
        tab.button("Get a link").first().click();
        String feed =
                URI.create(tab.page.getByLabel("Calendar link").inputValue()).getPath();
        tab.looksRight("feeds");
        Assertions.assertThat(Client.anonymous(story).get(feed).is(200).body())
                .contains("DTSTART:20270118T080000Z", "BEGIN:VALARM");
    }

    @Test
    void monthsTurnByKeyboardAndSwipeAndALinkOpensItsDay() {
        Tab tab = chromium.launch(SampleTeam.in(story).maya(), Device.PHONE_LIGHT, "?start=day-2027-01-30");
        tab.sees("Saturday 30 January", "09:00 – 31 Jan").page.keyboard().press("Escape");
        tab.day("2027-01-12").press("ArrowDown");
        assertThat(tab.day("2027-01-19")).isFocused();
        tab.page.keyboard().press("PageDown");
        assertThat(tab.day("2027-02-19")).isFocused();
        tab.sees("February 2027", "Nothing is planned for this month");

        tab.day("2027-02-19").evaluate("""
                target => {
                  const at = clientX => [new Touch({identifier: 1, target, clientX, clientY: 400})];
                  target.dispatchEvent(new TouchEvent('touchstart', {bubbles: true, touches: at(300)}));
                  target.dispatchEvent(new TouchEvent('touchend', {bubbles: true, changedTouches: at(100)}));
                }""");
        tab.sees("March 2027").told("web_app_trigger_haptic_feedback{\"type\":\"selection_change\"}");
        tab.press("Today").sees("January 2027");

        tab.hears("theme_changed", "{theme_params: " + Device.PHONE_DARK.theme() + "}");
        assertThat(tab.page.locator("body")).hasCSS("background-color", "rgb(14, 22, 33)");
        tab.hears("safe_area_changed", "{top: 40}").hears("content_safe_area_changed", "{top: 8}");
        assertThat(tab.page.locator("main")).hasCSS("padding-top", "60px");
    }

    @Test
    void theCardRollsOverAtTheHandoverAndNeverKeepsTheLastShiftsName() {
        story.settings.put("INIT_DATA_MAX_AGE_SECONDS", "604800");
        SampleTeam team = SampleTeam.in(story);
        story.until("2027-01-14T07:59:55Z");
        Tab tab = chromium.launch(team.maya(), Device.PHONE_LIGHT);
        Locator name = onDuty(tab).locator("h2");
        assertThat(name).hasText("Anna Keller");
        story.until("2027-01-14T08:00:00Z");
        assertThat(name).hasText("Boris Novak");

        story.until("2027-01-16T07:59:57Z");
        tab.hears("visibility_changed", "{is_visible: true}").sees("1 min left");
        tab.excusing("ERR_INTERNET_DISCONNECTED").page.context().setOffline(true);
        tab.sees("Changing over", "No connection").looksRight("offline");
        assertThat(onDuty(tab)).hasCount(0);
        story.until("2027-01-16T08:00:00Z");
        tab.page.context().setOffline(false);
        assertThat(name).hasText("Chen Wei");
        tab.seesNo("No connection");
        story.rest();
    }

    @Test
    void aRussianReaderSeesNamesAsTheyWereTypedAndWhoHoldsWhichRota() {
        String markup = "<img src=x> Ли";
        story.imports("09:00 UTC+3", "2027-01-11", markup + ":.x....", "Анна Ким:x.xx.v", "Анна Орлова:....xx");
        story.importsInto(
                "резерв", "08:00 UTC+3", "2027-01-11", "Кузнецов Дмитрий:.xx...", "Кузнецова Екатерина:...xx.");
        var reader = story.telegram.user(5, "Анна", "kim", "ru");
        story.join(reader, "Анна Ким");
        story.rest();
        Tab tab = chromium.launch(reader, Device.PHONE_DARK);
        tab.sees("Сейчас дежурит", markup, "до завтра, 09:00", "Январь 2027").looksRight("russian");
        assertThat(tab.day("2027-01-15")).containsText("Анна О");
        assertThat(tab.page.locator("img")).hasCount(0);

        // The reserve changes hands first, so the order of the shifts is not that of the rotas.
        assertThat(tab.day("2027-01-13").locator(".chip small")).hasText(new String[] {"main", "резерв"});
        assertThat(tab.day("2027-01-13"))
                .hasAccessibleName(Pattern.compile("Ким: Дежурство \\(main\\).*Дмитрий: Дежурство \\(резерв\\)"));
        tab.day("2027-01-13").click();
        assertThat(tab.front().locator(".row-title")).hasText(new String[] {"Анна Ким", "Кузнецов Дмитрий"});
        tab.press("Закрыть").page.setViewportSize(360, 800);
        assertThat(tab.day("2027-01-13").locator(".chip span").last()).hasText(Pattern.compile("^Ку.*\\. Д$"));
        assertThat(tab.day("2027-01-14").locator(".chip span").last()).hasText(Pattern.compile("^Ку.*\\. Е$"));
        Assertions.assertThat(clipped(tab.page.locator(".chip:has-text('Ку')"))).isEqualTo(false);

        tab.page.setViewportSize(1280, 800);
        tab.press("По людям").sees("Р резерв").looksRight("rotas-timeline");
        assertThat(tab.page.locator("tr:has-text('Дмитрий') .bar[data-sign='Р']"))
                .hasCount(2);
        assertThat(tab.page.locator("thead small").first()).hasText("пт");
        Assertions.assertThat(clipped(tab.page.locator(".timeline-person span")))
                .isEqualTo(false);
    }

    private static Object clipped(Locator labels) {
        assertThat(labels.first()).isVisible();
        return labels.evaluateAll("all => all.some(it => it.scrollWidth > it.clientWidth)");
    }

    private static Locator onDuty(Tab tab) {
        return tab.page.getByLabel("On duty now");
    }
}
