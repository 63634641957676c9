package dev.dutybot.telegram.delivery;

import dev.dutybot.core.messaging.Leadership;
import dev.dutybot.telegram.api.BotApi;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Talks to Telegram for as long as this instance leads. One leader does all the sending, so that several instances
 * keep within one bot's rates.
 */
public final class Delivery implements AutoCloseable {
    /** How soon a postponed letter or update is noticed when nothing else happens. */
    static final Duration IDLE = Duration.ofMillis(250);

    private static final Duration BETWEEN_BIDS = Duration.ofSeconds(1);

    private final Leadership leadership;
    private final Supplier<Receiver> receiver;
    private final InboxWorker inbox;
    private final Sender sender;
    private final Loop loop = new Loop("Leading the bot", this::lead);

    /** How updates get into the inbox while this instance leads. */
    public interface Receiver extends AutoCloseable {
        @Override
        void close();
    }

    public Delivery(Leadership leadership, Supplier<Receiver> receiver, InboxWorker inbox, Sender sender) {
        this.leadership = leadership;
        this.receiver = receiver;
        this.inbox = inbox;
        this.sender = sender;
        loop.start();
    }

    public static Supplier<Receiver> polling(BotApi api, Arrivals arrivals) {
        return () -> new Poller(api, arrivals)::close;
    }

    private Duration lead() {
        leadership.tryToLead().ifPresent(term -> {
            try (term;
                    Worker sending = new Worker("Sending the outbox", sender.forNewTerm());
                    Worker handling = new Worker("Handling updates", inbox::dispatch);
                    Receiver unused = receiver.get()) {
                while (loop.isOpen() && term.awaitWork(IDLE)) {
                    handling.wake();
                    sending.wake();
                }
            }
        });
        return BETWEEN_BIDS;
    }

    /** Finishes the work in hand. What is still queued waits for the next leader. */
    @Override
    public void close() {
        loop.close();
    }

    private static final class Worker implements AutoCloseable {
        private final Loop loop;
        private final Lanes lanes;

        Worker(String activity, Function<Lanes, Duration> dispatch) {
            Lanes jobs = new Lanes(activity, this::wake);
            lanes = jobs;
            loop = new Loop(activity, () -> dispatch.apply(jobs));
            loop.start();
        }

        void wake() {
            loop.wake();
        }

        @Override
        public void close() {
            loop.close();
            lanes.close();
        }
    }
}
