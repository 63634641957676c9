package dev.dutybot.telegram.delivery;

import dev.dutybot.core.StorageAway;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Runs jobs side by side, but one at a time in each lane. One thread starts them. */
final class Lanes implements AutoCloseable {
    /** Longer than a call to Telegram may take. */
    private static final Duration CLOSING = Duration.ofSeconds(20);

    private final Set<Object> busy = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads =
            Executors.newThreadPerTaskExecutor(Thread.ofVirtual().factory());
    private final Trouble trouble;
    private final Runnable onFinish;

    Lanes(String activity, Runnable onFinish) {
        this.trouble = new Trouble(activity);
        this.onFinish = onFinish;
    }

    /** Take this before reading the queue: a job that ends during the read is then not started a second time. */
    Set<Object> busy() {
        return new HashSet<>(busy);
    }

    void start(Object lane, Runnable job) {
        busy.add(lane);
        threads.execute(() -> {
            try {
                job.run();
                trouble.over();
            } catch (RuntimeException e) {
                trouble.met(e);
                pause();
            } finally {
                busy.remove(lane);
                onFinish.run();
            }
        });
    }

    /** Repeats a write while the database is away: forgetting that a message went out would send it again. */
    void insist(Runnable write) {
        while (true) {
            try {
                write.run();
                return;
            } catch (StorageAway e) {
                if (Thread.currentThread().isInterrupted()) {
                    throw e;
                }
                pause();
            }
        }
    }

    @Override
    public void close() {
        threads.shutdown();
        try {
            if (!threads.awaitTermination(CLOSING.toMillis(), TimeUnit.MILLISECONDS)) {
                threads.shutdownNow();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void pause() {
        try {
            Thread.sleep(500);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
