package dev.dutybot.core.feeds;

import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.TeamId;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The port to stored feed links. A link goes when its owner's role is taken away, or its key is revoked. A personal
 * one belongs to no team: it is the same in each, and goes with the last role.
 */
public interface FeedLinks {
    void add(TeamId team, Actor owner, String tokenHash, FeedLink link);

    /** Newest first. */
    List<FeedLink> of(TeamId team, Actor owner);

    void remove(TeamId team, Actor owner, Scope scope);

    /** Of the links that were never fetched, keeps the newest few. */
    void trimUnused(TeamId team, Actor owner, Scope scope, int kept);

    void setAlarm(TeamId team, Actor owner, Scope scope, @Nullable Duration alarm);

    /** In one query, and not as part of a transaction. */
    Optional<Found> find(String tokenHash);

    void markUsed(String tokenHash);

    /**
     * A link with all that decides whether it works and what it shows.
     *
     * @param language its holder's, or else the team's
     * @param holder null when the link belongs to a key
     */
    record Found(
            Scope scope,
            @Nullable Duration alarm,
            boolean used,
            List<Offered> teams,
            Language language,
            @Nullable Holder holder) {}

    /** A team that the link would show, and whether its holder was given a role there. */
    record Offered(Feed.Source source, boolean member, boolean suspended) {}

    /** The account that a link belongs to, and whether it was given a role in the team: for a personal link, in any. */
    record Holder(AccountId id, Account.Proofs proofs, boolean member) {}
}
