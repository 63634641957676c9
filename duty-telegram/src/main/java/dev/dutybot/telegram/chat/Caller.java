package dev.dutybot.telegram.chat;

import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import org.jspecify.annotations.Nullable;

/**
 * Who is speaking, as of this update.
 *
 * @param account null for an anonymous admin or a channel
 * @param team in private the account's team, in a group the team that connected it; null when there is none
 * @param role the account's role in that team
 * @param hasOtherTeams in private, whether the account could mean another team
 * @param shutOut the team is suspended, and the speaker is no owner
 */
public record Caller(
        @Nullable Account account,
        @Nullable Team team,
        @Nullable Role role,
        boolean hasOtherTeams,
        boolean shutOut) {
    public static Caller stranger(@Nullable Account account) {
        return new Caller(account, null, null, false, false);
    }

    boolean isIn(@Nullable TeamId id) {
        return team != null && team.id().equals(id);
    }
}
