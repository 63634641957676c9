package dev.dutybot.app.simulator;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How fast a bot may send and edit. A refused call costs nothing. */
final class RateLimits {
    private static final Duration SECOND = Duration.ofSeconds(1);
    private static final int CHAT_BURST = 3;

    /** A token bucket for each chat, kept as the instant at which it is full again. */
    private final Map<Long, Instant> fullAt = new HashMap<>();

    private final Map<Long, Window> groups = new HashMap<>();
    private final Window overall = new Window(30, SECOND);
    private Instant latest = Instant.MIN;
    private boolean enforced = true;

    void enforce(boolean on) {
        enforced = on;
    }

    void spend(ChatState chat, Instant now) {
        if (!enforced) {
            return;
        }
        // A clock set far back would otherwise silence the bot until it caught up.
        if (now.plus(SECOND).isBefore(latest)) {
            fullAt.clear();
            groups.clear();
            overall.calls.clear();
        }
        latest = now;
        List<Window> windows = chat.isPrivate()
                ? List.of(overall)
                : List.of(overall, groups.computeIfAbsent(chat.id, id -> new Window(20, Duration.ofMinutes(1))));
        Instant full = later(now, fullAt.getOrDefault(chat.id, now));
        Instant allowed =
                windows.stream().map(Window::opensAt).reduce(full.minusSeconds(CHAT_BURST - 1), RateLimits::later);
        if (allowed.isAfter(now)) {
            throw ApiError.tooManyRequests(
                    Duration.between(now, allowed).minusNanos(1).toSeconds() + 1);
        }
        fullAt.put(chat.id, full.plus(SECOND));
        windows.forEach(window -> window.add(now));
    }

    private static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }

    /** At most so many calls in any span of this length. */
    private static final class Window {
        private final int limit;
        private final Duration span;
        private final Deque<Instant> calls = new ArrayDeque<>();

        Window(int limit, Duration span) {
            this.limit = limit;
            this.span = span;
        }

        Instant opensAt() {
            return calls.size() < limit ? Instant.MIN : calls.getFirst().plus(span);
        }

        void add(Instant now) {
            calls.add(now);
            if (calls.size() > limit) {
                calls.removeFirst();
            }
        }
    }
}
