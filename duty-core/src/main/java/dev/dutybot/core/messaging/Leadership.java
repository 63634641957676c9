package dev.dutybot.core.messaging;

import java.time.Duration;
import java.util.Optional;

/** The port by which one of several instances is chosen to talk to Telegram. */
public interface Leadership {

    /** Empty while another instance leads. */
    Optional<Term> tryToLead();

    /** Lasts until it is closed, or its process or connection dies. */
    interface Term extends AutoCloseable {

        /** Waits until something is added to the inbox or the outbox, or the time is up. False when the term is over. */
        boolean awaitWork(Duration atMost);

        @Override
        void close();
    }
}
