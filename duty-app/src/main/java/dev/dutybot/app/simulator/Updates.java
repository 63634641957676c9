package dev.dutybot.app.simulator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The updates that wait for the bot. Each stays until an offset or a webhook's 2xx confirms it, or it expires. */
public final class Updates {
    private static final Duration RETENTION = Duration.ofHours(24);
    private static final int MAX_BATCH = 100;
    private static final int MAX_WAIT_SECONDS = 50;

    /** Telegram ignores an offset that lies further than this beyond its next id. */
    private static final int OFFSET_SLACK = 10;

    private static final class Waiting {
        final JsonNode json;
        final Instant expiry;

        /** A repeat has an old id, and must be handed out before an offset may confirm it. */
        boolean owed;

        Waiting(JsonNode json, Instant now) {
            this.json = json;
            this.expiry = now.plus(
                    json.has("callback_query") || json.has("pre_checkout_query")
                            ? CallbackQueries.LIFETIME
                            : RETENTION);
        }
    }

    private final Clock clock;
    private final Deque<Waiting> queue = new ArrayDeque<>();
    private List<String> allowed = List.of();
    private @Nullable JsonNode last;
    private long nextId = 700_000_001;
    private long currentPoll;
    private boolean webhookActive;

    Updates(Clock clock) {
        this.clock = clock;
    }

    public synchronized int unconfirmed() {
        expire();
        return queue.size();
    }

    /** Waits in real time until the bot has confirmed every update, and says whether it has. */
    public synchronized boolean awaitConfirmed(Duration patience) {
        Deadline deadline = Deadline.after(patience);
        while (unconfirmed() > 0) {
            if (!deadline.waitOn(this)) {
                return false;
            }
        }
        return true;
    }

    /** The JSON of the newest update. */
    public synchronized String last() {
        if (last == null) {
            throw new IllegalStateException("There has been no update yet.");
        }
        return last.toString();
    }

    /** Delivers the newest update again, under the same id. */
    public synchronized void repeatLast() {
        sendRaw(last());
    }

    /** Delivers any JSON object as an update. It gets the next {@code update_id} unless it has one. */
    public synchronized void sendRaw(String json) {
        if (!(Json.parse(json).orElse(null) instanceof ObjectNode update)) {
            throw new IllegalArgumentException("An update is a JSON object, not " + json);
        }
        long id = update.path("update_id").asLong(nextId);
        enqueue(update.put("update_id", id)).owed = id < nextId;
        nextId = Math.max(nextId, id + 1);
    }

    /** Numbers updates from this id on, as Telegram does after a quiet week. It may be lower than the last. */
    public synchronized void renumberFrom(int id) {
        nextId = id;
    }

    synchronized void add(String type, ObjectNode content) {
        if (allowed.isEmpty() || allowed.contains(type)) {
            enqueue(Json.object().put("update_id", nextId++).set(type, content));
        }
    }

    synchronized JsonNode getUpdates(Parameters call) {
        if (webhookActive) {
            throw ApiError.conflict(
                    "can't use getUpdates method while webhook is active; use deleteWebhook to delete the webhook first");
        }
        restrictTypes(call);
        confirmBelow(call.number("offset", 0));
        long poll = ++currentPoll;
        notifyAll();
        Deadline deadline =
                Deadline.after(Duration.ofSeconds(Math.clamp(call.number("timeout", 0), 0, MAX_WAIT_SECONDS)));
        boolean patient = true;
        while (patient && unconfirmed() == 0) {
            patient = deadline.waitOn(this);
            if (poll != currentPoll) {
                throw ApiError.conflict(
                        webhookActive
                                ? "terminated by setWebhook request"
                                : "terminated by other getUpdates request; make sure that only one bot instance is running");
            }
        }
        ArrayNode batch = Json.array();
        queue.stream()
                .limit(Math.clamp(call.number("limit", MAX_BATCH), 1, MAX_BATCH))
                .forEach(update -> {
                    update.owed = false;
                    batch.add(update.json);
                });
        return batch;
    }

    synchronized void switchWebhook(boolean active, Parameters call) {
        restrictTypes(call);
        webhookActive = active;
        if (active) {
            currentPoll++;
        }
        if (call.flag("drop_pending_updates")) {
            queue.clear();
        }
        notifyAll();
    }

    synchronized JsonNode awaitOldest() throws InterruptedException {
        while (unconfirmed() == 0) {
            wait();
        }
        return queue.getFirst().json;
    }

    synchronized void confirm(JsonNode delivered) {
        if (!queue.isEmpty() && queue.getFirst().json.equals(delivered)) {
            queue.removeFirst();
            notifyAll();
        }
    }

    private Waiting enqueue(JsonNode json) {
        Waiting update = new Waiting(json, clock.instant());
        queue.add(update);
        last = json;
        notifyAll();
        return update;
    }

    private void restrictTypes(Parameters call) {
        JsonNode types = call.json("allowed_updates");
        if (types.isArray()) {
            allowed = types.valueStream().map(JsonNode::asText).toList();
        }
    }

    private void confirmBelow(long offset) {
        while (offset < 0 && queue.size() > -offset) {
            queue.removeFirst();
        }
        if (offset <= nextId + OFFSET_SLACK) {
            queue.removeIf(
                    update -> !update.owed && update.json.path("update_id").asLong() < offset);
        }
    }

    private void expire() {
        Instant now = clock.instant();
        queue.removeIf(update -> now.isAfter(update.expiry));
    }
}
