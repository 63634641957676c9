package dev.dutybot.telegram.delivery;

import dev.dutybot.core.StorageAway;
import dev.dutybot.core.Transactions;
import dev.dutybot.core.messaging.BotMeters;
import dev.dutybot.core.messaging.DeliveryErrors;
import dev.dutybot.core.messaging.Outbox;
import dev.dutybot.telegram.api.ApiFailure;
import java.lang.System.Logger.Level;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

/** Sends the outbox: in order within a chat, replies before notices, inside the rates, and again after a failure. */
public final class Sender {
    private static final System.Logger LOG = System.getLogger(Sender.class.getName());
    private static final int MOST_IN_FLIGHT = 100;
    private static final int BATCH = 8;
    /** Longer than a call may take: a leader that has lost its lock may be alive, and about to record its send. */
    private static final Duration LATE_RECORD = Duration.ofSeconds(20);

    private static final Duration GIVE_UP = Duration.ofDays(2);
    private static final Duration LONGEST_BACK_OFF = Duration.ofMinutes(1);

    private final Trouble trouble = new Trouble("Sending to Telegram");
    private final Outbox outbox;
    private final Function<String, Courier> couriers;
    private final ChatFates fates;
    private final DeliveryErrors errors;
    private final Transactions transactions;
    private final BotMeters meters;
    private final Clock clock;

    public Sender(
            Outbox outbox,
            Function<String, Courier> couriers,
            ChatFates fates,
            DeliveryErrors errors,
            Transactions transactions,
            BotMeters meters,
            Clock clock) {
        this.outbox = outbox;
        this.couriers = couriers;
        this.fates = fates;
        this.errors = errors;
        this.transactions = transactions;
        this.meters = meters;
        this.clock = clock;
    }

    /** The step of one term of leading: it starts what is due, and returns how long it is until there may be more. */
    Function<Lanes, Duration> forNewTerm() {
        Instant start = clock.instant();
        Pacer pacer = new Pacer(start);
        AtomicBoolean recalled = new AtomicBoolean();
        return lanes -> {
            if (!recalled.get()) {
                outbox.groupCalls(start.minus(Pacer.MINUTE), start).forEach(it -> pacer.countIn(it.chat(), it.at()));
                recalled.set(true);
            }
            return dispatch(lanes, pacer);
        };
    }

    private Duration dispatch(Lanes lanes, Pacer pacer) {
        Set<Object> busy = lanes.busy();
        int limit = busy.size() + BATCH;
        List<Outbox.Queued> due = outbox.due(clock.instant(), limit);
        Duration wait = Delivery.IDLE;
        boolean progressed = false;
        for (Outbox.Queued queued : due) {
            Long chat = queued.letter().chat();
            Object lane = chat == null ? "letter " + queued.id() : chat;
            if (busy.size() >= MOST_IN_FLIGHT || busy.contains(lane)) {
                continue;
            }
            if (queued.claimed()) {
                outbox.postpone(queued.id(), clock.instant().plus(LATE_RECORD), false);
                progressed = true;
                continue;
            }
            if (chat != null) {
                Instant now = clock.instant();
                if (pacer.freeAt(chat).isAfter(now)) {
                    outbox.postpone(queued.id(), pacer.freeAt(chat), false);
                    progressed = true;
                    continue;
                }
                Duration overall = Duration.between(
                        now, pacer.freeOverallAt(queued.letter().bulk()));
                if (overall.isPositive()) {
                    wait = overall.compareTo(wait) < 0 ? overall : wait;
                    continue;
                }
            }
            if (!outbox.claim(queued.id(), clock.instant())) {
                continue;
            }
            Instant begun = clock.instant();
            if (chat != null) {
                pacer.countOverall(queued.letter().bulk(), begun);
            }
            busy.add(lane);
            progressed = true;
            lanes.start(lane, () -> carry(queued, begun, pacer, lanes));
        }
        return progressed && due.size() == limit ? Duration.ZERO : wait;
    }

    private void carry(Outbox.Queued queued, Instant begun, Pacer pacer, Lanes lanes) {
        Long chat = queued.letter().chat();
        Optional<Runnable> outcome = send(queued);
        Instant ended = clock.instant();
        if (chat != null && outcome.isEmpty()) {
            pacer.refundOverall(queued.letter().bulk(), begun);
        } else if (chat != null) {
            pacer.countIn(chat, ended);
        }
        lanes.insist(() -> transactions.run(() -> {
            outcome.orElse(() -> outbox.remove(queued.id())).run();
            if (outcome.isPresent() && chat != null && chat < 0) {
                outbox.noteGroupCall(chat, ended);
            }
        }));
    }

    /** Returns the write that records what came of it, unless the letter needed no call. */
    private Optional<Runnable> send(Outbox.Queued queued) {
        Courier.Receipt receipt;
        try {
            receipt = couriers.apply(queued.letter().kind()).deliver(queued.letter());
            if (receipt.equals(Courier.Receipt.NO_CALL)) {
                return Optional.empty();
            }
            trouble.over();
            if (!queued.letter().bulk() && queued.letter().chat() != null) {
                meters.replied(Duration.between(queued.queuedAt(), clock.instant()));
            }
        } catch (ApiFailure e) {
            return Optional.of(() -> refused(queued, e));
        } catch (StorageAway e) {
            return Optional.of(() -> release(queued));
        } catch (RuntimeException e) {
            return Optional.of(() -> retry(queued, e));
        }
        return Optional.of(() -> {
            if (receipt.store()) {
                outbox.remove(queued.id());
            } else {
                release(queued);
            }
        });
    }

    private void release(Outbox.Queued queued) {
        outbox.postpone(queued.id(), Instant.EPOCH, false);
    }

    private void refused(Outbox.Queued queued, ApiFailure failure) {
        Long chat = queued.letter().chat();
        switch (failure.kind()) {
            case TOO_MANY_REQUESTS ->
                outbox.postpone(queued.id(), clock.instant().plus(failure.retryAfter()), false);
            case TRANSIENT, UNAUTHORIZED, CONFLICT -> retry(queued, failure);
            case MIGRATED -> {
                if (chat == null || chat == failure.newChat()) {
                    drop(queued, failure);
                } else {
                    fates.migrated(chat, failure.newChat());
                }
            }
            case UNREACHABLE -> {
                giveUp(queued, failure);
                if (chat != null) {
                    fates.unreachable(chat);
                }
            }
            default -> drop(queued, failure);
        }
    }

    private void retry(Outbox.Queued queued, RuntimeException failure) {
        trouble.met(failure);
        Instant now = clock.instant();
        // A letter to no chat, such as a subscription's cancellation, does not go stale.
        if (queued.letter().chat() != null
                && queued.attempts() > 10
                && queued.queuedAt().plus(GIVE_UP).isBefore(now)) {
            drop(queued, failure);
            return;
        }
        long seconds = Math.min(LONGEST_BACK_OFF.toSeconds(), 1L << Math.min(queued.attempts(), 10));
        outbox.postpone(queued.id(), now.plusSeconds(seconds), true);
    }

    private void drop(Outbox.Queued queued, RuntimeException failure) {
        LOG.log(
                Level.WARNING,
                "Gave up on " + queued.letter().kind() + " for chat "
                        + queued.letter().chat() + ": " + failure.getMessage());
        giveUp(queued, failure);
    }

    /** The note comes first, since it locks the chat's teams, and deleting a team goes on to its letters. */
    private void giveUp(Outbox.Queued queued, RuntimeException failure) {
        Long chat = queued.letter().chat();
        if (chat != null) {
            // Only Telegram's own words are known to be fit to show.
            String cause =
                    failure instanceof ApiFailure ? String.valueOf(failure.getMessage()) : "Duty failed. See its log.";
            errors.note(chat, cause, clock.instant());
        }
        outbox.remove(queued.id());
    }
}
