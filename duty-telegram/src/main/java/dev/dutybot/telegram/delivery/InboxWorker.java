package dev.dutybot.telegram.delivery;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dutybot.core.StorageAway;
import dev.dutybot.core.Transactions;
import dev.dutybot.core.importing.ScheduleFiles;
import dev.dutybot.core.messaging.BotMeters;
import dev.dutybot.core.messaging.Inbox;
import dev.dutybot.telegram.api.ApiFailure;
import dev.dutybot.telegram.api.BotApi;
import dev.dutybot.telegram.api.Call;
import dev.dutybot.telegram.chat.Incoming;
import dev.dutybot.telegram.chat.Router;
import dev.dutybot.telegram.chat.Upload;
import java.lang.System.Logger.Level;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

/** Handles stored updates: in order within a chat, and each in one transaction with its replies. */
public final class InboxWorker {
    private static final System.Logger LOG = System.getLogger(InboxWorker.class.getName());
    private static final List<Duration> RETRIES =
            List.of(Duration.ofSeconds(1), Duration.ofSeconds(3), Duration.ofSeconds(10));
    private static final int MOST_CHATS = 32;
    /** Lanes beyond the others, which only urgent updates may take. */
    private static final int KEPT_FOR_URGENT = 16;

    private static final Duration PAYMENT_RETRY = Duration.ofMinutes(1);

    // Downloads may take long and hold no connection; handling is short and holds one.
    private final Semaphore handling = new Semaphore(4, true);
    private final BotApi api;
    private final Inbox inbox;
    private final Router router;
    private final Transactions transactions;
    private final BotMeters meters;
    private final Clock clock;

    public InboxWorker(
            BotApi api, Inbox inbox, Router router, Transactions transactions, BotMeters meters, Clock clock) {
        this.api = api;
        this.inbox = inbox;
        this.router = router;
        this.transactions = transactions;
        this.meters = meters;
        this.clock = clock;
    }

    /** The step of one term of leading. What was waiting may have killed the last leader, so that counts as a failure. */
    Function<Lanes, Duration> forNewTerm() {
        AtomicBoolean counted = new AtomicBoolean();
        return lanes -> {
            String botName = api.username();
            if (!counted.get()) {
                inbox.countAttempts(api.botId());
                counted.set(true);
            }
            return dispatch(lanes, botName);
        };
    }

    private Duration dispatch(Lanes lanes, String botName) {
        Set<Object> busy = lanes.busy();
        for (Inbox.Waiting waiting : inbox.due(api.botId(), clock.instant(), MOST_CHATS)) {
            Inbox.Update update = waiting.update();
            Object lane = update.chat() == Inbox.NO_CHAT ? "update " + waiting.id() : update.chat();
            if (busy.size() < MOST_CHATS + (update.urgent() ? KEPT_FOR_URGENT : 0) && busy.add(lane)) {
                lanes.start(lane, () -> handle(waiting, botName));
            }
        }
        return Delivery.IDLE;
    }

    private void handle(Inbox.Waiting waiting, String botName) {
        Incoming incoming = new Incoming(Call.parse(waiting.update().payload()));
        if (waiting.attempts() > RETRIES.size() && !incoming.isPayment()) {
            failed(waiting, incoming, new IllegalStateException("The process ended while it was being handled"));
            return;
        }
        try {
            if (incoming.isCheckout()) {
                answerCheckout(incoming);
                inbox.take(waiting.id());
                return;
            }
            Upload upload = fetch(incoming, waiting.attempts() == RETRIES.size());
            handling.acquireUninterruptibly();
            try {
                router.meet(incoming);
                transactions.run(() -> {
                    if (inbox.take(waiting.id())) {
                        router.route(incoming, upload, botName);
                    }
                });
            } finally {
                handling.release();
            }
            meters.handled(Duration.between(waiting.receivedAt(), clock.instant()));
        } catch (StorageAway e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            failed(waiting, incoming, e);
        }
    }

    /** It waits neither for other updates nor in the outbox: the answer is of use for 10 seconds only. */
    private void answerCheckout(Incoming incoming) {
        try {
            api.call(router.answerCheckout(incoming));
        } catch (ApiFailure e) {
            if (!e.isFinal()) {
                throw e;
            }
            LOG.log(Level.WARNING, "The answer to a checkout was not taken: " + e.getMessage());
        }
    }

    private void failed(Inbox.Waiting waiting, Incoming incoming, Throwable failure) {
        if (waiting.attempts() < RETRIES.size()) {
            inbox.retryAt(waiting.id(), clock.instant().plus(RETRIES.get(waiting.attempts())));
            return;
        }
        if (incoming.isPayment()) {
            if (waiting.attempts() == RETRIES.size()) {
                LOG.log(
                        Level.ERROR,
                        "The payment in update " + waiting.update().updateId() + " keeps failing and will be retried",
                        failure);
            }
            inbox.retryAt(waiting.id(), clock.instant().plus(PAYMENT_RETRY));
            return;
        }
        LOG.log(Level.ERROR, "Update " + waiting.update().updateId() + " kept failing and was set aside", failure);
        transactions.run(() -> {
            inbox.setAside(waiting.id());
            apologise(incoming);
        });
    }

    private void apologise(Incoming incoming) {
        try {
            transactions.run(() -> router.apologise(incoming));
        } catch (StorageAway e) {
            throw e;
        } catch (RuntimeException e) {
            LOG.log(Level.WARNING, "Its sender could not be told", e);
        }
    }

    private Upload fetch(Incoming incoming, boolean lastTry) {
        if (!router.wantsFile(incoming)) {
            return Upload.Missing.NONE;
        }
        JsonNode document = incoming.body().path("document");
        if (document.path("file_size").asLong() > ScheduleFiles.MAX_BYTES) {
            return Upload.Missing.TOO_BIG;
        }
        try {
            return new Upload.Fetched(api.download(document.path("file_id").asText(), ScheduleFiles.MAX_BYTES));
        } catch (ApiFailure e) {
            if (e.kind() == ApiFailure.Kind.FILE_TOO_BIG) {
                return Upload.Missing.TOO_BIG;
            }
            if (!lastTry) {
                throw e;
            }
            LOG.log(Level.WARNING, "A file could not be downloaded from Telegram: " + e.getMessage());
            return Upload.Missing.FAILED;
        }
    }
}
