package dev.dutybot.telegram.chat;

/** A file that an admin sent, fetched before the update's transaction began. */
public sealed interface Upload {
    // The bytes are handed on once and never compared.
    @SuppressWarnings("ArrayRecordComponent")
    record Fetched(byte[] bytes) implements Upload {}

    /** Why there are no bytes. */
    enum Missing implements Upload {
        NONE,
        TOO_BIG,
        FAILED
    }
}
