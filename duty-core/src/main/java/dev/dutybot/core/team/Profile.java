package dev.dutybot.core.team;

import dev.dutybot.core.schedule.Names;
import org.jspecify.annotations.Nullable;

/** What Telegram says about a user at one moment. */
public record Profile(
        AccountId id,
        String name,
        @Nullable String username,
        @Nullable Language language) {
    public Profile {
        name = Names.tidy(name).isEmpty() ? String.valueOf(id.value()) : Names.tidy(name);
        username = username == null ? null : Owners.username(username);
    }
}
