package dev.dutybot.core;

import java.util.function.Supplier;

/** The port to all-or-nothing work. Every store joins the transaction of the calling thread. */
public interface Transactions {

    /** Commits when the work returns. When it throws, its changes alone are rolled back, also inside another. */
    <T> T call(Supplier<T> work);

    default void run(Runnable work) {
        call(() -> {
            work.run();
            return true;
        });
    }
}
