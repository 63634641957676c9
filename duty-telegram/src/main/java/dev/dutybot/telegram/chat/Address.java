package dev.dutybot.telegram.chat;

import dev.dutybot.core.team.AccountId;
import org.jspecify.annotations.Nullable;

/** A chat, and in a forum its topic; null stands for General. */
public record Address(long chat, @Nullable Integer topic) {

    /** A private chat has the id of its user. */
    public static Address of(AccountId account) {
        return new Address(account.value(), null);
    }
}
