package dev.dutybot.app.stories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.core.Refusal;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PeopleTest {
    @RegisterExtension
    final Story story = new Story("2027-01-12T12:00:00Z");

    private final SimulatedUser olga = story.olga;
    private final SimulatedUser boris = story.telegram.user(2, "Boris", "boris_b", "en");

    @Test
    void aTeamOfFiveHundredIsPagedAndSearched() {
        story.imports(
                "9",
                "2027-01-11",
                IntStream.range(100, 600)
                        .mapToObj(i -> "Engineer " + i + " " + "<&>".repeat(40) + ":.")
                        .toArray(String[]::new));
        ShownMessage first = story.ask(olga, "/team", "500 people on the roster, 0 linked", "Page 1 of 26");
        story.press(olga, first, "6 »", "Engineer 200", "Page 6 of 26");
        assertThat(story.ask(olga, "/team engineer 437").labels().getFirst()).startsWith("Engineer 437");
    }

    @Test
    void anAdminAddsANameLinksAMemberAndChangesTheirRole() {
        story.ask(boris, "/start");
        story.ask(olga, "/set_role 2 user");
        story.press(olga, story.ask(olga, "/team"), "Add a person", "Send the name");
        story.ask(olga, "x".repeat(201), "1 to 200 characters");
        ShownMessage card = story.ask(olga, " Борис ", "Added", "not linked");
        card = story.press(olga, story.press(olga, card, "Link a member"), "Boris", "(@boris_b), user");
        ShownMessage admin = story.press(olga, card, "Make admin", "(@boris_b), admin");

        story.ask(olga, "/set_role 2 none");
        story.ask(olga, "/team", "Борис: not linked");
        story.press(olga, admin, "Make user", "not in the team");
        story.press(olga, story.press(olga, card("Olga"), "Link to a name"), "Борис", "(@olga), owner");
    }

    @Test
    void aMemberWithNoNameLosesAccessAfterAConfirmation() {
        story.ask(boris, "/start");
        story.ask(olga, "/set_role 2 user");
        story.press(olga, story.press(olga, card("Boris"), "Remove", "Take away"), "Yes", "no longer has access");
        story.ask(boris, "/start", "do not have access");
    }

    @Test
    void theOldFileStillMatchesAfterARename() {
        story.imports("9", "2027-01-11", "Anna:x.", "Bob:.x");
        story.press(olga, card("Anna"), "Rename");
        story.ask(olga, "BOB", "already stands for Bob");
        story.ask(olga, "Anna Petrova", "Renamed");
        assertThat(story.imports("9", "2027-01-11", "Anna:x.", "Bob:.x").change())
                .isNull();
        assertThat(shifts()).containsExactly("Anna Petrova 11T09 12T09", "Bob 12T09 13T09");
    }

    @Test
    void aMergeLeavesOneDutyADayAndKeepsCoversAccountAndSpellings() throws SQLException {
        String[] file = {"Boris:xx..v", "Borsi:.xx.v", "Cora:...x."};
        story.imports("9", "2027-01-11", file);
        story.join(boris, "Borsi");
        cover("Borsi", 12, "Cora", "2027-01-12T21:00:00Z");
        cover("Cora", 14, "Borsi", null);

        ShownMessage pick = story.press(olga, card("Borsi"), "Merge into");
        assertThat(pick.labels()).startsWith("Boris");
        ShownMessage confirm = story.press(olga, pick, "Boris", "Merge Borsi into Boris?");
        story.press(olga, confirm, "Yes", "Merged", "(@boris_b), user");
        story.reads(boris, "Your duty is coming up");
        story.press(olga, confirm, "Yes", "no longer on the roster");

        assertThat(shifts())
                .containsExactly(
                        "Boris 11T09 12T09",
                        "Boris 12T09 12T21",
                        "Cora 12T21 13T09",
                        "Boris 13T09 14T09",
                        "Boris 14T09 15T09",
                        "Boris 15T00 16T00");
        assertThat(story.imports("9", "2027-01-11", file).change()).isNull();
    }

    @Test
    void undoCannotDoubleAMergedDutyAndTwoAccountsAreNeverMerged() {
        story.imports("9", "2027-01-11", "Boris:x", "Borsi:x");
        assertThat(story.imports("9", "2027-01-11", "Borsi:..").removed()).hasSize(1);
        story.join(boris, "Boris");
        story.join(olga, "Borsi");
        story.press(olga, story.press(olga, card("Borsi"), "Merge into"), "Boris", "different accounts");
        story.press(olga, card("Borsi"), "Unlink");
        story.duty().people().merges().merge(Actor.OPERATOR, story.team(), id("Borsi"), id("Boris"));
        assertUndoIsRefused();
        assertThat(shifts()).containsExactly("Boris 11T09 12T09");
    }

    @Test
    void aRemovedPersonKeepsThePastAndNothingAhead() throws SQLException {
        story.imports("9", "2027-01-11", "Boris:xxxxv", "Cora:.....");
        story.join(boris, "Boris");
        cover("Boris", 14, "Cora", "2027-01-14T21:00:00Z");
        ShownMessage confirm = story.press(olga, card("Boris"), "Remove", "takes away 3 shifts", "loses access");
        story.press(olga, confirm, "Yes", "Boris is removed");

        assertThat(shifts()).containsExactly("Boris 11T09 12T09", "Boris 12T09 12T12", "Cora 14T21 15T09");
        story.ask(boris, "/start", "do not have access");
        assertThat(story.ask(olga, "/team").text()).doesNotContain("Boris");
        assertUndoIsRefused();
    }

    @Test
    void whenSomebodyCoveringIsRemovedTheRestReturnsToThePlannedPerson() throws SQLException {
        story.imports("9", "2027-01-11", "Anna:xxxx", "Boris:....");
        cover("Anna", 11, "Boris", null);
        cover("Anna", 12, "Boris", null);
        cover("Anna", 12, "Boris", "2027-01-12T21:00:00Z");
        cover("Anna", 13, "Boris", null);
        cover("Anna", 14, "Boris", null);
        assertThat(story.imports("9", "2027-01-14", "Anna:..").removed()).hasSize(1);
        story.duty().people().removals().remove(Actor.OPERATOR, story.team(), id("Boris"));
        story.duty().roster().undo().last(Actor.OPERATOR, story.team());
        assertThat(shifts())
                .containsExactly(
                        "Boris 11T09 12T09",
                        "Boris 12T09 12T12",
                        "Anna 12T12 13T09",
                        "Anna 13T09 14T09",
                        "Anna 14T09 15T09");
    }

    @Test
    void undoCannotBringBackARemovedPersonsDutiesButANewImportCan() {
        story.imports("9", "2027-01-12", "Boris:xx");
        assertThat(story.imports("9", "2027-01-13", "Boris:..").removed()).hasSize(1);
        story.duty().people().removals().remove(Actor.OPERATOR, story.team(), id("Boris"));
        assertUndoIsRefused();
        assertThat(shifts()).containsExactly("Boris 12T09 12T12");
        story.imports("9", "2027-01-12", "Boris:xx");
        assertThat(shifts()).containsExactly("Boris 12T09 13T09", "Boris 13T09 14T09");
    }

    @Test
    void theLastAdminCannotBeRemoved() {
        story.settings.put("ADMIN_IDS", "999");
        story.imports("9", "2027-01-13", "Olga:x");
        story.join(olga, "Olga");
        story.reads(olga, "Your duty is coming up");
        story.duty().team().roles().set(Actor.OPERATOR, story.team(), new AccountId(1), Role.ADMIN);
        story.press(olga, story.press(olga, card("Olga"), "Remove"), "Yes", "last admin");
        assertThat(shifts()).containsExactly("Olga 13T09 14T09");
        story.ask(olga, "/team", "1 linked");
    }

    private void assertUndoIsRefused() {
        assertThatThrownBy(() -> story.duty().roster().undo().last(Actor.OPERATOR, story.team()))
                .hasMessage(Refusal.UNDO_CONFLICT.code());
    }

    private ShownMessage card(String name) {
        return story.press(olga, story.ask(olga, "/team"), name);
    }

    private PersonId id(String name) {
        return story.duty()
                .storage()
                .ofRosters()
                .people()
                .spellings(story.team())
                .get(Names.key(name));
    }

    /** Each as its person, start and end, with the day of January and the hour. */
    private List<String> shifts() {
        Days days = new Days(LocalDate.parse("2027-01-11"), LocalDate.parse("2027-01-20"));
        return story.duty().roster().views().shifts(Actor.OPERATOR, story.team(), days, null).stream()
                .map(it -> it.person().name() + " " + it.start().toString().substring(8, 13) + " "
                        + it.endExclusive().toString().substring(8, 13))
                .toList();
    }

    private void cover(String planned, int day, String by, String from) throws SQLException {
        try (Connection connection = story.duty().database().dataSource().getConnection();
                PreparedStatement insert =
                        connection.prepareStatement("insert into cover (team_id, duty_id, person_id, starts_at)"
                                + " select team_id, id, ?, ?::timestamptz from duty where person_id = ? and day = ?")) {
            insert.setLong(1, id(by).value());
            insert.setString(2, from);
            insert.setLong(3, id(planned).value());
            insert.setObject(4, LocalDate.of(2027, 1, day));
            assertThat(insert.executeUpdate()).isEqualTo(1);
        }
    }
}
