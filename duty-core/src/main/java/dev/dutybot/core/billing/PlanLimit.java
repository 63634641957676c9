package dev.dutybot.core.billing;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.team.Growth;
import dev.dutybot.core.team.Team;
import java.time.Instant;

/** All that the plan enforces: without a payment, a team does not grow past the free size. */
public record PlanLimit(PaidPlan plan, Ledger ledger) implements Growth {
    @Override
    public void require(Team team, int people, Instant now) {
        if (people > plan.freePeople()
                && new Coverage(ledger.of(team.id()), now).current().isEmpty()) {
            throw Refusal.NEEDS_SUBSCRIPTION.with(plan.freePeople());
        }
    }
}
