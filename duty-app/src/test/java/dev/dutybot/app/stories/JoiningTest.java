package dev.dutybot.app.stories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.app.wiring.JoiningParts;
import dev.dutybot.core.Refusal;
import dev.dutybot.core.Refused;
import dev.dutybot.core.Tokens;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Profile;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class JoiningTest {
    @RegisterExtension
    final Story story = new Story("2027-01-11T12:00:00Z");

    private final SimulatedUser olga = story.olga;
    private final SimulatedUser boris = story.telegram.user(2, "Boris Ivanov", "boris_b", "en");
    private final SimulatedUser vera = story.telegram.user(3, "Vera <b>", null, "en");

    @Test
    void anAdminApprovesWithOnePressAndAnotherAdminHearsWhoDid() {
        story.imports("9", "2027-01-11", "Anna:x", "B:.", "C:.", "D:.", "E:.", "F:.", "Иванов Борис:.x");
        story.ask(vera, "/start");
        story.ask(olga, "/set_role 3 admin");
        ShownMessage greeting = story.ask(boris, "/start");
        story.press(boris, greeting, "Ask for access", "with the admins");
        story.press(boris, greeting, "Ask for access", "still waiting");
        ShownMessage hers = story.reads(vera, "Boris Ivanov (@boris_b) asks");
        ShownMessage question = story.reads(olga, "asks for access");
        assertThat(question.labels()).startsWith("Иванов Борис").contains("2 ›");
        story.restart();

        question = story.press(olga, story.press(olga, question, "2 ›", "Page 2 of 2"), "‹ 1");
        story.press(olga, question, "Иванов Борис", "is in, as Иванов Борис");
        story.reads(boris, "You are in, as Иванов Борис");
        story.press(vera, hers, "Decline", "Olga Owner has already approved");
        story.reads(boris, "Your duty is coming up");
        story.ask(boris, "/now", "Anna");
        story.ask(boris, "/team", "Only an admin");
    }

    @Test
    void aNewcomerMayBeAddedUnderTheirOwnNameOrUnderNone() {
        story.press(olga, asks(vera), "Add as", "is in, as Vera <b>");
        story.reads(vera, "You are in, as Vera <b>");
        story.press(olga, asks(boris), "not on the roster", "no roster name");
        story.reads(boris, "You are in!");
        story.ask(olga, "/team", "1 person on the roster, 1 linked", "Boris Ivanov (@boris_b), user: no roster name");
    }

    @Test
    void anApprovalUnderANameThatWasTakenMeanwhileChangesNothing() {
        story.imports("9", "2027-01-11", "Anna:x");
        ShownMessage question = asks(boris);
        story.join(vera, "Anna");
        story.press(olga, question, "Anna", "already linked");
        story.ask(boris, "/start", "do not have access");
        story.ask(olga, "/set_role 2 user");
        story.press(olga, question, "Decline", "no longer open");
    }

    @Test
    void somebodyDeclinedWaitsAWeek() {
        ShownMessage first = asks(boris);
        story.press(olga, first, "Decline", "You declined");
        story.reads(boris, "was declined");
        story.press(olga, first, "not on the roster", "already declined");
        story.press(boris, story.ask(boris, "/start"), "Ask for access", "again in 7 days");
        story.until("2027-01-18T13:00:00Z");
        asks(boris);
    }

    @Test
    void aCrowdOfRequestsStopsBeingAnnouncedAndWaitsInTheList() {
        story.ask(olga, "/start");
        for (int i = 1; i <= 12; i++) {
            SimulatedUser user = story.telegram.user(100 + i, "Guest " + i, null, "en");
            story.press(user, story.ask(user, "/start"), "Ask for access", "with the admins");
        }
        assertThat(story.rest()).hasSize(10).last().matches(it -> it.text().contains("/team lists them all"));
        ShownMessage list = story.press(olga, story.ask(olga, "/team"), "Requests (12)");
        story.press(olga, list, "Guest 12", "asks for access");
    }

    @Test
    void anInviteWorksOnceAndNotForItsIssuer() throws SQLException {
        story.imports("9", "2027-01-11", "Anna:x");
        String start = invite(olga);
        try (Connection connection = story.duty().database().dataSource().getConnection();
                ResultSet rows = connection.createStatement().executeQuery("select token_hash from invite")) {
            assertThat(rows.next()).isTrue();
            assertThat(rows.getString(1)).isEqualTo(Tokens.hash(start.substring("/start invite_".length())));
        }
        story.ask(olga, start, "stays unused");
        story.ask(boris, start, "You are in, as Anna");
        story.reads(olga, "Boris Ivanov (@boris_b) is in, as Anna");
        story.press(olga, card(olga), "Unlink", "not linked");
        story.ask(vera, start, "does not work");
    }

    @Test
    void anInviteDiesWhenReplacedWithdrawnOrExpiredOrWithItsIssuersRole() {
        story.imports("9", "2027-01-11", "Anna:x");
        String replaced = invite(olga);
        String withdrawn = invite(olga);
        story.ask(boris, replaced, "does not work");
        story.press(olga, card(olga), "Withdraw", "no longer works");
        story.ask(boris, withdrawn, "does not work");

        story.ask(olga, "/set_role 3 admin");
        String orphaned = invite(vera);
        story.ask(olga, "/set_role 3 user");
        story.ask(boris, orphaned, "does not work");

        String expired = invite(olga);
        story.clock.moveTo(story.clock.instant().plus(Duration.ofDays(7)));
        story.rest();
        story.ask(boris, expired, "does not work");
        story.ask(boris, "/start", "do not have access");
    }

    @Test
    void theOwnerLinkIsReplacedAtEachStartUntilSomebodyUsesIt() {
        story.settings.remove("ADMIN_IDS");
        story.server();
        String old = "/start " + payload(story.logged("No owner is set"));
        story.restart();
        String fresh = "/start " + payload(story.logged("No owner is set"));
        story.ask(boris, old, "does not work");
        story.ask(boris, fresh, "now the owner");
        story.ask(vera, fresh, "does not work");
        story.restart();
        assertThatThrownBy(() -> story.logged("No owner is set")).hasMessageContaining("Nothing was logged");
        story.ask(boris, "/team", "(@boris_b), owner");

        story.settings.put("ADMIN_IDS", "1");
        story.restart();
        story.ask(olga, "/team", "(@boris_b), admin");
    }

    @Test
    void namingAnOwnerInTheSettingsEndsTheOwnerLink() {
        story.settings.remove("ADMIN_IDS");
        story.server();
        String start = "/start " + payload(story.logged("No owner is set"));
        story.settings.put("ADMIN_IDS", "1");
        story.restart();
        assertThatThrownBy(() -> story.logged("No owner is set")).hasMessageContaining("Nothing was logged");
        story.ask(boris, start, "does not work");
    }

    @Test
    void ofManyWhoOpenALinkAtOnceExactlyOneGetsIn() throws Exception {
        story.settings.remove("ADMIN_IDS");
        JoiningParts joining = story.duty().joining();
        String owner = joining.firstOwner().offer().orElseThrow();
        assertThat(winners(10, account -> joining.firstOwner().claim(account, owner)))
                .isEqualTo(1);

        PersonId anna = story.duty()
                .people()
                .naming()
                .add(Actor.OPERATOR, story.team(), "Anna")
                .id();
        String invite =
                joining.inviting().issue(Actor.OPERATOR, story.team(), anna).token();
        assertThat(winners(20, account -> joining.inviting().accept(account, invite)))
                .isEqualTo(1);
        assertThat(story.duty().team().access().members(story.team()))
                .extracting(Access.Member::owner)
                .containsExactly(true, false);
    }

    private int winners(int firstId, Consumer<AccountId> attempt) throws Exception {
        CyclicBarrier together = new CyclicBarrier(4);
        List<Callable<Integer>> attempts = new ArrayList<>();
        for (int i = 0; i < together.getParties(); i++) {
            AccountId account = story.duty()
                    .team()
                    .profiles()
                    .seen(new Profile(new AccountId(firstId + i), "Racer", null, null))
                    .id();
            attempts.add(() -> {
                together.await();
                try {
                    attempt.accept(account);
                    return 1;
                } catch (Refused refused) {
                    assertThat(refused.refusal()).isEqualTo(Refusal.DEAD_LINK);
                    return 0;
                }
            });
        }
        try (ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor()) {
            return threads.invokeAll(attempts).stream()
                    .mapToInt(Future::resultNow)
                    .sum();
        }
    }

    private ShownMessage asks(SimulatedUser user) {
        story.ask(olga, "/start");
        story.press(user, story.ask(user, "/start"), "Ask for access", "with the admins");
        return story.reads(olga, "asks for access");
    }

    private ShownMessage card(SimulatedUser admin) {
        return story.press(admin, story.ask(admin, "/team"), "Anna");
    }

    private String invite(SimulatedUser admin) {
        story.press(admin, card(admin), "Invite link", "An invite is open until Mon 18 Jan");
        return "/start " + payload(story.reads(admin, "https://t.me/").text());
    }

    private static String payload(String text) {
        return text.replaceAll("(?s).*\\?start=([\\w-]{1,64})(\\s.*)?", "$1");
    }
}
