package dev.dutybot.core.outgoing;

import dev.dutybot.core.Transactions;
import dev.dutybot.core.team.Team;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Queues notices, and sends each until it is taken or has grown too old. */
public final class Dispatch {
    private static final Duration FIRST_WAIT = Duration.ofSeconds(10);
    private static final Duration LONGEST_WAIT = Duration.ofHours(1);
    private static final Duration LIFE = Duration.ofDays(2);

    private final Transactions transactions;
    private final NoticeQueue queue;
    private final Carrier carrier;
    private final Clock clock;

    public Dispatch(Transactions transactions, NoticeQueue queue, Carrier carrier, Clock clock) {
        this.transactions = transactions;
        this.queue = queue;
        this.carrier = carrier;
        this.clock = clock;
    }

    void announce(Team team, List<Destination> destinations, Instant now, Event event) {
        String id = UUID.randomUUID().toString();
        for (Destination to : destinations) {
            queue.add(team.id(), to.id(), id, carrier.write(to.format(), id, team, now, event), now);
        }
    }

    void hurry(Destination destination) {
        queue.hurry(destination.id());
    }

    /** Must be called outside any transaction, since it waits for the network. Returns when to try again. */
    public Optional<Instant> attempt(long id) {
        return queue.find(id).flatMap(notice -> {
            Optional<String> failure = carrier.send(notice, clock.instant());
            return transactions.call(() -> settle(notice, failure, clock.instant()));
        });
    }

    private Optional<Instant> settle(NoticeQueue.Waiting notice, Optional<String> failure, Instant now) {
        failure.ifPresentOrElse(
                cause -> queue.failed(notice, new Destination.Failure(now, cause)), () -> queue.delivered(notice, now));
        if (failure.isEmpty() || now.isAfter(notice.queuedAt().plus(LIFE))) {
            queue.remove(notice);
            return Optional.empty();
        }
        Duration wait = FIRST_WAIT.multipliedBy(1L << Math.min(notice.attempts(), 20));
        return Optional.of(now.plus(wait.compareTo(LONGEST_WAIT) < 0 ? wait : LONGEST_WAIT));
    }
}
