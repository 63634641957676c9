package dev.dutybot.core.feeds;

import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Team;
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
     * @param account its owner, unless that is a key
     * @param member whether that account was given a role in the team
     */
    record Found(
            FeedLink link,
            boolean used,
            Team team,
            String calendarId,
            @Nullable Account account,
            boolean member) {}
}
