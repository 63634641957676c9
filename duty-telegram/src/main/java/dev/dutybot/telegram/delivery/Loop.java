package dev.dutybot.telegram.delivery;

import dev.dutybot.telegram.api.ApiFailure;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** A thread that repeats one step until it is closed. It is never interrupted, so the step in hand always ends. */
final class Loop implements AutoCloseable {
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(1);
    private static final Duration CLOSING = Duration.ofSeconds(10);

    private final Semaphore wakes = new Semaphore(0);
    private final Thread thread;
    private volatile boolean open = true;

    /** The step returns how long to wait before the next, unless woken. */
    Loop(String activity, Supplier<Duration> step) {
        Trouble trouble = new Trouble(activity);
        thread = Thread.ofPlatform().daemon().name(activity).unstarted(() -> {
            while (open) {
                try {
                    Duration wait = step.get();
                    trouble.over();
                    rest(wait);
                } catch (RuntimeException e) {
                    if (open) {
                        trouble.met(e);
                        rest(
                                e instanceof ApiFailure api && api.kind() == ApiFailure.Kind.TOO_MANY_REQUESTS
                                        ? api.retryAfter()
                                        : AFTER_FAILURE);
                    }
                }
            }
        });
    }

    void start() {
        thread.start();
    }

    void wake() {
        wakes.release();
    }

    boolean isOpen() {
        return open;
    }

    @Override
    public void close() {
        close(() -> {});
    }

    /** Keeps nudging a step that waits for something else, until the thread has ended. */
    void close(Runnable nudge) {
        open = false;
        wake();
        try {
            for (long waited = 0; thread.isAlive() && waited < CLOSING.toMillis(); waited += 20) {
                nudge.run();
                thread.join(20);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void rest(Duration wait) {
        try {
            if (wakes.tryAcquire(wait.toNanos(), TimeUnit.NANOSECONDS)) {
                wakes.drainPermits();
            }
        } catch (InterruptedException e) {
            open = false;
        }
    }
}
