package dev.dutybot.core.messaging;

import java.util.Optional;

/** The port to what Telegram was last told to show as a chat's commands. Chat 0 stands for the general menus. */
public interface CommandMenus {
    Optional<String> fingerprint(long bot, long chat);

    void save(long bot, long chat, String fingerprint);
}
