package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.FEED;

import dev.dutybot.core.feeds.Feed;
import dev.dutybot.core.feeds.FeedLink;
import dev.dutybot.core.feeds.FeedLinks;
import dev.dutybot.core.feeds.Scope;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.persistence.jooq.tables.records.FeedRecord;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

final class StoredFeedLinks implements FeedLinks {
    /** A row for each team that the link would show, or one with no team. */
    private static final String BY_TOKEN = """
            select f.scope, f.alarm_minutes, f.used, f.account_id, t.id as team_id, t.calendar_id, t.name, t.revision,
                   t.suspended, coalesce(t.zone, 'UTC') as zone,
                   coalesce(a.language, a.client_language, t.language, '') as language,
                   a.verified_phone, array(select username from owner_username where account_id = a.id) as usernames,
                   exists(select from owner_link where account_id = a.id) as owner_link,
                   array(select team_id from membership where account_id = a.id) as joined, q.place
            from unnest((select ?::text[])) with ordinality q (hash, place)
            join feed f on f.token_hash = q.hash
            left join account a on a.id = f.account_id
            left join person p on f.team_id is null and p.account_id = a.id
            left join team t on t.id = coalesce(f.team_id, p.team_id)
            order by t.id
            """;

    private final DSLContext sql;
    private final SharedTrips<String, List<Found>> byToken;

    StoredFeedLinks(DSLContext sql) {
        this.sql = sql;
        byToken = new SharedTrips<>(
                hashes -> HotQuery.all(sql, BY_TOKEN, StoredFeedLinks::found, hashes, List.of(it -> it)));
    }

    @Override
    public void add(TeamId team, Actor owner, String tokenHash, FeedLink link) {
        sql.insertInto(FEED)
                .set(FEED.TOKEN_HASH, tokenHash)
                .set(FEED.TEAM_ID, Columns.teamId(link.scope() == Scope.PERSONAL ? null : team))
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
        List<Found> rows = byToken.ask(tokenHash);
        List<Offered> teams = rows.stream().flatMap(it -> it.teams().stream()).toList();
        return rows.stream()
                .findFirst()
                .map(it -> new Found(it.scope(), it.alarm(), it.used(), teams, it.language(), it.holder()));
    }

    /** The link with this row's team alone. */
    private static Found found(ResultSet row) throws SQLException {
        Scope scope = Scope.parse(row.getString("scope")).orElseThrow();
        Long account = row.getObject("account_id", Long.class);
        Integer alarm = row.getObject("alarm_minutes", Integer.class);
        boolean used = row.getBoolean("used");
        Language language = Language.parse(row.getString("language")).orElse(Language.EN);
        List<Long> joined = List.of((Long[]) row.getArray("joined").getArray());
        Holder holder = account == null
                ? null
                : new Holder(
                        new AccountId(account),
                        new Account.Proofs(
                                Set.of((String[]) row.getArray("usernames").getArray()),
                                row.getString("verified_phone"),
                                row.getBoolean("owner_link")),
                        scope == Scope.PERSONAL ? !joined.isEmpty() : joined.contains(row.getLong("team_id")));
        List<Offered> teams = row.getObject("team_id") == null
                ? List.of()
                : List.of(
                        new Offered(source(row), joined.contains(row.getLong("team_id")), row.getBoolean("suspended")));
        return new Found(scope, alarm == null ? null : Duration.ofMinutes(alarm), used, teams, language, holder);
    }

    private static Feed.Source source(ResultSet row) throws SQLException {
        return new Feed.Source(
                new TeamId(row.getLong("team_id")),
                row.getString("calendar_id"),
                row.getString("name"),
                ZoneId.of(row.getString("zone")),
                row.getLong("revision"));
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
                .or(FEED.TEAM_ID.isNull())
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
