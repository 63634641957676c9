package dev.dutybot.app.cli;

import dev.dutybot.app.wiring.BillingParts;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.core.billing.LedgerFile;
import dev.dutybot.core.billing.Payment;
import dev.dutybot.core.billing.Refunds;
import dev.dutybot.core.team.Actor;
import dev.dutybot.web.json.JsonBody;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Left out of the list of commands, since most installations take no payments. */
@Command(name = "payments", hidden = true, description = "Lists the paid plan's payments, or refunds one.")
final class PaymentsCommand implements Runnable {
    private final Context context;

    @Option(names = "--csv", description = "Print CSV. --json comes first.")
    private boolean csv;

    @Option(
            names = "--refund",
            paramLabel = "NUMBER",
            description = "Have the bot refund this payment, and list it alone.")
    private @Nullable Long refund;

    @Mixin
    private Output output = new Output();

    PaymentsCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        List<Payment> payments;
        try (Installation duty = context.open(context.settings())) {
            Refunds refunds = BillingParts.of(duty).refunds();
            payments = refund == null ? refunds.ledger(Actor.OPERATOR) : List.of(refunds.ask(Actor.OPERATOR, refund));
        }
        output.print(context, JsonBody.array(payments, PaymentsCommand::json), out -> {
            if (csv) {
                out.print(LedgerFile.csv(payments));
            } else if (payments.isEmpty()) {
                out.println("There have been no payments.");
            } else {
                List<List<String>> rows = new ArrayList<>();
                rows.add(List.of("NUMBER", "PAID", "UNTIL", "TEAM", "NAME", "PAYER", "AMOUNT", "STATE"));
                payments.forEach(payment -> rows.add(row(payment)));
                Terminal.table(out, rows);
                out.println("Times are in UTC.");
            }
        });
    }

    private static List<String> row(Payment payment) {
        return List.of(
                String.valueOf(payment.number()),
                Times.shown(payment.paidAt(), ZoneOffset.UTC),
                Times.shown(payment.paidUntil(), ZoneOffset.UTC),
                payment.subscription().teamSlug(),
                payment.subscription().teamName(),
                String.valueOf(payment.subscription().payer().value()),
                payment.price().amount() + " " + payment.price().currency(),
                payment.state().code());
    }

    private static JsonBody json(Payment payment) {
        return json -> {
            json.writeStartObject();
            json.writeNumberField("number", payment.number());
            json.writeStringField("paid_at", payment.paidAt().toString());
            json.writeStringField("paid_until", payment.paidUntil().toString());
            json.writeStringField("team", payment.subscription().teamSlug());
            json.writeStringField("team_name", payment.subscription().teamName());
            json.writeNumberField("payer_id", payment.subscription().payer().value());
            json.writeNumberField("amount", payment.price().amount());
            json.writeStringField("currency", payment.price().currency());
            json.writeStringField("state", payment.state().code());
            json.writeStringField("charge_id", payment.charge());
            json.writeEndObject();
        };
    }
}
