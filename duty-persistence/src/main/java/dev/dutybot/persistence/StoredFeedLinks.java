package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.ACCOUNT;
import static dev.dutybot.persistence.jooq.Tables.FEED;
import static dev.dutybot.persistence.jooq.Tables.MEMBERSHIP;
import static dev.dutybot.persistence.jooq.Tables.TEAM;

import dev.dutybot.core.feeds.FeedLink;
import dev.dutybot.core.feeds.FeedLinks;
import dev.dutybot.core.feeds.Scope;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.persistence.jooq.tables.records.FeedRecord;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

final class StoredFeedLinks implements FeedLinks {
    private final DSLContext sql;

    StoredFeedLinks(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public void add(TeamId team, Actor owner, String tokenHash, FeedLink link) {
        sql.insertInto(FEED)
                .set(FEED.TOKEN_HASH, tokenHash)
                .set(FEED.TEAM_ID, team.value())
                .set(FEED.ACCOUNT_ID, account(owner))
                .set(FEED.KEY_ID, key(owner))
                .set(FEED.SCOPE, link.scope().code())
                .set(FEED.ALARM_MINUTES, minutes(link.alarm()))
                .set(FEED.CREATED_AT, link.createdAt())
                .execute();
    }

    @Override
    public List<FeedLink> of(TeamId team, Actor owner) {
        return sql.selectFrom(FEED)
                .where(owned(team, owner))
                .orderBy(FEED.ID.desc())
                .fetch(StoredFeedLinks::link);
    }

    @Override
    public void remove(TeamId team, Actor owner, Scope scope) {
        sql.deleteFrom(FEED)
                .where(owned(team, owner), FEED.SCOPE.eq(scope.code()))
                .execute();
    }

    @Override
    public void trimUnused(TeamId team, Actor owner, Scope scope, int kept) {
        Condition unused = owned(team, owner).and(FEED.SCOPE.eq(scope.code())).andNot(FEED.USED);
        sql.deleteFrom(FEED)
                .where(
                        unused,
                        FEED.ID.in(DSL.select(FEED.ID)
                                .from(FEED)
                                .where(unused)
                                .orderBy(FEED.ID.desc())
                                .offset(kept)))
                .execute();
    }

    @Override
    public void setAlarm(TeamId team, Actor owner, Scope scope, @Nullable Duration alarm) {
        sql.update(FEED)
                .set(FEED.ALARM_MINUTES, minutes(alarm))
                .where(owned(team, owner), FEED.SCOPE.eq(scope.code()))
                .execute();
    }

    @Override
    public Optional<Found> find(String tokenHash) {
        return sql.select(FEED.fields())
                .select(TEAM.fields())
                .select(StoredAccounts.FIELDS)
                .select(MEMBERSHIP.ROLE)
                .from(FEED)
                .join(TEAM)
                .on(TEAM.ID.eq(FEED.TEAM_ID))
                .leftJoin(ACCOUNT)
                .on(ACCOUNT.ID.eq(FEED.ACCOUNT_ID))
                .leftJoin(MEMBERSHIP)
                .on(MEMBERSHIP.TEAM_ID.eq(FEED.TEAM_ID), MEMBERSHIP.ACCOUNT_ID.eq(FEED.ACCOUNT_ID))
                .where(FEED.TOKEN_HASH.eq(tokenHash))
                .fetchOptional(row -> new Found(
                        link(row.into(FEED)),
                        row.get(FEED.USED),
                        StoredTeams.team(row.into(TEAM)),
                        row.get(TEAM.CALENDAR_ID).toString(),
                        row.get(ACCOUNT.ID) == null ? null : StoredAccounts.account(row),
                        row.get(MEMBERSHIP.ROLE) != null));
    }

    @Override
    public void markUsed(String tokenHash) {
        sql.update(FEED)
                .set(FEED.USED, true)
                .where(FEED.TOKEN_HASH.eq(tokenHash))
                .execute();
    }

    private static Condition owned(TeamId team, Actor owner) {
        return FEED.TEAM_ID
                .eq(team.value())
                .and(FEED.ACCOUNT_ID.isNotDistinctFrom(account(owner)))
                .and(FEED.KEY_ID.isNotDistinctFrom(key(owner)));
    }

    private static @Nullable Long account(Actor owner) {
        return owner instanceof Actor.User user ? user.id().value() : null;
    }

    private static @Nullable Long key(Actor owner) {
        return owner instanceof Actor.Key key ? key.id() : null;
    }

    private static @Nullable Integer minutes(@Nullable Duration alarm) {
        return alarm == null ? null : Math.toIntExact(alarm.toMinutes());
    }

    private static FeedLink link(FeedRecord row) {
        return new FeedLink(
                Scope.parse(row.getScope()).orElseThrow(),
                row.getAlarmMinutes() == null ? null : Duration.ofMinutes(row.getAlarmMinutes()),
                row.getCreatedAt());
    }
}
