package dev.dutybot.core.joining;

import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The port to stored requests for access. An account has one in a team, and an open one goes when it gets a role. */
public interface AccessRequests {
    /** Takes the place of the account's earlier request, under a new id. */
    long open(TeamId team, AccountId account, Instant at);

    Optional<Request> find(TeamId team, long id);

    Optional<Request> of(TeamId team, AccountId account);

    /** Oldest first. */
    List<Request> openSince(TeamId team, Instant since);

    void settle(TeamId team, long id, State state, String decidedBy, Instant at);

    enum State {
        OPEN,
        APPROVED,
        DECLINED
    }

    /**
     * A request for access.
     *
     * @param since when it came into its state
     * @param decidedBy the admin's name; empty while it is open
     */
    record Request(long id, AccountId account, State state, Instant since, String decidedBy) {}
}
