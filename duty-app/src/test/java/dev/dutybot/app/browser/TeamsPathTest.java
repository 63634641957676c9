package dev.dutybot.app.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.api.Client;
import dev.dutybot.app.simulator.Fault;
import dev.dutybot.app.stories.Story;
import dev.dutybot.app.wiring.ImporterFiles;
import dev.dutybot.core.importing.ImportRequest;
import dev.dutybot.core.importing.ScheduleFiles;
import dev.dutybot.core.joining.Founding;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Maya is in main and in Support. Olga owns the installation. */
class TeamsPathTest {
    @RegisterExtension
    final Story story = new Story(SampleTeam.NOW);

    @RegisterExtension
    final Chromium chromium = new Chromium(story);

    @Test
    void aMemberSwitchesTeamsAndAnOwnerSuspendsOne() {
        SampleTeam team = SampleTeam.in(story);
        story.ask(story.olga, "/start");
        TeamId support = create("support", "Customer Support");
        create("db", "Database on-call");
        var read = (ScheduleFiles.Read) new ImporterFiles()
                .read(Story.schedule("2027-01-11", "Zoe Adler:xxx..", "Ivan Roth:...xx"), ReadOptions.defaults());
        story.duty()
                .roster()
                .imports()
                .apply(
                        Actor.OPERATOR,
                        support,
                        new ImportRequest(read.schedule(), null, TypedHandover.parse("09:00 UTC"), false));
        AccountId maya = new AccountId(team.maya().id());
        story.duty().team().roles().set(Actor.OPERATOR, support, maya, Role.USER);
        story.telegram.failNext("sendMessage", Fault.error(403, "Forbidden: bot was blocked by the user"));
        team.maya().says("/now");
        story.rest();

        Tab member = chromium.launch(team.maya(), Device.PHONE_DARK).sees("Anna Keller");
        story.duty().team().roles().switchTo(maya, support);
        member.press("Add to my calendar")
                .sees("My duties in all my teams", "Main team")
                .looksRight("teams-feeds");
        member.button("Get a link").last().click();
        member.sees("Copy it now");
        Client api = Client.of(story, team.maya());
        assertThat(api.get("/api/feeds?team=main").ok())
                .as("the bot's switch moved nothing")
                .hasSize(1);
        assertThat(api.get("/api/feeds?team=support").ok()).isEmpty();
        member.hears("back_button_pressed", "{}").press("Main team").looksRight("teams-switch");
        member.press("Customer Support").sees("Zoe Adler").seesNo("Anna Keller").looksRight("teams-home");

        Tab owner = chromium.launch(story.olga, Device.PHONE_LIGHT)
                .press("All teams")
                .sees("3 teams", "1 error");
        owner.page.getByLabel("Search").fill("custom");
        owner.seesNo("Database")
                .press("Customer Support")
                .sees("Maya Patel", "blocked by the user")
                .looksRight("operator-team");
        owner.press("Suspend the team")
                .sees("Nothing is deleted")
                .press("Suspend the team")
                .sees("Resume the team")
                .press("Close");
        owner.page.getByLabel("Search").fill("");
        owner.sees("3 teams").looksRight("operator");
        owner.press("Customer Support", "Open the team").sees("Zoe Adler", "Only owners see it");

        member.page.reload();
        member.sees("This team is suspended").seesNo("Zoe Adler").looksRight("teams-suspended");
        member.press("Main team").sees("Anna Keller");

        Tab desk = chromium.launch(story.olga, Device.DESKTOP_DARK, "?start=operator")
                .sees("3 teams")
                .looksRight("operator");
        desk.press("Audit log").sees("Team suspended", "Customer Support · Olga Owner", "Team created");
        desk.press("Teams", "Customer Support", "Resume the team").sees("Suspend the team");

        story.rest();
        story.press(team.maya(), story.press(team.maya(), story.ask(team.maya(), "/settings"), "Language"), "Русский");
        chromium.launch(team.maya(), Device.DESKTOP_LIGHT, "?start=team-db")
                .excusing("status of 404")
                .sees("Вы не состоите в этой команде")
                .press("Открыть «Customer Support»")
                .sees("Zoe Adler")
                .looksRight("teams-home");
        story.rest();
    }

    private TeamId create(String slug, String name) {
        return story.duty()
                .founding()
                .create(slug, new Founding.Details(name, null, Language.EN))
                .id();
    }
}
