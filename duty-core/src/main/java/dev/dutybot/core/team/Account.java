package dev.dutybot.core.team;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Telegram user.
 *
 * @param language that of their Telegram app, when Duty speaks it
 * @param phone how to reach them, as they gave it
 * @param chosenTeam the one that they last switched to
 */
public record Account(
        AccountId id,
        String name,
        @Nullable String username,
        @Nullable Language language,
        @Nullable String phone,
        Proofs proofs,
        Preferences preferences,
        @Nullable TeamId chosenTeam) {

    /**
     * What may make an account an owner, besides its id.
     *
     * @param usernames the owners' usernames that it was the first to be seen with
     * @param phone the digits of a contact that it shared about itself
     * @param ownerLink whether it used the one-time owner link
     */
    public record Proofs(Set<String> usernames, @Nullable String phone, boolean ownerLink) {}
}
