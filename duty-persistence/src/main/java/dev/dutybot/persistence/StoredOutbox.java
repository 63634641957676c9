package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.GROUP_CALL;
import static dev.dutybot.persistence.jooq.Tables.OUTBOX;

import dev.dutybot.core.messaging.Outbox;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.List;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.impl.DSL;

final class StoredOutbox implements Outbox {
    private final DSLContext sql;

    StoredOutbox(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public void add(Letter letter, Instant now) {
        sql.insertInto(
                        OUTBOX,
                        OUTBOX.CHAT_ID,
                        OUTBOX.KIND,
                        OUTBOX.PAYLOAD,
                        OUTBOX.BULK,
                        OUTBOX.QUEUED_AT,
                        OUTBOX.TEAM_ID)
                .values(
                        letter.chat(),
                        letter.kind(),
                        letter.payload(),
                        letter.bulk(),
                        now,
                        Columns.teamId(letter.team()))
                .execute();
    }

    @Override
    public List<Queued> due(Instant now, int limit) {
        // A queue's statistics mostly date from when it was empty. With those, PostgreSQL would run a join of the
        // table with itself as a loop over every pair of rows.
        var chat = DSL.partitionBy(OUTBOX.CHAT_ID, DSL.when(OUTBOX.CHAT_ID.isNull(), OUTBOX.ID));
        Field<Long> oldest = DSL.min(OUTBOX.ID).over(chat).as("oldest");
        Field<Boolean> nobodyWaits = DSL.boolAnd(OUTBOX.BULK).over(chat).as("nobody_waits");
        return sql.select(OUTBOX.fields())
                .from(DSL.select(OUTBOX.fields())
                        .select(oldest, nobodyWaits)
                        .from(OUTBOX)
                        .asTable(OUTBOX.getName()))
                .where(OUTBOX.ID.eq(oldest), due(now))
                .orderBy(nobodyWaits, OUTBOX.ID)
                .limit(limit)
                .fetchInto(OUTBOX)
                .map(row -> new Queued(
                        row.getId(),
                        new Letter(
                                row.getChatId(),
                                row.getKind(),
                                row.getPayload(),
                                row.getBulk(),
                                Columns.team(row.getTeamId())),
                        row.getAttempts(),
                        row.getQueuedAt(),
                        row.getClaimed()));
    }

    @Override
    public boolean claim(long id, Instant now) {
        return sql.update(OUTBOX)
                        .set(OUTBOX.CLAIMED, true)
                        .where(OUTBOX.ID.eq(id), OUTBOX.CLAIMED.isFalse(), due(now))
                        .execute()
                == 1;
    }

    @Override
    public void remove(long id) {
        sql.deleteFrom(OUTBOX).where(OUTBOX.ID.eq(id)).execute();
    }

    @Override
    public boolean holds(TeamId team, String kind) {
        return sql.fetchExists(OUTBOX, OUTBOX.TEAM_ID.eq(team.value()), OUTBOX.KIND.eq(kind));
    }

    @Override
    public void readdress(long from, long to) {
        sql.update(OUTBOX)
                .set(OUTBOX.CHAT_ID, to)
                .where(OUTBOX.CHAT_ID.eq(from))
                .execute();
    }

    @Override
    public void postpone(long id, Instant until, boolean failed) {
        sql.update(OUTBOX)
                .set(OUTBOX.NOT_BEFORE, until)
                .set(OUTBOX.CLAIMED, false)
                .set(OUTBOX.ATTEMPTS, OUTBOX.ATTEMPTS.plus(failed ? 1 : 0))
                .where(OUTBOX.ID.eq(id))
                .execute();
    }

    @Override
    public void noteGroupCall(long chat, Instant at) {
        sql.insertInto(GROUP_CALL, GROUP_CALL.CHAT_ID, GROUP_CALL.AT)
                .values(chat, at)
                .execute();
    }

    @Override
    public List<GroupCall> groupCalls(Instant from, Instant until) {
        return sql.selectFrom(GROUP_CALL)
                .where(GROUP_CALL.AT.between(from, until))
                .orderBy(GROUP_CALL.AT)
                .fetch(row -> new GroupCall(row.getChatId(), row.getAt()));
    }

    private static Condition due(Instant now) {
        return OUTBOX.NOT_BEFORE.isNull().or(OUTBOX.NOT_BEFORE.le(now));
    }
}
