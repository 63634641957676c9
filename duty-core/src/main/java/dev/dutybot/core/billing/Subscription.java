package dev.dutybot.core.billing;

import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.TeamId;
import org.jspecify.annotations.Nullable;

/**
 * A series of charges to one payer for one team. It keeps the slug and name that the team had when it began.
 *
 * @param id that of its first charge
 * @param team null once the team is gone
 * @param stopped whether Duty has ended its renewals; a payer may also end them unseen, at the payment service
 */
public record Subscription(
        String id,
        String order,
        @Nullable TeamId team,
        String teamSlug,
        String teamName,
        AccountId payer,
        boolean stopped) {}
