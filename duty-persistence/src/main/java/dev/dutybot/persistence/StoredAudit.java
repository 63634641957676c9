package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.AUDIT;

import dev.dutybot.core.team.AuditLog;
import dev.dutybot.core.team.TeamId;
import java.util.Map;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.JSONB;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

final class StoredAudit implements AuditLog {
    private final DSLContext sql;

    StoredAudit(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public void add(@Nullable TeamId team, Line line) {
        sql.insertInto(AUDIT)
                .set(AUDIT.TEAM_ID, team == null ? null : team.value())
                .set(AUDIT.AT, line.at())
                .set(AUDIT.ACTOR, line.actor())
                .set(AUDIT.ACTOR_NAME, line.actorName())
                .set(AUDIT.ACTION, line.action())
                .set(AUDIT.BEFORE, json(line.before()))
                .set(AUDIT.AFTER, json(line.after()))
                .execute();
    }

    private static Field<JSONB> json(Map<String, String> values) {
        return DSL.function(
                "jsonb_object",
                JSONB.class,
                DSL.val(Columns.texts(values.keySet())),
                DSL.val(Columns.texts(values.values())));
    }
}
