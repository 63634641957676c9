package dev.dutybot.core.roster;

import dev.dutybot.core.team.AccountId;
import org.jspecify.annotations.Nullable;

/**
 * A name on a team's roster.
 *
 * @param account the Telegram account that it is linked to, if any
 * @param removed whether they have left; their past shifts stay
 */
public record Person(PersonId id, String name, @Nullable AccountId account, boolean removed) {}
