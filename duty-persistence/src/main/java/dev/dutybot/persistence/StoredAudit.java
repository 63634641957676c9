package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.AUDIT;
import static dev.dutybot.persistence.jooq.Tables.TEAM;

import dev.dutybot.core.team.AuditLog;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jooq.Condition;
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

    @Override
    public List<Numbered> before(TeamId team, long id, int limit) {
        return lines(AUDIT.TEAM_ID.eq(team.value()).and(AUDIT.ID.lt(id)), limit).stream()
                .map(Placed::numbered)
                .toList();
    }

    @Override
    public List<Placed> everywhereBefore(long id, int limit) {
        return lines(AUDIT.ID.lt(id), limit);
    }

    private List<Placed> lines(Condition which, int limit) {
        Field<String[]> before = pairs(AUDIT.BEFORE);
        Field<String[]> after = pairs(AUDIT.AFTER);
        return sql.select(
                        AUDIT.ID,
                        AUDIT.AT,
                        AUDIT.ACTOR,
                        AUDIT.ACTOR_NAME,
                        AUDIT.ACTION,
                        before,
                        after,
                        TEAM.SLUG,
                        TEAM.NAME)
                .from(AUDIT.leftJoin(TEAM).on(TEAM.ID.eq(AUDIT.TEAM_ID)))
                .where(which)
                .orderBy(AUDIT.ID.desc())
                .limit(limit)
                .fetch(row -> {
                    Line line = new Line(
                            row.value2(),
                            row.value3(),
                            row.value4(),
                            row.value5(),
                            map(row.value6()),
                            map(row.value7()));
                    return new Placed(new Numbered(row.value1(), line), row.value8(), row.value9());
                });
    }

    @Override
    public int count(TeamId team, Set<String> actions, Instant since) {
        return sql.fetchCount(AUDIT, AUDIT.TEAM_ID.eq(team.value()), AUDIT.ACTION.in(actions), AUDIT.AT.gt(since));
    }

    /** Keys and values in turn. */
    private static Field<String[]> pairs(Field<JSONB> column) {
        return DSL.field("array(select unnest(array[key, value]) from jsonb_each_text({0}))", String[].class, column);
    }

    private static Map<String, String> map(String[] pairs) {
        Map<String, String> values = new TreeMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            values.put(pairs[i], pairs[i + 1]);
        }
        return values;
    }

    private static Field<JSONB> json(Map<String, String> values) {
        return DSL.function(
                "jsonb_object",
                JSONB.class,
                DSL.val(Columns.texts(values.keySet())),
                DSL.val(Columns.texts(values.values())));
    }
}
