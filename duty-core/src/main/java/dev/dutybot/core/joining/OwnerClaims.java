package dev.dutybot.core.joining;

import dev.dutybot.core.team.AccountId;
import org.jspecify.annotations.Nullable;

/** The port to the installation's one owner link. Each call is atomic. */
public interface OwnerClaims {
    /** Replaces the link, or withdraws it when null. False, and nothing changes, once a link has been used. */
    boolean offer(@Nullable String tokenHash);

    /** True for one caller at most, ever. */
    boolean claim(String tokenHash, AccountId account);
}
