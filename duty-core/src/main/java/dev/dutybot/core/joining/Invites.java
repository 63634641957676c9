package dev.dutybot.core.joining;

import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The port to stored invites. A person has at most one, and it goes whenever their account is set or cleared. */
public interface Invites {
    /** Takes the place of the person's earlier invite. */
    void save(String tokenHash, Invite invite);

    Optional<Invite> find(String tokenHash);

    Optional<Invite> of(TeamId team, PersonId person);

    /** False when there was none. */
    boolean delete(TeamId team, PersonId person);

    /** The issuer is null when it was not an account. One that an API key made goes when the key does. */
    record Invite(
            TeamId team,
            PersonId person,
            @Nullable AccountId issuer,
            @Nullable Long key,
            Instant expiresAt) {}
}
