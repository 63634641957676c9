package dev.dutybot.app.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.simulator.BotAction;
import dev.dutybot.app.simulator.BotApiSimulator;
import dev.dutybot.app.simulator.Checkout;
import dev.dutybot.app.simulator.Fault;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.app.simulator.Stars;
import dev.dutybot.core.billing.Payment;
import dev.dutybot.core.joining.Founding;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Role;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The process is killed at each stage of a payment: before its update is stored, inside its transaction, and after. */
@Tag("faults")
class PaymentCrashesTest {
    private Fleet fleet;

    @Test
    void eachChargeIsInTheLedgerOnce() throws IOException, SQLException {
        try (Fleet running = new Fleet("2027-01-11T10:00:00Z")) {
            fleet = running;
            BotApiSimulator telegram = fleet.telegram;
            Stars stars = telegram.stars();
            SimulatedUser anna = telegram.user(2, "Anna");
            Checkout checkout = approvedCheckout(anna);

            String first = killedAtTheWriteTo("inbox", () -> stars.complete(checkout));
            String second = killedAtTheWriteTo("audit", () -> stars.renew(first).orElseThrow());

            Instance leader = fleet.leader();
            telegram.actions().drain();
            telegram.failNext("sendMessage", Fault.lateAnswer(Duration.ofSeconds(10)));
            String third = stars.renew(first).orElseThrow();
            Fleet.await(
                    "the receipt",
                    () -> telegram.actions().peek().stream().anyMatch(it -> it.type() == BotAction.Type.SENT));
            leader.kill();
            recover();

            assertThat(fleet.duty.storage().ledger().all())
                    .extracting(Payment::charge)
                    .containsExactly(third, second, first);
            assertThat(fleet.count("select count(*) from subscription where not stopped"))
                    .isOne();
            assertThat(fleet.count("select count(*) from audit where action = 'payment'"))
                    .isEqualTo(3);
            assertThat(anna.messages())
                    .filteredOn(it -> it.text().contains("Payment 1:"))
                    .hasSize(1);
            fleet.assertCleanLogs();
        }
    }

    private Checkout approvedCheckout(SimulatedUser admin) throws IOException {
        fleet.settings.put("PLAN_PRICE_STARS", "250");
        fleet.launch();
        admin.says("/start");
        fleet.settle();
        var team = fleet.duty.founding().create("ops", new Founding.Details("Ops", ZoneOffset.UTC, Language.EN));
        fleet.duty.team().roles().set(Actor.OPERATOR, team.id(), new AccountId(admin.id()), Role.ADMIN);
        admin.says("/subscription");
        fleet.settle();
        admin.presses(admin.messages().getLast(), "Subscribe");
        fleet.settle();
        Checkout checkout = fleet.telegram
                .stars()
                .checkOut(admin, admin.messages().getLast().button("Pay").value());
        assertThat(checkout.awaitAnswer()).contains(new Checkout.Answer(true, ""));
        fleet.settle();
        return checkout;
    }

    /** Holds the table until the process that waits for it is dead. Returns the charge. */
    private String killedAtTheWriteTo(String table, Supplier<String> payment) throws IOException, SQLException {
        Instance leader = fleet.leader();
        String charge;
        try (Connection connection = fleet.duty.database().dedicatedConnection();
                Statement statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            statement.execute("lock table " + table + " in share mode");
            charge = payment.get();
            Fleet.await(
                    "the write to " + table,
                    () -> fleet.count("select count(*) from pg_locks where not granted and relation = '" + table
                                    + "'::regclass")
                            > 0);
            leader.kill();
        }
        recover();
        return charge;
    }

    private void recover() throws IOException {
        fleet.telegram.updates().repeatLast();
        fleet.launch();
        fleet.settle();
    }
}
