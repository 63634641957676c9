package dev.dutybot.core.messaging;

/** The port from the webhook's route to the bot. */
public interface UpdateSink {
    /** Returns true once the update is stored, and false for a text that is no update. Throws {@link StorageAway}. */
    boolean receive(String json);
}
