package dev.dutybot.core.team;

import java.util.Set;

/** A Telegram user's numeric id: the only thing by which an account is known. */
public record AccountId(long value) {
    private static final Set<Long> SHARED = Set.of(777_000L, 136_817_688L, 1_087_968_824L);

    /** Telegram puts these ids on forwarded channel posts and on messages from channels and anonymous admins. */
    public boolean isShared() {
        return SHARED.contains(value);
    }
}
