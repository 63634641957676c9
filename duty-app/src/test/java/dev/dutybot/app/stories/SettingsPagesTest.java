package dev.dutybot.app.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.core.importing.Undo;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Preferences;
import dev.dutybot.core.team.QuietHours;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamOptions;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsPagesTest {
    @RegisterExtension
    final Story story = new Story("2027-01-11T10:00:00Z");

    private final SimulatedUser olga = story.olga;
    private final SimulatedUser anna = story.telegram.user(2, "Anna");

    @Test
    void aMemberSetsTheirPreferencesInOneMessage() {
        story.imports("09:00 UTC", "2027-01-11", "Anna:x");
        story.join(anna, "Anna");
        long revision = team().revision();
        ShownMessage first = story.ask(anna, "/settings", "1 day ahead, 1 hour ahead", "UTC (the team's)");
        assertThat(first.labels()).doesNotContain("Team settings");

        ShownMessage page = walk(
                anna,
                first,
                "Reminders",
                "7 days",
                "✓ 1 hour",
                "Back",
                "Quiet hours",
                "22:00–08:00",
                "Notices",
                "Time zone",
                "Berlin",
                "Language",
                "Русский");

        assertThat(page.id()).isEqualTo(first.id());
        assertThat(page.text()).contains("Ваши настройки", "за 7 дней, за 1 день");
        assertThat(story.duty()
                        .storage()
                        .ofTeams()
                        .accounts()
                        .find(new AccountId(2))
                        .orElseThrow()
                        .preferences())
                .isEqualTo(new Preferences(
                        Language.RU,
                        ZoneId.of("Europe/Berlin"),
                        List.of(Duration.ofDays(7), Duration.ofDays(1)),
                        new QuietHours(LocalTime.of(22, 0), LocalTime.of(8, 0)),
                        false));
        assertThat(team().revision()).isEqualTo(revision + 6);
        story.ask(anna, "/now", "Дежурит", "10:00", "Europe/Berlin");
    }

    @Test
    void aMistypedValueCanBeTypedAgainAndBackEndsTheWait() {
        walk(olga, story.ask(olga, "/settings"), "Time zone");
        story.ask(olga, "Mars/<b>", "Mars/<b>");
        walk(olga, story.ask(olga, "asia/tbilisi", "Time zone: Asia/Tbilisi"), "Quiet hours");
        story.ask(olga, "8-8", "a different end");
        walk(olga, story.ask(olga, "21:30 - 7", "21:30–07:00"), "Time zone", "Back");
        story.ask(olga, "UTC+3", "did not understand");
    }

    @Test
    void anAdminSetsUpTheTeamForAsLongAsTheyAreOne() {
        story.join(anna, "Anna");
        story.ask(olga, "/set_role 2 admin");
        walk(
                anna,
                story.ask(anna, "/settings"),
                "Team settings",
                "Time zone",
                "Moscow",
                "Confirmation",
                "30 minutes",
                "Digest",
                "Fri",
                "Warnings",
                "Language",
                "Русский",
                "Rename");
        ShownMessage page = story.ask(
                anna, "R&D <ops>", "Team R&D <ops>", "Europe/Moscow", "Русский", "after 30 minutes", "Fri, 09:00");

        story.ask(olga, "/set_role 2 user");
        anna.presses(page, "Warnings");
        story.alerted(anna.id(), "admin");
        assertThat(team().options()).isEqualTo(new TeamOptions(Duration.ofMinutes(30), DayOfWeek.FRIDAY, false, false));
    }

    @Test
    void rotasAreAddedGivenWorkingDaysAndRemovedWhileUnused() {
        story.imports("09:00 UTC", "2027-01-11", "Anna:x");
        walk(olga, rotas(), "Add a rota");
        story.ask(olga, "MAIN", "already a rota named “main”");
        ShownMessage page =
                walk(olga, story.ask(olga, "backup", "Rota backup"), "Sun", "Sat", "Fri", "Thu", "Wed", "Tue");
        assertThat(page.text()).contains("Working days: Mon\n");
        olga.presses(page, "Mon");
        story.alerted(olga.id(), "at least one");

        story.importsInto("backup", "09:00 UTC", "2027-01-11", "Boris:x");
        olga.presses(page, "Remove");
        story.alerted(olga.id(), "cannot be removed");
        undo();
        assertThat(walk(olga, page, "Remove").labels()).contains("main").doesNotContain("backup");
    }

    @Test
    void anImportOfAbsencesCanBeUndoneAfterItsEmptyRotaWasRemoved() {
        story.imports("09:00 UTC", "2027-01-11", "Anna:v");
        walk(olga, rotas(), "main", "Remove");
        assertThat(undo().removed()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "09:00, 12:00, 2027-01-11T09:00:00Z, 2027-01-12T12:00:00Z",
        "11:00, 08:00, 2027-01-11T11:00:00Z, 2027-01-12T08:00:00Z",
        "11:00, 12:00, 2027-01-11T12:00:00Z, 2027-01-12T12:00:00Z",
        "10:00, 12:00, 2027-01-11T10:00:00Z, 2027-01-12T12:00:00Z"
    })
    void aNewHandoverMovesNoStartOutOfOrIntoThePast(String old, String typed, String today, String tomorrow) {
        story.imports(old + " UTC", "2027-01-10", "Anna:x.x", "Boris:.x.");
        walk(olga, rotas(), "main", "Handover");
        story.ask(olga, typed, "holds from", "Handover: " + typed + " UTC");
        assertThat(starts()).containsExactly("2027-01-10T" + old + ":00Z", today, tomorrow);
    }

    @Test
    void undoTakesBackAnImportAndKeepsTheHandoverSetSince() {
        story.imports("09:00 UTC", "2027-01-10", "Anna:xxx");
        story.imports("08:00 UTC", "2027-01-10", "Boris:xxx");
        walk(olga, rotas(), "main", "Handover");
        story.ask(olga, "12", "holds from Tue 12 Jan");

        assertThat(undo().removed()).isEqualTo(3);
        assertThat(starts()).containsExactly("2027-01-10T09:00:00Z", "2027-01-11T09:00:00Z", "2027-01-12T12:00:00Z");
    }

    @Test
    void anImportThatNamesNoRotaFollowsARenamedMainAndNoOtherRota() {
        story.importsInto("backup", "09:00 UTC", "2027-01-11", "Anna:x");
        assertThat(story.imports("09:00 UTC", "2027-01-11", "Boris:x").handovers())
                .containsOnlyKeys("main");
        walk(olga, rotas(), "main", "Rename");
        story.ask(olga, "primary", "Rota primary");
        assertThat(story.imports("09:00 UTC", "2027-01-12", "Boris:x").handovers())
                .containsOnlyKeys("primary");
    }

    @Test
    void theImportDialogueOffersTheOtherRotas() {
        story.imports("09:00 UTC", "2027-01-11", "Anna:x");
        story.importsInto("night", "21:00 UTC", "2027-01-11", "Boris:x");
        story.press(olga, story.ask(olga, "/import", "rota main"), "night", "rota night");
        olga.sendsFile("night.json", Story.schedule("2027-01-12", "Vera:x"));
        story.press(olga, story.reads(olga, "rota night"), "As before", "Imported");
        story.ask(olga, "/week 2", "night: Vera, 21:00");
    }

    private ShownMessage rotas() {
        return walk(olga, story.ask(olga, "/settings"), "Team settings", "Rotas");
    }

    private ShownMessage walk(SimulatedUser user, ShownMessage from, String... labels) {
        ShownMessage page = from;
        for (String label : labels) {
            page = story.press(user, page, label);
        }
        return page;
    }

    private Team team() {
        return story.duty().storage().ofTeams().teams().find(story.team()).orElseThrow();
    }

    private Undo.Undone undo() {
        return story.duty().roster().undo().last(Actor.OPERATOR, story.team());
    }

    private List<String> starts() {
        Days days = new Days(LocalDate.of(2027, 1, 10), LocalDate.of(2027, 1, 12));
        return story.duty().roster().views().shifts(Actor.OPERATOR, story.team(), days, null).stream()
                .map(it -> it.start().toString())
                .toList();
    }
}
