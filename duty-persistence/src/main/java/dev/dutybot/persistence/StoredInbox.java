package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.INBOX;

import dev.dutybot.core.messaging.Inbox;
import java.time.Instant;
import java.util.List;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

final class StoredInbox implements Inbox {
    private static final String WAITING = "waiting";

    private final DSLContext sql;

    StoredInbox(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public void store(long bot, List<Update> updates, Instant now) {
        if (updates.isEmpty()) {
            return;
        }
        var insert = sql.insertInto(
                INBOX,
                INBOX.BOT_ID,
                INBOX.UPDATE_ID,
                INBOX.CHAT_ID,
                INBOX.URGENT,
                INBOX.PAYLOAD,
                INBOX.RECEIVED_AT,
                INBOX.NOT_BEFORE);
        for (Update update : updates) {
            insert = insert.values(bot, update.updateId(), update.chat(), update.urgent(), update.payload(), now, now);
        }
        insert.onConflictDoNothing().execute();
    }

    @Override
    public List<Waiting> due(long bot, Instant now, int limit) {
        return sql.selectFrom(INBOX)
                .where(nextInItsChat(bot))
                .and(INBOX.ATTEMPTS.eq(0).or(INBOX.NOT_BEFORE.le(now)))
                .orderBy(INBOX.URGENT.desc(), INBOX.ID)
                .limit(limit)
                .fetch(row -> new Waiting(
                        row.getId(),
                        new Update(row.getUpdateId(), row.getChatId(), row.getUrgent(), row.getPayload()),
                        row.getAttempts(),
                        row.getReceivedAt()));
    }

    @Override
    public boolean take(long id) {
        return sql.update(INBOX)
                        .set(INBOX.STATE, "done")
                        .setNull(INBOX.PAYLOAD)
                        .setNull(INBOX.CHAT_ID)
                        .where(waiting(id))
                        .execute()
                == 1;
    }

    @Override
    public void retryAt(long id, Instant when) {
        sql.update(INBOX)
                .set(INBOX.ATTEMPTS, INBOX.ATTEMPTS.plus(1))
                .set(INBOX.NOT_BEFORE, when)
                .where(waiting(id))
                .execute();
    }

    @Override
    public void countAttempts(long bot) {
        sql.update(INBOX)
                .set(INBOX.ATTEMPTS, INBOX.ATTEMPTS.plus(1))
                .where(nextInItsChat(bot))
                .execute();
    }

    @Override
    public void setAside(long id) {
        sql.update(INBOX)
                .set(INBOX.STATE, "set_aside")
                .setNull(INBOX.PAYLOAD)
                .setNull(INBOX.CHAT_ID)
                .where(waiting(id))
                .execute();
    }

    private static Condition waiting(long id) {
        return INBOX.ID.eq(id).and(INBOX.STATE.eq(WAITING));
    }

    /** An array and not a join, for the reason given in {@link StoredOutbox#due}. */
    private static Condition nextInItsChat(long bot) {
        Condition waits = INBOX.STATE.eq(DSL.inline(WAITING));
        var oldest = DSL.select(DSL.min(INBOX.ID))
                .from(INBOX)
                .where(waits, INBOX.BOT_ID.eq(bot))
                .groupBy(INBOX.CHAT_ID, DSL.when(INBOX.CHAT_ID.eq(DSL.inline(NO_CHAT)), INBOX.ID));
        return waits.and(INBOX.ID.eq(DSL.any(DSL.array(oldest))));
    }
}
