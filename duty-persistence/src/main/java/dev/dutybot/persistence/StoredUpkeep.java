package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.BUTTON;
import static dev.dutybot.persistence.jooq.Tables.DELIVERY_ERROR;
import static dev.dutybot.persistence.jooq.Tables.DIALOGUE;
import static dev.dutybot.persistence.jooq.Tables.GROUP_CALL;
import static dev.dutybot.persistence.jooq.Tables.INBOX;
import static dev.dutybot.persistence.jooq.Tables.OUTBOX;
import static dev.dutybot.persistence.jooq.Tables.OUTGOING_NOTICE;
import static dev.dutybot.persistence.jooq.Tables.PASS;
import static dev.dutybot.persistence.jooq.Tables.SIGNUP;

import dev.dutybot.core.messaging.Inbox;
import dev.dutybot.core.messaging.Upkeep;
import java.time.Duration;
import java.time.Instant;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;

final class StoredUpkeep implements Upkeep {
    /** Longer than Telegram may repeat an update, and shorter than the quiet week after which it may reuse an id. */
    private static final Duration HANDLED = Duration.ofDays(3);

    private static final Duration GIVEN_UP = Duration.ofDays(7);

    private final DSLContext sql;

    StoredUpkeep(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public void prune(Instant now) {
        sql.deleteFrom(INBOX)
                .where(INBOX.STATE.eq("done"), INBOX.RECEIVED_AT.lt(now.minus(HANDLED)))
                .execute();
        sql.deleteFrom(INBOX)
                .where(INBOX.RECEIVED_AT.lt(now.minus(GIVEN_UP)))
                .and(INBOX.STATE.ne("waiting").or(INBOX.CHAT_ID.ne(Inbox.NO_CHAT)))
                .execute();
        // Only messages go stale. A pin letter holds no text, and a refund or a cancellation is to no chat.
        sql.deleteFrom(OUTBOX)
                .where(OUTBOX.QUEUED_AT.lt(now.minus(GIVEN_UP)), OUTBOX.PAYLOAD.ne(""), OUTBOX.CHAT_ID.isNotNull())
                .execute();
        deleteBefore(DELIVERY_ERROR, DELIVERY_ERROR.AT, now.minus(GIVEN_UP));
        sql.update(SIGNUP)
                .setNull(SIGNUP.ACCOUNT_HASH)
                .where(SIGNUP.ACCOUNT_HASH.isNotNull(), SIGNUP.AT.lt(now.minus(Duration.ofDays(1))))
                .execute();
        deleteBefore(DIALOGUE, DIALOGUE.EXPIRES_AT, now);
        deleteBefore(BUTTON, BUTTON.EXPIRES_AT, now);
        deleteBefore(PASS, PASS.EXPIRES_AT, now);
        deleteBefore(GROUP_CALL, GROUP_CALL.AT, now.minus(Duration.ofMinutes(2)));
    }

    @Override
    public Backlog inbox() {
        return backlog(INBOX, INBOX.RECEIVED_AT, INBOX.STATE.eq("waiting"));
    }

    @Override
    public Backlog setAside() {
        return backlog(INBOX, INBOX.RECEIVED_AT, INBOX.STATE.eq("set_aside"));
    }

    @Override
    public Backlog outbox() {
        return backlog(OUTBOX, OUTBOX.QUEUED_AT, DSL.noCondition());
    }

    @Override
    public Backlog notices() {
        return backlog(OUTGOING_NOTICE, OUTGOING_NOTICE.QUEUED_AT, DSL.noCondition());
    }

    private Backlog backlog(Table<?> table, Field<Instant> since, Condition which) {
        return sql.select(DSL.count(), DSL.min(since))
                .from(table)
                .where(which)
                .fetchSingle(row -> new Backlog(row.value1(), row.value2()));
    }

    private void deleteBefore(Table<?> table, Field<Instant> column, Instant instant) {
        sql.deleteFrom(table).where(column.lt(instant)).execute();
    }
}
