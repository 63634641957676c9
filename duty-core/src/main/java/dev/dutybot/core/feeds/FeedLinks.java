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

/** The port to stored feed links. A link goes when its owner's role is taken away, or its key is revoked. */
public interface FeedLinks {
    void add(TeamId team, Actor owner, String tokenHash, FeedLink link);

    /** Newest first. */
    List<FeedLink> of(TeamId team, Actor owner);

    void remove(TeamId team, Actor owner, Scope scope);

    /** Of the links that were never fetched, keeps the newest few. */
    void trimUnused(TeamId team, Actor owner, Scope scope, int kept);

    void setAlarm(TeamId team, Actor owner, Scope scope, @Nullable Duration alarm);

    /** In one query. */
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
            Feed.Source source,
            Language language,
            @Nullable Holder holder) {}

    /** The account that a link belongs to, and whether it was given a role in the team. */
    record Holder(AccountId id, Account.Proofs proofs, boolean member) {}
}
