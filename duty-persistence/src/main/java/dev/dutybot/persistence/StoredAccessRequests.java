package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.ACCESS_REQUEST;

import dev.dutybot.core.joining.AccessRequests;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jooq.Condition;
import org.jooq.DSLContext;

final class StoredAccessRequests implements AccessRequests {
    private final DSLContext sql;

    StoredAccessRequests(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public long open(TeamId team, AccountId account, Instant at) {
        sql.deleteFrom(ACCESS_REQUEST)
                .where(ACCESS_REQUEST.TEAM_ID.eq(team.value()), ACCESS_REQUEST.ACCOUNT_ID.eq(account.value()))
                .execute();
        return sql.insertInto(ACCESS_REQUEST, ACCESS_REQUEST.TEAM_ID, ACCESS_REQUEST.ACCOUNT_ID, ACCESS_REQUEST.SINCE)
                .values(team.value(), account.value(), at)
                .returningResult(ACCESS_REQUEST.ID)
                .fetchSingle()
                .value1();
    }

    @Override
    public Optional<Request> find(TeamId team, long id) {
        return where(team, ACCESS_REQUEST.ID.eq(id)).stream().findFirst();
    }

    @Override
    public Optional<Request> of(TeamId team, AccountId account) {
        return where(team, ACCESS_REQUEST.ACCOUNT_ID.eq(account.value())).stream()
                .findFirst();
    }

    @Override
    public List<Request> openSince(TeamId team, Instant since) {
        return where(team, ACCESS_REQUEST.STATE.eq(code(State.OPEN)).and(ACCESS_REQUEST.SINCE.gt(since)));
    }

    @Override
    public void settle(TeamId team, long id, State state, String decidedBy, Instant at) {
        sql.update(ACCESS_REQUEST)
                .set(ACCESS_REQUEST.STATE, code(state))
                .set(ACCESS_REQUEST.DECIDED_BY, decidedBy)
                .set(ACCESS_REQUEST.SINCE, at)
                .where(ACCESS_REQUEST.TEAM_ID.eq(team.value()), ACCESS_REQUEST.ID.eq(id))
                .execute();
    }

    private List<Request> where(TeamId team, Condition condition) {
        return sql.selectFrom(ACCESS_REQUEST)
                .where(ACCESS_REQUEST.TEAM_ID.eq(team.value()), condition)
                .orderBy(ACCESS_REQUEST.ID)
                .fetch(row -> new Request(
                        row.getId(),
                        new AccountId(row.getAccountId()),
                        State.valueOf(row.getState().toUpperCase(Locale.ROOT)),
                        row.getSince(),
                        row.getDecidedBy()));
    }

    static String code(State state) {
        return state.name().toLowerCase(Locale.ROOT);
    }
}
