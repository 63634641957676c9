package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.HOLIDAY;
import static dev.dutybot.persistence.jooq.Tables.HOLIDAY_SOURCE;
import static dev.dutybot.persistence.jooq.Tables.SCHEDULED_TASKS;

import dev.dutybot.core.holidays.HolidayCopies;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.schedule.Holiday;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** A source has one row among db-scheduler's timers, named by its hash, so one instance refreshes it. */
final class StoredHolidays implements HolidayCopies {
    static final String TASK = "holidays";

    private final DSLContext sql;

    StoredHolidays(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public boolean follow(@Nullable String addressHash) {
        // Instances that start together take turns.
        sql.execute("lock table holiday_source in exclusive mode");
        String before = sql.fetchValue(
                DSL.select(HOLIDAY_SOURCE.ADDRESS_HASH).from(HOLIDAY_SOURCE).where(HOLIDAY_SOURCE.TEAM_ID.isNull()));
        boolean dropped = before != null && !before.equals(addressHash);
        if (dropped) {
            sql.deleteFrom(HOLIDAY_SOURCE)
                    .where(HOLIDAY_SOURCE.TEAM_ID.isNull())
                    .execute();
            sql.deleteFrom(SCHEDULED_TASKS)
                    .where(SCHEDULED_TASKS.TASK_NAME.eq(TASK), SCHEDULED_TASKS.TASK_INSTANCE.eq(before))
                    .execute();
        }
        if (addressHash != null) {
            sql.insertInto(HOLIDAY_SOURCE, HOLIDAY_SOURCE.ADDRESS_HASH)
                    .values(addressHash)
                    .onConflictDoNothing()
                    .execute();
            sql.insertInto(
                            SCHEDULED_TASKS,
                            SCHEDULED_TASKS.TASK_NAME,
                            SCHEDULED_TASKS.TASK_INSTANCE,
                            SCHEDULED_TASKS.EXECUTION_TIME)
                    .values(TASK, addressHash, Instant.EPOCH)
                    .onConflictDoNothing()
                    .execute();
        }
        return dropped;
    }

    @Override
    public boolean replace(String addressHash, List<Holiday> holidays) {
        boolean changed = false;
        for (long source : sql.select(HOLIDAY_SOURCE.ID)
                .from(HOLIDAY_SOURCE)
                .where(HOLIDAY_SOURCE.ADDRESS_HASH.eq(addressHash))
                .forUpdate()
                .fetch(HOLIDAY_SOURCE.ID)) {
            if (!new HashSet<>(where(HOLIDAY.SOURCE_ID.eq(source))).equals(new HashSet<>(holidays))) {
                sql.deleteFrom(HOLIDAY).where(HOLIDAY.SOURCE_ID.eq(source)).execute();
                sql.execute(
                        "insert into holiday (source_id, day, summary) select ?, * from unnest(?::date[], ?::text[])",
                        source,
                        holidays.stream().map(it -> it.date().toString()).toArray(String[]::new),
                        Columns.texts(holidays.stream().map(Holiday::summary).toList()));
                changed = true;
            }
        }
        return changed;
    }

    @Override
    public List<Holiday> of(TeamId team, Days days) {
        Field<Long> source = DSL.field(DSL.select(HOLIDAY_SOURCE.ID)
                .from(HOLIDAY_SOURCE)
                .where(HOLIDAY_SOURCE.TEAM_ID.eq(team.value()).or(HOLIDAY_SOURCE.TEAM_ID.isNull()))
                .orderBy(HOLIDAY_SOURCE.TEAM_ID.asc().nullsLast())
                .limit(1));
        return where(HOLIDAY.SOURCE_ID.eq(source).and(HOLIDAY.DAY.between(days.first(), days.last())));
    }

    private List<Holiday> where(Condition condition) {
        return sql.selectFrom(HOLIDAY)
                .where(condition)
                .orderBy(HOLIDAY.DAY, HOLIDAY.SUMMARY)
                .fetch(row -> new Holiday(row.getDay(), row.getSummary()));
    }
}
