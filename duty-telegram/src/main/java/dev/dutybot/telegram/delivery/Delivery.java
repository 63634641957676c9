package dev.dutybot.telegram.delivery;

import dev.dutybot.core.messaging.Leadership;
import dev.dutybot.telegram.api.BotApi;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Talks to Telegram for as long as this instance leads. One leader does all the sending, so that several instances
 * keep within one bot's rates.
 */
public final class Delivery implements AutoCloseable {
    /** How soon a postponed letter or update is noticed when nothing else happens. */
    static final Duration IDLE = Duration.ofMillis(250);

    private static final System.Logger LOG = System.getLogger(Delivery.class.getName());
    private static final Duration BETWEEN_BIDS = Duration.ofSeconds(1);

    private final Leadership leadership;
    private final Supplier<Receiver> receiver;
    private final InboxWorker inbox;
    private final Sender sender;
    private final Worker sending = new Worker("Sending the outbox");
    private final Worker handling = new Worker("Handling updates");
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
            LOG.log(Level.INFO, "This instance leads the bot");
            // Closed in reverse: sending stops first, since another instance may be leading already.
            try (term;
                    Receiver unused = receiver.get();
                    Loop handles = handling.begin(inbox.forNewTerm());
                    Loop sends = sending.begin(sender.forNewTerm())) {
                while (loop.isOpen() && term.awaitWork(IDLE)) {
                    handles.wake();
                    sends.wake();
                }
            }
            if (loop.isOpen()) {
                LOG.log(Level.WARNING, "This instance lost its database connection, and with it the lead");
            }
        });
        return BETWEEN_BIDS;
    }

    /** Finishes the work in hand. What is still queued waits for the next leader. */
    @Override
    public void close() {
        loop.close();
        sending.lanes.close();
        handling.lanes.close();
    }

    /** Its jobs outlive a term, so that a send is still recorded when the database comes back. */
    private static final class Worker {
        private final String activity;
        private final Lanes lanes;
        private volatile @Nullable Loop current;

        Worker(String activity) {
            this.activity = activity;
            lanes = new Lanes(activity, () -> Optional.ofNullable(current).ifPresent(Loop::wake));
        }

        Loop begin(Function<Lanes, Duration> dispatch) {
            Loop loop = new Loop(activity, () -> dispatch.apply(lanes));
            current = loop;
            loop.start();
            return loop;
        }
    }
}
