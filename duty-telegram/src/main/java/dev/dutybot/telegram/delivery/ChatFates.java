package dev.dutybot.telegram.delivery;

/** Hears what became of a chat when a letter to it fails. Both run in a transaction. */
public interface ChatFates {
    /** Also moves the chat's waiting letters to the new id. */
    void migrated(long from, long to);

    void unreachable(long chat);
}
