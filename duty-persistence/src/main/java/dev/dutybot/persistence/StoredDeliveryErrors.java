package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.DELIVERY_ERROR;
import static dev.dutybot.persistence.jooq.Tables.NOTE;

import dev.dutybot.core.messaging.DeliveryErrors;
import java.time.Instant;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

final class StoredDeliveryErrors implements DeliveryErrors {
    private static final int LONGEST_CAUSE = 300;

    /** The lock skips a team that is being deleted, where the foreign key would fail the record. */
    private static final String NOTE = """
            insert into delivery_error (team_id, chat_id, account_id, title, at, cause)
            select t.id, {0}, c.account_id, c.title, {1}, left({2}, {3})
            from (select team_id, null::bigint as account_id, title from team_group where chat_id = {0}
                  union all
                  select team_id, account_id, null from membership where account_id = {0}) c
            join team t on t.id = c.team_id
            order by t.id
            for no key update of t
            on conflict (team_id, chat_id) do update set title = excluded.title, at = excluded.at, cause = excluded.cause
            """;

    private final DSLContext sql;

    StoredDeliveryErrors(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public void note(long chat, String cause, Instant at) {
        sql.execute(
                NOTE,
                DSL.val(chat),
                DSL.val(at, DELIVERY_ERROR.AT),
                DSL.val(cause.replace('\0', ' ')),
                DSL.inline(LONGEST_CAUSE));
    }
}
