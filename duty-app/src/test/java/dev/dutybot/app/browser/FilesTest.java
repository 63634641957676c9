package dev.dutybot.app.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.options.FilePayload;
import dev.dutybot.app.api.Client;
import dev.dutybot.app.demo.Demo;
import dev.dutybot.app.stories.Story;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.time.Instant;
import java.time.ZoneId;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FilesTest {
    @RegisterExtension
    final Story story = new Story("2027-01-11T12:00:00Z");

    @RegisterExtension
    final Chromium chromium = new Chromium(story);

    @Test
    void anAdminAnswersAFormAboutASpreadsheetAndHasTheRosterSentBack() {
        story.ask(story.olga, "/start");
        Tab tab =
                chromium.launch(story.olga, Device.PHONE_LIGHT, "?start=import").excusing("status of 422");
        choose(tab.sees("Drop a schedule here"), "Name,2027-01-12,2027-01-13\nAnna,X,N\nBoris,N,X\n");
        tab.sees("“X”", "“N”").seesNo("Apply");
        tab.page.locator("fieldset").first().locator("input").first().check();
        tab.page
                .locator("fieldset")
                .last()
                .getByLabel("Duty in a rota of its own")
                .check();
        tab.page.getByLabel("The rota's name").fill("night");
        tab.looksRight("questions").press("Continue").sees("N → duty (night)").looksRight("legend");
        tab.press("Apply")
                .sees("4 added")
                .press("Open the calendar", "Export", "JSON")
                .sees("holds one rota");
        tab.press("night").seesNo("holds one rota").press("All rotas").sees("holds one rota");
        tab.press("CSV")
                .seesNo("holds one rota")
                .looksRight("export")
                .press("Send it to my chat")
                .sees("The bot is sending");
        assertThat(story.reads(story.olga).document().text()).contains("duty,duty:night");
        story.reads(story.olga, "handover");

        story.press(story.olga, story.press(story.olga, story.ask(story.olga, "/settings"), "Language"), "Русский");
        tab.page.reload();
        choose(tab.sees("Перетащите график"), "Name,1,2,3,4,5,6,7\nAnna,X,,X,,X,,X\n");
        tab.sees("февраль 2027", "Другое").seesNo("2027-02");
        choose(tab, "Name,12/01/2027\nBoriss,X\nChen,\n");
        tab.sees("1 декабря 2027")
                .seesNo("Другое")
                .page
                .getByLabel("12 января 2027")
                .check();
        tab.press("Продолжить")
                .sees("«Boriss» — новый человек, хотя имя похоже на «Boris»", "есть дежурства в эти дни: Anna")
                .looksRight("warnings");
        tab.hears("back_button_pressed", "{}").press("Журнал изменений", "Личные настройки изменены");
        tab.sees("— → Русский", "за 1 д, за 1 ч", "Уведомления об изменениях", "Включено")
                .looksRight("audit-details");
    }

    @Test
    void aBrowserDownloadsTheRoster() throws IOException {
        story.imports("09:00 UTC", "2027-01-11", "Anna:xx");
        Tab tab = chromium.tab(Device.DESKTOP_LIGHT);
        tab.page.navigate("/app?start=export#tgWebAppData="
                + URLEncoder.encode(Client.initData(story.clock, story.olga.id()), UTF_8));
        Download download = tab.page.waitForDownload(() -> tab.press("CSV", "Download"));
        assertThat(download.suggestedFilename()).isEqualTo("duty-2027-01-01-2027-01-31.csv");
        assertThat(Files.readString(download.path())).contains("Anna,,,,,,,,,,,duty,duty,");
    }

    @Test
    void theDemoShowsTheChatAndTheMiniAppMovingTogether() throws IOException {
        try (Demo demo = new Demo(0, ZoneId.of("Europe/Berlin"), Instant.parse("2027-01-11T12:00:00Z"))) {
            Tab tab = chromium.tabAt(demo.link().resolve("/").toString().replaceFirst("/$", ""), Device.DESKTOP_DARK);
            tab.page.navigate("/demo");
            tab.press("Send a sample file", "As before").sees("Imported").press("Jump to the next handover", "Group");
            tab.sees("On duty: Ben Carter");
            com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat(
                            tab.page.frameLocator("iframe").locator("body"))
                    .containsText(Pattern.compile("On duty now\\s*Ben Carter"));
            tab.looksRight("demo").press("Admin");
            say(tab, "/teams");
            say(tab.press("Create a team").sees("What is the team called?"), "Support");
            tab.press("Berlin", "10:00").sees("Support is ready").press("Send a sample file", "Add me");
            tab.page.locator(".keys button:text-is('Support')").click();
            tab.press("New group")
                    .sees("group · you are Anna Orlova", "Pinned message")
                    .page
                    .close();
        }
    }

    private static void say(Tab tab, String text) {
        tab.page.getByPlaceholder("Message").fill(text);
        tab.page.keyboard().press("Enter");
    }

    private static void choose(Tab tab, String csv) {
        tab.page
                .locator("input[type=file]")
                .setInputFiles(new FilePayload("roster.csv", "text/csv", csv.getBytes(UTF_8)));
    }
}
