package dev.dutybot.app.wiring;

import dev.dutybot.app.settings.PlanSettings;
import dev.dutybot.app.settings.TeamSettings;
import dev.dutybot.core.billing.Books;
import dev.dutybot.core.billing.PaidPlan;
import dev.dutybot.core.billing.PlanLimit;
import dev.dutybot.core.billing.Refunds;
import dev.dutybot.core.billing.Subscriptions;
import dev.dutybot.core.billing.Takings;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Growth;
import dev.dutybot.persistence.Storage;
import dev.dutybot.telegram.billing.StarsCashier;
import java.util.List;
import java.util.Optional;

/** The use cases about payments. They are there with the plan off too, since its ledger stays. */
public record BillingParts(Subscriptions subscriptions, Takings takings, Refunds refunds) {

    public static BillingParts of(Installation duty) {
        Storage storage = duty.storage();
        Optional<PaidPlan> plan = duty.settings().paid().map(PlanSettings::plan);
        Books books = new Books(
                storage.transactions(),
                storage.ofTeams().teams(),
                storage.ofTeams().accounts(),
                storage.ofTeams().audit(),
                storage.ledger(),
                new StarsCashier(storage.ofMessaging().outbox(), duty.clock()),
                duty.clock());
        Takings takings = new Takings(plan.isPresent(), books);
        Access access = duty.team().access();
        return new BillingParts(new Subscriptions(plan, books, access), takings, new Refunds(books, takings, access));
    }

    static List<Growth> growth(Storage storage, TeamSettings settings) {
        return settings.paid().stream()
                .<Growth>map(it -> new PlanLimit(it.plan(), storage.ledger()))
                .toList();
    }
}
