package dev.dutybot.app.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.FilePayload;
import dev.dutybot.app.api.Client;
import dev.dutybot.app.stories.Story;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An admin sees how a file was read, corrects that, and imports it. */
class ImportPathTest {
    private static final Path SAMPLES = Path.of("../duty-importer/src/test/resources/dev/dutybot/importer/misread");

    /** Nothing in it says that the second column of names is not on duty, or that the last day is called off. */
    private static final String MISREAD = """
            Date,Front desk,Bakes the cake
            2027-03-01,Nora Pike,Tess Vale
            2027-03-02,Owen Reed,Umar Wolf
            2027-03-03,Nora Pike,Tess Vale
            2027-03-04,Ivo Prado,Umar Wolf
            """;

    private static final String MANY_MARKS = """
            Name,2027-03-01,2027-03-02,2027-03-03,2027-03-04
            Nora Pike,D,N,K1,K2
            Owen Reed,N,E,K3,D
            Tess Vale,E,D,K4,K5
            ,,,,
            D = day 08:00-16:00,,,,
            E = evening 16:00-23:00,,,,
            N = night 23:00-08:00,,,,
            """;

    private static final String PASTE = """
            text => {
              const clipboardData = new DataTransfer();
              clipboardData.setData('text/plain', text);
              document.body.dispatchEvent(new ClipboardEvent('paste', {bubbles: true, clipboardData}));
            }""";

    @RegisterExtension
    final Story story = new Story("2027-02-20T12:00:00Z");

    @RegisterExtension
    final Chromium chromium = new Chromium(story);

    @ParameterizedTest
    @EnumSource(names = {"PHONE_LIGHT", "PHONE_DARK", "DESKTOP_LIGHT"})
    void aMisreadSheetIsCorrectedByTappingAndImported(Device device) {
        Tab tab = choose(open(device), MISREAD);
        tab.sees("5 people", "Bakes the cake: Tess Vale").looksRight("misread");

        tab.press("Column B", "Left out").sees("Column B → Left out", "2 people");
        tab.press("Take back").sees("5 people").seesNo("Your answers");

        tab.press("Column C").sees("Bakes the cake · Tess Vale").looksRight("role");
        tab.press("Left out").sees("3 people").seesNo("Bakes the cake: ");
        cell(tab, "Ivo Prado").click();
        tab.press("Row 5", "Left out").sees("2 people").looksRight("corrected");
        assertThat(cell(tab, "Ivo Prado")).hasAttribute("title", "Left out");
        assertThat(cell(tab, "Owen Reed")).hasAttribute("title", "People");
        tab.press("Apply").sees("3 added");
        Assertions.assertThat(duties("person")).containsExactly("Nora Pike", "Owen Reed", "Nora Pike");

        tab.page.reload();
        String april = MISREAD.replace("-03-", "-04-").replace("Ivo Prado", "Owen Reed");
        choose(tab.sees("Drop a schedule here"), april).sees("2 people");
        tab.press("That's wrong", "Ask me again").sees("4 people");
        story.rest();
    }

    @Test
    void pastedRowsAreEditedAndImportedAtTheHandoverThatIsTyped() {
        Tab tab = open(Device.PHONE_LIGHT).press("Paste rows");
        tab.page.locator("textarea").fill("2027-03-01 Nora Pike\n2027-03-02 Owen Reed\n");
        tab.looksRight("paste").press("Continue").sees("Nora Pike, Owen Reed");
        tab.press("Row 2", "Left out", "Edit", "Cancel")
                .sees("Row 2 → Left out")
                .press("Edit");
        assertThat(tab.page.locator("textarea")).hasValue(Pattern.compile("Owen Reed"));
        tab.page.locator("textarea").fill("2027-03-01 Nora Pike\n2027-03-02 Tess Vale\n");
        tab.press("Continue")
                .sees("Nora Pike, Tess Vale")
                .page
                .getByLabel("Handover time")
                .fill("10:30");
        tab.press("Apply").sees("2 added");
        Assertions.assertThat(duties("start")).containsExactly("2027-03-01T10:30:00Z", "2027-03-02T10:30:00Z");
        story.rest();
    }

    @Test
    void onePersonsShiftsNeedATypedNameAndAZoneButNoHandover() {
        Tab tab = open(Device.PHONE_DARK);
        tab.page.evaluate(PASTE, "2027-03-01\t2027-03-02\t2027-03-03\n08:00-16:00\t12:00-20:00\t\n");
        tab.page.getByLabel("The person's name").fill("Nora Pike");
        tab.looksRight("person-question")
                .press("Continue")
                .sees("08:00–16:00: Nora Pike")
                .seesNo("Handover time");
        tab.page.getByLabel("Time zone").fill("Berlin?");
        tab.sees("That time zone is not known").seesNo("Apply");
        tab.page.getByLabel("Time zone").fill("Europe/Berlin");
        tab.press("Apply").sees("2 added");
        Assertions.assertThat(duties("start")).containsExactly("2027-03-01T07:00:00Z", "2027-03-02T11:00:00Z");
        story.rest();
    }

    @Test
    void likeMarksAreAskedTogetherAndAcceptedSuggestionsKeepTheirHours() {
        Tab tab = choose(open(Device.PHONE_LIGHT), MANY_MARKS).sees("these 3 marks", "these 5 marks");
        assertThat(tab.page.locator(".question")).hasCount(2);
        tab.page
                .locator(".question")
                .filter(new Locator.FilterOptions().setHasText("K1"))
                .getByLabel("ignored")
                .check();
        tab.looksRight("like-marks").button("Accept all suggestions").dblclick();
        tab.sees("8 answers", "23:00–08:00: Owen Reed").seesNo("Handover time").looksRight("accepted");
        tab.press("Apply").sees("7 added");
        Assertions.assertThat(duties("start"))
                .startsWith("2027-03-01T08:00:00Z", "2027-03-01T16:00:00Z", "2027-03-01T23:00:00Z");
        story.rest();
    }

    @Test
    void aGroupOfMarksCanBePartedAndARotaOfOnesOwnKeepsTheSuggestedHours() {
        Tab tab = choose(open(Device.PHONE_LIGHT), MANY_MARKS);
        tab.button("Answer one by one").first().click();
        tab.page.getByLabel("Duty in a rota of its own").first().check();
        tab.page.getByLabel("The rota's name").fill("desk");
        tab.press("Accept all suggestions").sees("D → duty (desk) 08:00-16:00", "these 5 marks");
        story.rest();
    }

    @Test
    void anotherReadingIsChosenFromAList() {
        Tab tab = choose(
                open(Device.PHONE_LIGHT), "Date,Ilse,Joris\n2027-03-01,Kitchen,Stairs\n2027-03-02,Stairs,Kitchen\n");
        tab.sees("Kitchen, Stairs").press("That's wrong").looksRight("other-readings");
        tab.press("Ilse, Joris").sees("What does “Kitchen” mean?");
        for (Locator question : tab.page.locator(".question").all()) {
            question.locator("input").first().check();
        }
        tab.press("Continue", "Apply").sees("4 added");
        Assertions.assertThat(duties("person")).containsOnly("Ilse", "Joris");
        story.rest();
    }

    @Test
    void aFileInWhichNoRosterIsFoundCanStillBeCorrectedAlsoInRussian() {
        story.ask(story.olga, "/start");
        story.press(story.olga, story.press(story.olga, story.ask(story.olga, "/settings"), "Language"), "Русский");
        Tab tab =
                chromium.launch(story.olga, Device.PHONE_DARK, "?start=import").excusing("status of 4");
        choose(
                tab.sees("Перетащите график"),
                "Date,Hours,Notes,Comment,Phone\n2027-03-01,08:00-16:00,,,\n2027-03-02,12:00-20:00,,,\n");
        tab.sees("Как прочитан файл").seesNo("Применить").press("Столбец B").looksRight("role-russian");
        tab.press("Часы").sees("Имя человека").press("Отменить").seesNo("Имя человека");

        tab.press("Прочитать иначе", "Это смены одного человека")
                .front()
                .getByLabel("Имя человека")
                .fill("я".repeat(300));
        tab.press("Продолжить").sees("Один из ответов не подходит");
        tab.press("Прочитать иначе", "Это смены одного человека")
                .front()
                .getByLabel("Имя человека")
                .fill("Вера");
        tab.press("Продолжить").sees("08:00–16:00: Вера").looksRight("russian");
        story.rest();
    }

    @Test
    void workbooksOfEachKindAndMarkdownAreDrawn() {
        Tab tab = open(Device.PHONE_DARK);
        for (String name : List.of("format-not-read.xls", "format-not-read.ods")) {
            tab.page.locator("input[type=file]").setInputFiles(SAMPLES.resolve(name));
            tab.sees(name, "How the file is read", "Nora Pike, Owen Reed");
        }
        tab.page.locator("input[type=file]").setInputFiles(SAMPLES.resolve("day-list-read-as-grid-ticks.md"));
        assertThat(cell(tab, "PQ")).hasAttribute("title", "People");

        tab.page.locator("input[type=file]").setInputFiles(SAMPLES.resolve("block-for-each-day-sheets.xlsx"));
        tab.sees("4 people").press("2027-03-02", "Row 2", "Left out").sees("3 people");
        tab.looksRight("workbook");

        tab.page.locator("input[type=file]").setInputFiles(SAMPLES.resolve("colours-only.xlsx"));
        tab.sees("Vacation: Tess Vale").looksRight("colours");
        assertThat(tab.page.locator("td[title=Marks]").first()).hasCSS("display", "table-cell");
        story.rest();
    }

    private Tab open(Device device) {
        return chromium.launch(story.olga, device, "?start=import")
                .excusing("status of 4")
                .sees("Drop a schedule here");
    }

    private static Tab choose(Tab tab, String csv) {
        tab.page
                .locator("input[type=file]")
                .setInputFiles(new FilePayload("roster.csv", "text/csv", csv.getBytes(UTF_8)));
        return tab;
    }

    private static Locator cell(Tab tab, String text) {
        return tab.page
                .locator("td")
                .filter(new Locator.FilterOptions().setHasText(text))
                .first();
    }

    private List<String> duties(String field) {
        return Client.of(story, story.olga)
                .get("/api/duties?from=2027-03-01&to=2027-03-31")
                .ok()
                .findValuesAsText(field);
    }
}
