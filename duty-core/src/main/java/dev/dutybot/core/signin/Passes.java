package dev.dutybot.core.signin;

import dev.dutybot.core.team.AccountId;
import java.time.Instant;
import java.util.Optional;

/** The port to the stored tokens of browser sign-in. One that has expired is never found. */
public interface Passes {
    enum Kind {
        LINK,
        SESSION,
        /** Remembers a callback of the Login Widget, so that it works once. */
        USED_CALLBACK
    }

    /** Returns false when the hash is taken. */
    boolean add(Kind kind, String hash, AccountId account, Instant expiresAt);

    Optional<AccountId> find(Kind kind, String hash, Instant now);

    /** Deletes it. Of two who try at once, one gets it. */
    Optional<AccountId> take(Kind kind, String hash, Instant now);

    void deleteAll(Kind kind, AccountId account);

    void deleteExpired(Instant now);
}
