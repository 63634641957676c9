package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.SCHEDULED_TASKS;

import dev.dutybot.core.team.TeamId;
import dev.dutybot.core.watch.Timers;
import java.time.Instant;
import org.jooq.DSLContext;

/** Writes db-scheduler's rows through the calling transaction. A trigger on the team's revision adds those for changes. */
final class StoredTimers implements Timers {
    static final String TASK = "watch";

    private final DSLContext sql;

    StoredTimers(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public void lookAt(TeamId team, Instant when) {
        sql.insertInto(
                        SCHEDULED_TASKS,
                        SCHEDULED_TASKS.TASK_NAME,
                        SCHEDULED_TASKS.TASK_INSTANCE,
                        SCHEDULED_TASKS.EXECUTION_TIME)
                .values(TASK, team.value() + " at " + when, when)
                .onConflictDoNothing()
                .execute();
    }

    static TeamId teamOf(String instance) {
        return new TeamId(Long.parseLong(instance.substring(0, instance.indexOf(' '))));
    }
}
