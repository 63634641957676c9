package dev.dutybot.core.feeds;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.Tokens;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.roster.Shifts;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Delays;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives out feed links and opens them. Only a token's hash is stored, so a link cannot be shown twice: asking again
 * adds one, and those that calendars use go on working until their owner renews.
 */
public final class Feeds {
    private static final int UNUSED_LINKS = 20;
    private static final int MOST_DUTIES = 10_000;

    private final TeamEdits edits;
    private final Access access;
    private final FeedLinks links;
    private final Rosters rosters;
    private final Clock clock;

    public Feeds(TeamEdits edits, Access access, FeedLinks links, Rosters rosters, Clock clock) {
        this.edits = edits;
        this.access = access;
        this.links = links;
        this.rosters = rosters;
        this.clock = clock;
    }

    /** Returns the token of one more link. */
    public String create(Actor actor, TeamId team, Scope scope, @Nullable Duration alarm) {
        requireUsual(alarm);
        return edits.call(actor, team, Role.USER, edit -> {
            if (scope == Scope.PERSONAL && !isOnRoster(actor, team)) {
                throw Refusal.NO_PERSONAL_FEED.with();
            }
            String token = Tokens.random();
            links.add(team, actor, Tokens.hash(token), new FeedLink(scope, alarm, edit.now()));
            links.trimUnused(team, actor, scope, UNUSED_LINKS);
            edit.record("create_feed", Map.of(), describe(scope, alarm));
            return token;
        });
    }

    /** Returns the token of a link that takes the place of all the actor's links of that scope. */
    public String renew(Actor actor, TeamId team, Scope scope, @Nullable Duration alarm) {
        return edits.call(actor, team, Role.USER, edit -> {
            revoke(actor, team, scope);
            return create(actor, team, scope, alarm);
        });
    }

    public void revoke(Actor actor, TeamId team, Scope scope) {
        edits.run(
                actor,
                team,
                Role.USER,
                edit -> newest(actor, team, scope).ifPresent(link -> {
                    links.remove(team, actor, scope);
                    edit.record("revoke_feed", describe(scope, link.alarm()), Map.of());
                }));
    }

    /** Changes all the actor's links of that scope, so nobody has to subscribe again. */
    public void setAlarm(Actor actor, TeamId team, Scope scope, @Nullable Duration alarm) {
        requireUsual(alarm);
        edits.run(actor, team, Role.USER, edit -> {
            FeedLink link = newest(actor, team, scope).orElseThrow(Refusal.DEAD_LINK::with);
            links.setAlarm(team, actor, scope, alarm);
            edit.record("set_feed_alarm", describe(scope, link.alarm()), describe(scope, alarm));
        });
    }

    public Optional<FeedLink> newest(Actor actor, TeamId team, Scope scope) {
        access.require(actor, team, Role.USER);
        return links.of(team, actor).stream().filter(it -> it.scope() == scope).findFirst();
    }

    /** Whether the actor can have a personal feed: they have a name in this team, or in another of theirs. */
    public boolean isOnRoster(Actor actor, TeamId team) {
        Team here = access.require(actor, team, Role.USER);
        return actor instanceof Actor.User user
                && Stream.concat(Stream.of(here), access.teamsOf(user.id()).stream())
                        .anyMatch(it ->
                                rosters.lineup(it.id()).personOf(user.id()).isPresent());
    }

    /**
     * Empty unless the link exists and its owner still has access. It leaves suspended teams out, and refuses if that
     * leaves none. After the first time this costs one query.
     */
    public Optional<Feed> open(String token) {
        String hash = Tokens.hash(token);
        return links.find(hash).filter(this::isAlive).map(found -> {
            if (!found.used()) {
                links.markUsed(hash);
            }
            FeedLinks.Holder holder = found.holder();
            boolean owner = holder != null && access.isOwner(holder.id(), holder.proofs());
            List<FeedLinks.Offered> own = found.teams().stream()
                    .filter(it -> holder == null || owner || it.member())
                    .toList();
            List<Feed.Source> sources = own.stream()
                    .filter(it -> owner || !it.suspended())
                    .map(FeedLinks.Offered::source)
                    .toList();
            if (sources.isEmpty() && !own.isEmpty()) {
                throw Refusal.TEAM_SUSPENDED.with();
            }
            return new Feed(
                    sources,
                    found.scope() == Scope.PERSONAL
                            ? requireNonNull(found.holder()).id()
                            : null,
                    found.alarm(),
                    found.language(),
                    LocalDate.ofInstant(
                            clock.instant(),
                            sources.isEmpty() ? ZoneOffset.UTC : sources.get(0).zone()));
        });
    }

    /** Of more than a calendar can take, those that come next. */
    public List<Shift> duties(Feed feed, Feed.Source source) {
        List<Shift> all = Shifts.of(rosters.load(source.team(), feed.days())).stream()
                .filter(shift -> shift.kind() == Kind.DUTY)
                .filter(shift ->
                        feed.only() == null || feed.only().equals(shift.person().account()))
                .toList();
        LocalDate yesterday = feed.today().minusDays(1);
        return all.size() <= MOST_DUTIES
                ? all
                : all.stream()
                        .filter(it -> !it.date().isBefore(yesterday))
                        .limit(MOST_DUTIES)
                        .toList();
    }

    private boolean isAlive(FeedLinks.Found found) {
        FeedLinks.Holder holder = found.holder();
        return holder == null || holder.member() || access.isOwner(holder.id(), holder.proofs());
    }

    private static void requireUsual(@Nullable Duration alarm) {
        if (alarm != null) {
            Delays.requireUsual(alarm);
        }
    }

    private static Map<String, String> describe(Scope scope, @Nullable Duration alarm) {
        return Map.of("scope", scope.code(), "alarm_minutes", alarm == null ? "" : String.valueOf(alarm.toMinutes()));
    }
}
