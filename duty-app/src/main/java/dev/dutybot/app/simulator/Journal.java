package dev.dutybot.app.simulator;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Entries in the order that they happened. Each stays until it is taken. */
public final class Journal<T> {
    private final Deque<T> entries = new ArrayDeque<>();

    Journal() {}

    synchronized void add(T entry) {
        entries.add(entry);
        notifyAll();
    }

    /** The entries not yet taken, which stay in place. */
    public synchronized List<T> peek() {
        return List.copyOf(entries);
    }

    /** Takes all that is there now. */
    public synchronized List<T> drain() {
        List<T> taken = peek();
        entries.clear();
        return taken;
    }

    /** Takes the oldest entry, waiting for one in real time. */
    public Optional<T> take(Duration patience) {
        return take(entry -> true, patience);
    }

    /** Takes the oldest entry that matches and leaves the others. An interrupt ends the wait. */
    public synchronized Optional<T> take(Predicate<? super T> wanted, Duration patience) {
        Deadline deadline = Deadline.after(patience);
        do {
            for (Iterator<T> rest = entries.iterator(); rest.hasNext(); ) {
                T entry = rest.next();
                if (wanted.test(entry)) {
                    rest.remove();
                    return Optional.of(entry);
                }
            }
        } while (deadline.waitOn(this));
        return Optional.empty();
    }
}
