package dev.dutybot.core.messaging;

import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The port to work that must reach a chat. It is queued in the transaction that causes it. */
public interface Outbox {

    void add(Letter letter, Instant now);

    /** The oldest letter of each chat, if it is due; chats that wait for a reply come before the rest. */
    List<Queued> due(Instant now, int limit);

    /** Marks a due letter as on its way, until it is removed or postponed. False when it is not there to be taken. */
    boolean claim(long id, Instant now);

    void remove(long id);

    /** Whether a letter of that kind about the team has yet to arrive. */
    boolean holds(TeamId team, String kind);

    /** Sends a chat's waiting letters to its new id. */
    void readdress(long from, long to);

    /** Holds it, and so its chat, until then. Only a failure counts as an attempt. */
    void postpone(long id, Instant until, boolean failed);

    void noteGroupCall(long chat, Instant at);

    /** The calls to groups that were noted between the two instants, oldest first. */
    List<GroupCall> groupCalls(Instant from, Instant until);

    record GroupCall(long chat, Instant at) {}

    /**
     * One thing to do in a chat.
     *
     * @param chat null for a call that keeps no order with any other
     * @param kind tells the sender how to read the payload
     * @param bulk false for a reply that somebody is waiting for
     * @param team the one that it is about, and is deleted with
     */
    record Letter(
            @Nullable Long chat,
            String kind,
            String payload,
            boolean bulk,
            @Nullable TeamId team) {
        public Letter(@Nullable Long chat, String kind, String payload, boolean bulk) {
            this(chat, kind, payload, bulk, null);
        }
    }

    record Queued(long id, Letter letter, int attempts, Instant queuedAt, boolean claimed) {}
}
