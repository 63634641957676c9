package dev.dutybot.app.simulator;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** A moment in real time, whatever the simulator's clock says. */
record Deadline(long nanoTime) {
    static Deadline after(Duration duration) {
        return new Deadline(System.nanoTime() + duration.toNanos());
    }

    /** Waits on a monitor that the caller holds. False means that time was up, or that the thread is interrupted. */
    boolean waitOn(Object monitor) {
        long left = nanoTime - System.nanoTime();
        try {
            TimeUnit.NANOSECONDS.timedWait(monitor, left);
            return left > 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
