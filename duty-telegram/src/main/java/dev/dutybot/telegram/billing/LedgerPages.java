package dev.dutybot.telegram.billing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dutybot.core.billing.LedgerFile;
import dev.dutybot.core.billing.Payment;
import dev.dutybot.core.billing.Refunds;
import dev.dutybot.core.team.Access;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Page;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.util.List;

/** {@code /payments}, for owners: the ledger, its file, and refunds. */
public record LedgerPages(Refunds refunds, Access access, Post post) implements Feature {
    private static final String PAGE = "pay.page";
    private static final String PAYMENT = "pay.payment";
    private static final String REFUND = "pay.refund";
    private static final String FILE = "pay.file";
    private static final int PAGE_SIZE = 10;

    @Override
    public void addTo(Routes routes) {
        routes.command("payments", Audience.ANYONE, Routes.Place.PRIVATE, turn -> list(turn, "0"));
        routes.listOnlyFor(
                "payments",
                caller -> caller.account() != null && access.owners().include(caller.account()));
        routes.button(PAGE, Audience.ANYONE, (turn, page) -> list(turn, page.getFirst()));
        routes.button(PAYMENT, Audience.ANYONE, (turn, number) -> show(turn, Long.parseLong(number.getFirst())));
        routes.button(REFUND, Audience.ANYONE, (turn, number) -> {
            Payment payment = refunds.ask(turn.actor(), Long.parseLong(number.getFirst()));
            turn.show(Message.of(turn.say("pay.refund_asked", payment.number())).row(back(turn)));
        });
        routes.button(
                FILE,
                Audience.ANYONE,
                (turn, none) -> post.file(
                        turn.account().id(),
                        null,
                        LedgerFile.NAME,
                        LedgerFile.csv(refunds.ledger(turn.actor())).getBytes(UTF_8)));
    }

    static Html line(Words words, Payment payment) {
        return words.say(
                "pay.line_" + payment.state().code(),
                payment.number(),
                PaymentNotes.day(words, payment.paidAt()),
                payment.price().amount(),
                payment.subscription().teamName());
    }

    private void list(Turn turn, String page) {
        List<Payment> payments = refunds.ledger(turn.actor());
        if (payments.isEmpty()) {
            turn.show(turn.say("pay.ledger_empty"));
            return;
        }
        turn.show(Page.of(payments, PAGE_SIZE, page)
                .message(
                        turn.words(),
                        turn.say("pay.ledger"),
                        it -> Key.press(line(turn.words(), it).plain(), PAYMENT, it.number()),
                        PAGE)
                .row(turn.key("pay.csv", FILE)));
    }

    private void show(Turn turn, long number) {
        Payment payment = refunds.payment(turn.actor(), number);
        Message message = Message.of(Html.lines(
                line(turn.words(), payment),
                turn.say(
                        "pay.details",
                        payment.subscription().teamSlug(),
                        payment.subscription().payer().value(),
                        PaymentNotes.day(turn.words(), payment.paidUntil()),
                        payment.charge())));
        if (payment.state() != Payment.State.REFUNDED) {
            message = message.row(
                    Key.press(turn.words().label("pay.refund", payment.price().amount()), REFUND, number));
        }
        turn.show(message.row(back(turn)));
    }

    private static Key back(Turn turn) {
        return turn.key("pay.back", PAGE, 0);
    }
}
