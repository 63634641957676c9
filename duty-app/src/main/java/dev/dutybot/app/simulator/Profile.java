package dev.dutybot.app.simulator;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.jspecify.annotations.Nullable;

/** A Telegram user or bot. */
record Profile(
        long id,
        boolean bot,
        String name,
        @Nullable String username,
        @Nullable String language) {
    static final Profile ANONYMOUS_ADMIN = new Profile(1087968824, true, "Group", "GroupAnonymousBot", null);
    static final Profile CHANNEL = new Profile(136817688, true, "Channel", "Channel_Bot", null);

    ObjectNode json() {
        ObjectNode user = names().put("id", id).put("is_bot", bot);
        return language == null ? user : user.put("language_code", language);
    }

    ObjectNode names() {
        String[] parts = name.split(" ", 2);
        ObjectNode names = Json.object().put("first_name", parts[0]);
        if (parts.length > 1) {
            names.put("last_name", parts[1]);
        }
        return username == null ? names : names.put("username", username);
    }
}
