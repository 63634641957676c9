package dev.dutybot.telegram.chat;

/** A part of the bot. Help and the command menus follow from the commands that it adds. */
public interface Feature {
    void addTo(Routes routes);

    /** Runs as the bot starts, once every feature has added its routes. */
    default void start(Routes routes) {}
}
