package dev.dutybot.persistence;

import dev.dutybot.core.signin.Seats;
import dev.dutybot.core.signin.Visitor;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamId;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** Every request comes through here. Each array sits in a subquery, so that its length never causes a new plan. */
final class StoredSeats implements Seats {
    private static final String ACCOUNTS = """
            select a.id, a.verified_phone, exists(select from owner_link where account_id = a.id),
                   array(select username from owner_username where account_id = a.id),
                   t.id, t.revision, m.role, t.suspended, q.place
            from unnest((select ?::bigint[]), (select ?::text[]), (select ?::timestamptz[]), (select ?::text[]))
                 with ordinality q (account_id, hash, at, slug, place)
            join account a on a.id = coalesce(q.account_id,
                 (select account_id from pass where hash = q.hash and kind = 'SESSION' and expires_at > q.at))
            left join team t on t.id = coalesce(
                 case when q.slug is null then a.team_id end,
                 (select min(team_id) from membership where account_id = a.id and q.slug is null),
                 (select id from team where slug = coalesce(q.slug, 'main')))
            left join membership m on m.team_id = t.id and m.account_id = a.id
            """;
    private static final String KEYS = """
            select k.id, k.name, k.role, t.id, t.revision, t.slug, t.suspended, q.place
            from unnest((select ?::text[])) with ordinality q (hash, place)
            join api_key k on k.hash = q.hash
            join team t on t.id = k.team_id
            """;

    private final SharedTrips<Asker, Optional<OfAccount>> accounts;
    private final SharedTrips<String, Optional<KeyRow>> keys;

    /** An account, or else a session's hash and the time. */
    private record Asker(
            @Nullable AccountId account,
            @Nullable String hash,
            @Nullable Instant at,
            @Nullable String slug) {}

    private record KeyRow(Actor.Key key, Visitor.Seat seat, String slug) {}

    StoredSeats(DSLContext sql) {
        accounts = new SharedTrips<>(askers -> HotQuery.each(
                sql,
                ACCOUNTS,
                StoredSeats::account,
                askers,
                List.of(
                        it -> it.account() == null ? null : it.account().value(),
                        Asker::hash,
                        Asker::at,
                        Asker::slug)));
        keys = new SharedTrips<>(hashes -> HotQuery.each(sql, KEYS, StoredSeats::key, hashes, List.of(it -> it)));
    }

    @Override
    public Optional<OfAccount> ofAccount(AccountId account, @Nullable String slug) {
        return accounts.ask(new Asker(account, null, null, slug));
    }

    @Override
    public Optional<OfAccount> ofSession(String hash, Instant now, @Nullable String slug) {
        return accounts.ask(new Asker(null, hash, now, slug));
    }

    @Override
    public Optional<Visitor> ofKey(String hash, @Nullable String slug) {
        return keys.ask(hash)
                .map(it -> new Visitor(it.key(), slug == null || slug.equals(it.slug()) ? it.seat() : null));
    }

    private static KeyRow key(ResultSet row) throws SQLException {
        Visitor.Seat seat = new Visitor.Seat(
                new TeamId(row.getLong(4)),
                row.getLong(5),
                row.getBoolean(7),
                Role.parse(row.getString(3)).orElseThrow(),
                false);
        return new KeyRow(new Actor.Key(row.getLong(1), row.getString(2)), seat, row.getString(6));
    }

    private static OfAccount account(ResultSet row) throws SQLException {
        Long team = row.getObject(5, Long.class);
        return new OfAccount(
                new AccountId(row.getLong(1)),
                new Account.Proofs(Set.of((String[]) row.getArray(4).getArray()), row.getString(2), row.getBoolean(3)),
                team == null ? null : new TeamId(team),
                row.getLong(6),
                row.getBoolean(8),
                Optional.ofNullable(row.getString(7)).flatMap(Role::parse).orElse(null));
    }
}
