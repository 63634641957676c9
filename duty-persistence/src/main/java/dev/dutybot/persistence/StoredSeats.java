package dev.dutybot.persistence;

import static java.util.Objects.requireNonNullElse;

import dev.dutybot.core.signin.Seats;
import dev.dutybot.core.signin.Visitor;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.Set;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

/** Plain JDBC, because every request comes through here and building the query would cost more than running it. */
final class StoredSeats implements Seats {
    private static final String ACCOUNTS = """
            select a.id, a.verified_phone, exists(select from owner_link where account_id = a.id),
                   array(select username from owner_username where account_id = a.id),
                   t.id, t.revision, m.role
            from account a
            left join team t on TEAM
            left join membership m on m.team_id = t.id and m.account_id = a.id
            """;

    // Two statements, because one with a condition on its parameter may be planned anew at every call.
    private static final String AT_HOME = ACCOUNTS.replace("TEAM", """
            t.id = coalesce((select min(team_id) from membership where account_id = a.id),
                            (select id from team where slug = ?))""");
    private static final String NAMED = ACCOUNTS.replace("TEAM", "t.slug = ?");
    private static final String BY_ID = "where a.id = ?";
    private static final String BY_SESSION =
            "where a.id = (select account_id from pass where hash = ? and kind = 'SESSION' and expires_at > ?)";
    private static final String BY_KEY = """
            select k.id, k.name, k.role, t.id, t.revision, t.slug
            from api_key k join team t on t.id = k.team_id
            where k.hash = ?
            """;

    private final DSLContext sql;

    StoredSeats(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public Optional<OfAccount> ofAccount(AccountId account, @Nullable String slug) {
        return HotQuery.first(
                sql,
                (slug == null ? AT_HOME : NAMED) + BY_ID,
                StoredSeats::account,
                requireNonNullElse(slug, Team.MAIN),
                account.value());
    }

    @Override
    public Optional<OfAccount> ofSession(String hash, Instant now, @Nullable String slug) {
        return HotQuery.first(
                sql,
                (slug == null ? AT_HOME : NAMED) + BY_SESSION,
                StoredSeats::account,
                requireNonNullElse(slug, Team.MAIN),
                hash,
                now.atOffset(ZoneOffset.UTC));
    }

    @Override
    public Optional<Visitor> ofKey(String hash, @Nullable String slug) {
        return HotQuery.first(sql, BY_KEY, row -> key(row, slug), hash);
    }

    private static Visitor key(ResultSet row, @Nullable String slug) throws SQLException {
        Visitor.Seat seat = new Visitor.Seat(
                new TeamId(row.getLong(4)),
                row.getLong(5),
                Role.parse(row.getString(3)).orElseThrow());
        return new Visitor(
                new Actor.Key(row.getLong(1), row.getString(2)),
                slug == null || slug.equals(row.getString(6)) ? seat : null);
    }

    private static OfAccount account(ResultSet row) throws SQLException {
        Long team = row.getObject(5, Long.class);
        return new OfAccount(
                new AccountId(row.getLong(1)),
                new Account.Proofs(Set.of((String[]) row.getArray(4).getArray()), row.getString(2), row.getBoolean(3)),
                team == null ? null : new TeamId(team),
                row.getLong(6),
                Optional.ofNullable(row.getString(7)).flatMap(Role::parse).orElse(null));
    }
}
