package dev.dutybot.telegram.delivery;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/**
 * Keeps sending inside Telegram's rates: one a second in a chat after a burst of three, 20 a minute in a group and
 * 30 a second overall. Each period is a little longer than Telegram's, since calls do not arrive as they left.
 */
final class Pacer {
    private static final Duration SECOND = Duration.ofMillis(1040);
    static final Duration MINUTE = Duration.ofSeconds(61);
    private static final int OVERALL = 30;

    private final Map<Long, Chat> chats = new HashMap<>();
    private final Window overall = new Window(OVERALL, SECOND);

    // Bulk letters are spread over the second, so that a reply never finds it used up in one go.
    private final Bucket bulk = new Bucket(4, SECOND.dividedBy(OVERALL), Instant.EPOCH);

    private final Instant start;

    /** The leader before this one may have used up every burst a moment ago. */
    Pacer(Instant start) {
        this.start = start;
    }

    synchronized Instant freeAt(long chat) {
        Chat rates = chats.get(chat);
        if (rates == null) {
            return start.plus(SECOND);
        }
        return chat < 0 ? later(rates.second.freeAt(), rates.minute.freeAt()) : rates.second.freeAt();
    }

    synchronized Instant freeOverallAt(boolean isBulk) {
        return isBulk ? later(overall.freeAt(), bulk.freeAt()) : overall.freeAt();
    }

    /** Counts a call once it has ended, so that one which was slow to arrive does not crowd the next. */
    synchronized void countIn(long chat, Instant now) {
        if (chats.size() > 4 * OVERALL * MINUTE.toSeconds()) {
            chats.values().removeIf(rates -> rates.minute.isIdleAt(now));
        }
        Chat rates = chats.computeIfAbsent(
                chat,
                id -> new Chat(new Bucket(3, SECOND, start.plus(SECOND.multipliedBy(3))), new Window(20, MINUTE)));
        rates.second.count(now);
        rates.minute.count(now);
    }

    synchronized void countOverall(boolean isBulk, Instant now) {
        overall.count(now);
        if (isBulk) {
            bulk.count(now);
        }
    }

    /** Takes back what was counted then, for a letter that needed no call. */
    synchronized void refundOverall(boolean isBulk, Instant counted) {
        overall.sent.removeLastOccurrence(counted);
        if (isBulk) {
            bulk.fullAt = bulk.fullAt.minus(bulk.period);
        }
    }

    private static Instant later(Instant a, Instant b) {
        return a.isAfter(b) ? a : b;
    }

    private record Chat(Bucket second, Window minute) {}

    private static final class Bucket {
        private final int burst;
        private final Duration period;
        private Instant fullAt;

        Bucket(int burst, Duration period, Instant fullAt) {
            this.fullAt = fullAt;
            this.burst = burst;
            this.period = period;
        }

        Instant freeAt() {
            return fullAt.minus(period.multipliedBy(burst - 1L));
        }

        void count(Instant now) {
            fullAt = later(fullAt, now).plus(period);
        }
    }

    private static final class Window {
        private final Deque<Instant> sent = new ArrayDeque<>();
        private final int most;
        private final Duration length;

        Window(int most, Duration length) {
            this.most = most;
            this.length = length;
        }

        Instant freeAt() {
            return sent.size() < most ? Instant.EPOCH : sent.getFirst().plus(length);
        }

        boolean isIdleAt(Instant now) {
            return sent.getLast().plus(length).isBefore(now);
        }

        void count(Instant now) {
            if (sent.size() == most) {
                sent.removeFirst();
            }
            sent.addLast(now);
        }
    }
}
