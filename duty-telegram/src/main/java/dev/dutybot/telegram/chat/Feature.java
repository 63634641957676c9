package dev.dutybot.telegram.chat;

/** A part of the bot. Help and the command menus follow from the commands that it adds. */
public interface Feature {
    void addTo(Routes routes);
}
