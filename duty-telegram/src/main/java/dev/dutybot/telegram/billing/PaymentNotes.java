package dev.dutybot.telegram.billing;

import dev.dutybot.core.billing.PaidPlan;
import dev.dutybot.core.billing.Payment;
import dev.dutybot.core.billing.Subscription;
import dev.dutybot.core.billing.Takings;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Accounts;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.core.team.Teams;
import dev.dutybot.telegram.chat.Address;
import dev.dutybot.telegram.chat.Callers;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What people are told about payments unasked. A payer may have left the team, or have no account any more. */
public record PaymentNotes(Post post, Callers callers, Access access, Accounts accounts, Teams teams) {

    public void lapsed(Team team, Account admin, PaidPlan plan) {
        post.notice(
                Address.of(admin.id()),
                callers.from(
                        team,
                        admin,
                        words -> Message.of(words.say("pay.lapsed", plan.freePeople()))
                                .row(SubscriptionCard.key(words))));
    }

    void taken(Takings.Taken taken) {
        Payment payment = taken.payment();
        String key = "pay.taken_" + taken.outcome().name().toLowerCase(Locale.ROOT);
        tellPayer(
                payment.subscription(),
                words -> words.say(
                        key,
                        payment.subscription().teamName(),
                        payment.number(),
                        payment.price().amount(),
                        day(words, payment.paidUntil())));
    }

    void refunded(Payment payment) {
        tellPayer(
                payment.subscription(),
                words -> words.say(
                        "pay.refunded",
                        payment.subscription().teamName(),
                        payment.number(),
                        payment.price().amount()));
    }

    void cancelledByAnother(Subscription subscription) {
        tellPayer(subscription, words -> words.say("pay.cancelled_by_another", subscription.teamName()));
    }

    void renewalsUnchanged(Subscription subscription) {
        tellPayer(subscription, words -> words.say("pay.renewals_unchanged", subscription.teamName()));
    }

    void refundFailed(Payment payment, String reason) {
        for (Account owner : owners()) {
            post.notice(
                    Address.of(owner.id()),
                    Message.of(callers.words(owner, null).say("pay.refund_failed", payment.number(), reason)));
        }
    }

    List<Account> owners() {
        return access.members(teams.main()).stream()
                .filter(Access.Member::owner)
                .map(Access.Member::account)
                .toList();
    }

    Words words(AccountId reader, @Nullable TeamId team) {
        return callers.words(
                accounts.find(reader).orElse(null),
                team == null ? null : teams.find(team).orElse(null));
    }

    static String day(Words words, Instant instant) {
        return words.date(LocalDate.ofInstant(instant, words.zone()));
    }

    private void tellPayer(Subscription subscription, Function<Words, Html> text) {
        post.reply(
                Address.of(subscription.payer()),
                Message.of(text.apply(words(subscription.payer(), subscription.team()))));
    }
}
