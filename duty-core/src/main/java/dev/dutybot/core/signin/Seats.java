package dev.dutybot.core.signin;

import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The port to the one query that each request makes. A null slug stands for the team of {@link Access#home}. */
public interface Seats {
    Optional<OfAccount> ofAccount(AccountId account, @Nullable String slug);

    Optional<OfAccount> ofSession(String hash, Instant now, @Nullable String slug);

    Optional<Visitor> ofKey(String hash, @Nullable String slug);

    /**
     * An account and a team.
     *
     * @param team null when there is no such team
     * @param role the one that was given, which an owner does not need
     */
    record OfAccount(
            AccountId id,
            Account.Proofs proofs,
            @Nullable TeamId team,
            long revision,
            boolean suspended,
            @Nullable Role role) {}
}
