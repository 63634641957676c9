package dev.dutybot.app.stories;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dutybot.app.simulator.BotAction;
import dev.dutybot.app.simulator.Checkout;
import dev.dutybot.app.simulator.Fault;
import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.simulator.SimulatedGroup;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.app.simulator.Stars;
import dev.dutybot.core.billing.Payment;
import dev.dutybot.core.joining.Founding;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamId;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PaidPlanTest {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    @RegisterExtension
    final Story story = new Story("2027-01-11T10:00:00Z");

    private final Rows rows = new Rows(story);
    private final Shell shell = new Shell(story, Path.of("target"));
    private final Stars stars = story.telegram.stars();
    private final SimulatedUser olga = story.olga;
    private final SimulatedUser anna = story.telegram.user(2, "Anna");
    private final SimulatedUser boris = story.telegram.user(3, "Boris");
    private TeamId team;

    @BeforeEach
    void signUpATeamWithTwoAdmins() {
        story.settings.putAll(Map.of("OPEN_SIGNUP", "true", "PLAN_PRICE_STARS", "250", "PLAN_FREE_PEOPLE", "2"));
        for (SimulatedUser user : List.of(olga, anna, boris)) {
            story.ask(user, "/start");
        }
        team = story.duty()
                .founding()
                .signUp(id(anna), new Founding.Details("=Ops <1>", ZoneId.of("UTC"), Language.EN))
                .id();
        story.duty().storage().ofTeams().foundings().endFirstRun(team);
        setRole(boris, Role.ADMIN);
        story.duty().team().setup().changeOptions(Actor.OPERATOR, team, it -> it.withGapWarnings(false));
        story.rest();
    }

    @Test
    void aTeamPaysToGrowRenewsAndLapsesWithItsRosterUntouched() {
        story.imports("09:00", "2027-01-11", "A:", "B:", "C:v");
        story.ask(olga, "/subscription", "nothing to pay");
        assertThat(story.ask(olga, "/help", "/payments").text()).doesNotContain("/subscription");
        Person annaOnRoster = add("Anna");
        add("Boris");
        story.ask(anna, "/import");
        story.ask(anna, "9");
        byte[] three = Story.schedule("2027-03-16", "Anna:x..", "Boris:.x.", "Vera:..x");
        anna.sendsFile("schedule.json", three);
        story.reads(anna, "names on a roster is 2", "/subscription");

        // The import dialogue still waits for a file while she pays.
        ShownMessage card =
                story.press(anna, story.ask(anna, "/teams"), "Subscription", "250 Stars", "no subscription");
        String link =
                story.press(anna, card, "Subscribe", "/terms").button("Pay 250").value();
        String first = stars.complete(approved(anna, link));
        String update = story.telegram.updates().last();
        story.reads(anna, "=Ops <1> can grow", "250 Stars, until 10 Feb");
        story.telegram.updates().sendRaw(update);
        story.telegram.updates().sendRaw(update.replaceFirst("\"update_id\":\\d+,", ""));
        story.expectSilence();
        assertThat(ledger()).extracting(Payment::charge).containsExactly(first);
        anna.sendsFile("schedule.json", three);
        story.reads(anna, "Imported");

        story.clock.moveTo(Instant.parse("2027-02-11T10:00:00Z"));
        story.rest();
        story.ask(boris, "/subscription", "renewal of 10 Feb has not come", "lapses on 13 Feb");
        add("Late");
        assertThat(stars.renew(first)).isPresent();
        story.reads(anna, "renewed", "until 12 Mar");

        story.duty().people().links().link(Actor.OPERATOR, team, annaOnRoster.id(), id(anna));
        SimulatedGroup group = story.telegram.supergroup("Ops", anna);
        group.addBot(anna);
        group.letBotPin(true);
        stars.setRenewing(first, false);
        story.settle();
        story.clock.moveTo(Instant.parse("2027-03-15T09:59:00Z"));
        assertThat(story.rest()).noneMatch(it -> it.text().contains("lapsed"));
        story.until("2027-03-15T11:00:00Z");
        story.reads(anna, "has lapsed");
        story.reads(boris, "has lapsed");
        assertThatThrownBy(() -> add("More")).hasMessage("needs_subscription");

        story.restart();
        story.until("2027-03-16T09:01:00Z");
        assertThat(story.rest())
                .anyMatch(it -> it.chatId() == anna.id()
                        && it.at().isBefore(Instant.parse("2027-03-16T08:30:00Z"))
                        && it.text().contains("09:00"))
                .anyMatch(it -> it.chatId() == group.id() && it.text().contains("Anna"))
                .noneMatch(it -> it.text().contains("lapsed"));
        story.ask(boris, "/week", "Anna", "Boris", "Vera");
        story.ask(anna, "/import");
        story.ask(anna, "9");
        anna.sendsFile("schedule.json", Story.schedule("2027-04-20", "Vera:x"));
        story.reads(anna, "Imported");
    }

    @Test
    void thePayerCancelsAndResumesAndAnotherAdminTakesOver() {
        String first = subscribe(anna);
        assertThat(story.ask(boris, "/subscription", "Anna pays").labels()).containsExactly("Cancel the renewal");
        story.telegram.failNext("editUserStarSubscription", Fault.badGateway().afterEffect());
        story.press(anna, story.ask(anna, "/subscription", "Paid until 10 Feb"), "Cancel", "will not renew");
        story.refused("SUBSCRIPTION_NOT_MODIFIED");
        assertThat(stars.setRenewing(first, true)).isFalse();
        assertThat(story.ask(boris, "/subscription", "will not renew").labels()).containsExactly("Subscribe");
        story.press(anna, story.ask(anna, "/subscription"), "Resume", "may renew again");
        assertThat(stars.setRenewing(first, true)).isTrue();

        ShownMessage old = story.ask(boris, "/subscription");
        setRole(boris, Role.USER);
        boris.presses(old, "Cancel");
        story.alerted(boris.id(), "admin");
        setRole(boris, Role.ADMIN);
        setRole(anna, null);
        story.settle();
        story.clock.moveTo(Instant.parse("2027-02-11T10:00:00Z"));
        assertThat(stars.renew(first)).isPresent();
        story.reads(anna, "renewed");
        assertThat(story.ask(anna, "/paysupport", "@olga", "#1", "#2").labels())
                .containsExactly("Cancel the renewal: =Ops <1>");
        story.press(boris, story.ask(boris, "/subscription", "payer has left"), "Cancel", "will not renew");
        story.reads(anna, "An admin of =Ops <1> cancelled");
        assertThat(stars.renew(first)).isEmpty();

        String his = subscribe(boris);
        setRole(anna, Role.ADMIN);
        setRole(boris, null);
        story.press(boris, story.ask(boris, "/paysupport"), "Cancel", "will not renew");
        assertThat(stars.renew(his)).isEmpty();

        setRole(boris, Role.ADMIN);
        story.press(boris, story.ask(boris, "/subscription"), "Resume");
        assertThat(stars.setRenewing(his, true)).isTrue();
        story.press(boris, story.ask(boris, "/teams"), "Leave the team", "goes on renewing", "/paysupport");
        assertThat(story.press(anna, story.ask(anna, "/teams"), "Leave the team")
                        .text())
                .doesNotContain("renewing");
        story.press(
                boris,
                story.ask(boris, "/erase_me", "=Ops <1> will stop renewing"),
                "Erase my data",
                "Your data is erased");
        assertThat(stars.renew(his)).isEmpty();
        stars.reverse(his);
        story.reads(boris, "refunded");
        assertThat(ledger().getFirst().subscription().payer()).isEqualTo(id(boris));
        assertThat(story.duty().storage().ofTeams().accounts().find(id(boris))).isEmpty();
    }

    @Test
    void aCancellationOutlastsALongOutage() {
        String first = subscribe(anna);
        story.telegram.failNext("editUserStarSubscription", Fault.badGateway().times(13));
        anna.presses(story.ask(anna, "/subscription"), "Cancel");
        rows.await("select 1 from outbox where chat_id is null and attempts > 0");
        story.clock.moveTo(story.clock.instant().plus(Duration.ofDays(8)));
        story.duty().storage().upkeep().prune(story.clock.instant());
        story.rest();
        assertThat(stars.renew(first)).isEmpty();
    }

    @Test
    void anOwnerRefundsAndExportsTheLedger() throws IOException {
        String first = subscribe(anna);
        String second = stars.renew(first).orElseThrow();
        story.reads(anna, "renewed");
        story.ask(anna, "/payments", "Only an owner");

        ShownMessage card = story.press(olga, story.ask(olga, "/payments"), "#1", first);
        story.telegram.failNext("refundStarPayment", Fault.error(400, "Bad Request: BALANCE_TOO_LOW"));
        story.press(olga, card, "Refund 250", "asking Telegram");
        story.reads(olga, "would not refund payment 1", "BALANCE_TOO_LOW");
        assertThat(ledger()).extracting(Payment::state).containsOnly(Payment.State.PAID);
        story.telegram.failNext("refundStarPayment", Fault.badGateway().afterEffect());
        story.press(olga, card, "Refund 250", "asking Telegram");
        story.refused("CHARGE_ALREADY_REFUNDED");
        story.reads(anna, "Payment 1", "refunded");
        olga.presses(card, "Refund 250");
        story.alerted(olga.id(), "already been refunded");
        story.ask(anna, "/subscription", "Paid until 12 Mar. It then renews");

        assertThat(shell.run(0, "payments", "--refund", "2")).containsPattern("\n2 .* 250 XTR +refund");
        story.reads(anna, "Payment 2", "refunded");
        story.reads(anna, "has lapsed");
        story.reads(boris, "has lapsed");
        assertThat(stars.isRefunded(second)).isTrue();
        assertThat(stars.renew(first)).isEmpty();

        stars.reverse(subscribe(boris));
        story.reads(boris, "Payment 3", "refunded");
        story.reads(anna, "has lapsed");
        story.reads(boris, "has lapsed");

        ShownMessage file = story.press(olga, story.ask(olga, "/payments"), "CSV");
        String csv = new String(file.document().bytes(), UTF_8);
        assertThat(csv).isEqualTo(shell.run(0, "payments", "--csv"));
        assertThat(csv.lines()).hasSize(4).last().asString().endsWith(",\"'=Ops <1>\",2,250,\"XTR\",refunded,\"stx1\"");
        JsonNode json = new ObjectMapper().readTree(shell.run(0, "payments", "--json"));
        assertThat(json.findValuesAsText("payer_id")).containsExactly("3", "2", "2");
        assertThat(shell.run(1, "payments", "--refund", "9", "--json")).contains("unknown_payment");
    }

    @Test
    void aCheckoutIsRefusedUnlessTeamPayerAndPriceAreRight() {
        String annas = invoice(anna);
        String his = invoice(boris);
        assertThat(refusal(boris, annas)).contains("somebody else");
        setRole(boris, Role.USER);
        assertThat(refusal(boris, his)).contains("admin");
        setRole(boris, Role.ADMIN);
        suspend(true);
        assertThat(refusal(anna, annas)).contains("suspended");
        suspend(false);

        Checkout hers = approved(anna, annas);
        Checkout atOnce = approved(boris, his);
        story.settings.put("PLAN_PRICE_STARS", "300");
        story.restart();
        assertThat(refusal(anna, annas)).contains("out of date");
        String fresh = invoice(boris);

        String kept = stars.complete(hers);
        story.reads(anna, "can grow", "250 Stars");
        String surplus = stars.complete(atOnce);
        story.reads(boris, "already has a subscription");
        story.reads(boris, "refunded");
        assertThat(List.of(kept, surplus)).map(stars::isRefunded).containsExactly(false, true);
        assertThat(stars.renew(surplus)).isEmpty();
        assertThat(refusal(boris, fresh)).contains("already has a subscription");

        story.ask(boris, "/terms", "300 Stars", "nothing is hidden");
        story.settings.putAll(Map.of("PLAN_SUPPORT", "pay@example.org", "PLAN_TERMS_URL", "https://example.org/terms"));
        story.restart();
        SimulatedUser stranger = story.telegram.user(9, "Stranger");
        story.ask(stranger, "/terms", "https://example.org/terms");
        assertThat(story.ask(stranger, "/paysupport", "pay@example.org").text()).doesNotContain("olga", "Ops");
    }

    @Test
    void aCheckoutIsAnsweredWhileTheOutboxTheInboxAndTheTeamAreHeldUp() throws SQLException {
        String link = invoice(anna);
        // The replies leave in one burst at the end, which a busy machine may bunch past the rate.
        story.telegram.enforceRateLimits(false);
        Checkout checkout;
        try (Connection connection = story.duty().database().dataSource().getConnection();
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute("lock table outbox; select from team for no key update");
            anna.says("/now");
            for (int id = 100; id < 134; id++) {
                story.telegram.user(id, "Visitor").says("/terms");
            }
            assertThat(story.telegram.updates().awaitConfirmed(PATIENCE)).isTrue();
            story.telegram.failNext("answerPreCheckoutQuery", Fault.hang(Duration.ofSeconds(1)));
            stars.checkOut(boris, link);
            assertThat(story.telegram.refusals().take(PATIENCE)).isPresent();

            checkout = approved(anna, link);
            assertThat(story.telegram.actions().peek()).noneMatch(it -> it.type() == BotAction.Type.SENT);
            connection.rollback();
        }
        stars.complete(checkout);
        assertThat(story.rest()).hasSize(36).anyMatch(it -> it.text().contains("can grow"));
    }

    @Test
    void aPaymentOutlastsFailuresASuspensionAndThePlanBeingSwitchedOff() {
        Checkout checkout = approved(anna, invoice(anna));
        String unpaid = invoice(boris);
        rows.run("alter table audit add constraint broken check (action <> 'payment')");
        String first = stars.complete(checkout);
        anna.says("/terms");
        assertThat(story.telegram.actions().take(it -> it.text().contains("nothing is hidden"), PATIENCE))
                .isPresent();
        // Any other update is set aside at its fourth failure, and pruned after a week.
        for (int failures = 1; failures <= 5; failures++) {
            rows.await("select 1 from inbox where state = 'waiting' and attempts >= " + failures);
            story.clock.moveTo(story.clock.instant().plusSeconds(61));
        }
        story.logged("keeps failing and will be retried");
        story.duty().storage().upkeep().prune(story.clock.instant().plus(Duration.ofDays(8)));
        assertThat(ledger()).isEmpty();
        rows.run("alter table audit drop constraint broken");
        story.restart();
        story.reads(anna, "can grow");

        suspend(true);
        assertThat(stars.renew(first)).isPresent();
        story.reads(anna, "renewed");
        assertThat(story.ask(boris, "/subscription").labels()).containsExactly("Cancel the renewal");
        suspend(false);

        story.stop();
        story.settings.remove("PLAN_PRICE_STARS");
        assertThat(stars.renew(first)).isPresent();
        story.reads(anna, "250 Stars", "will not renew");
        assertThat(stars.renew(first)).isEmpty();
        assertThat(ledger()).extracting(Payment::state).hasSize(3).containsOnly(Payment.State.PAID);
        assertThat(refusal(boris, unpaid)).contains("nothing to pay");
        for (String command : List.of("/subscription", "/payments", "/paysupport", "/terms")) {
            assertThat(story.ask(olga, "/help").text()).doesNotContain(command);
            assertThat(story.ask(anna, command).text())
                    .isEqualTo(story.ask(anna, "/nonsense").text());
        }
        assertThat(story.ask(anna, "/teams").labels()).doesNotContain("Subscription");
    }

    @Test
    void aPaymentForATeamThatIsGoneIsRefundedAndTheLedgerStays() {
        String unpaid = invoice(boris);
        Checkout underWay = approved(boris, unpaid);
        String first = subscribe(anna);
        shell.run(0, "team", "delete", ledger().getFirst().subscription().teamSlug(), "--yes");
        story.reads(anna, "was deleted");
        story.reads(boris, "was deleted");
        assertThat(stars.renew(first)).isEmpty();
        assertThat(refusal(boris, unpaid)).contains("out of date");

        String late = stars.complete(underWay);
        story.reads(boris, "not here any more");
        story.reads(boris, "refunded");
        assertThat(stars.isRefunded(late)).isTrue();
        assertThat(stars.renew(late)).isEmpty();
        assertThat(stars.isRefunded(first)).isFalse();
        assertThat(shell.run(0, "payments")).containsPattern("=Ops <1> +2 +250 XTR +paid");
    }

    private String subscribe(SimulatedUser admin) {
        String charge = stars.complete(approved(admin, invoice(admin)));
        story.reads(admin, "can grow");
        return charge;
    }

    private String invoice(SimulatedUser admin) {
        return story.press(admin, story.ask(admin, "/subscription"), "Subscribe")
                .button("Pay")
                .value();
    }

    private Checkout approved(SimulatedUser payer, String link) {
        Checkout checkout = stars.checkOut(payer, link);
        assertThat(checkout.awaitAnswer()).contains(new Checkout.Answer(true, ""));
        return checkout;
    }

    private String refusal(SimulatedUser payer, String link) {
        Checkout.Answer answer = stars.checkOut(payer, link).awaitAnswer().orElseThrow();
        assertThat(answer.ok()).isFalse();
        return answer.error();
    }

    private Person add(String name) {
        return story.duty().people().naming().add(new Actor.User(id(anna)), team, name);
    }

    private void setRole(SimulatedUser user, Role role) {
        story.duty().team().roles().set(Actor.OPERATOR, team, id(user), role);
    }

    private void suspend(boolean suspended) {
        rows.run("update team set revision = revision + 1, suspended = " + suspended + " where slug <> 'main'");
        story.rest();
    }

    private List<Payment> ledger() {
        return story.duty().storage().ledger().all();
    }

    private static AccountId id(SimulatedUser user) {
        return new AccountId(user.id());
    }
}
