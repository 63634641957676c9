package dev.dutybot.core.billing;

import dev.dutybot.core.reports.Csv;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The ledger as CSV, with times in UTC. */
public final class LedgerFile {
    public static final String NAME = "duty-payments.csv";

    private LedgerFile() {}

    public static String csv(List<Payment> payments) {
        return payments.stream()
                .map(LedgerFile::row)
                .collect(Collectors.joining(
                        "",
                        Csv.MARK
                                + "number,paid_at,paid_until,team,team_name,payer_id,amount,currency,state,charge_id\r\n",
                        ""));
    }

    private static String row(Payment payment) {
        Subscription subscription = payment.subscription();
        return Stream.<Object>of(
                        payment.number(),
                        payment.paidAt(),
                        payment.paidUntil(),
                        Csv.text(subscription.teamSlug()),
                        Csv.text(subscription.teamName()),
                        subscription.payer().value(),
                        payment.price().amount(),
                        Csv.text(payment.price().currency()),
                        payment.state().code(),
                        Csv.text(payment.charge()))
                .map(String::valueOf)
                .collect(Collectors.joining(",", "", "\r\n"));
    }
}
