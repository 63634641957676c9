package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.OUTGOING_TASKS;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.dutybot.persistence.database.Database;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import org.jooq.DSLContext;

/**
 * Fires the timers that wait for addresses which admins typed. They have a table and threads of their own, so that
 * a slow server delays no reminder.
 */
public final class OutgoingRunner implements AutoCloseable {
    private final Scheduler scheduler;

    /** Each function takes a row's id, and returns when it is due again. */
    public OutgoingRunner(
            Database database,
            Clock clock,
            Function<Long, Optional<Instant>> sendNotice,
            Function<Long, Optional<Instant>> refreshCalendar) {
        scheduler = TimerRunner.tuned(
                        Scheduler.create(
                                database.dataSource(),
                                task(StoredNoticeQueue.TASK, sendNotice),
                                task(StoredOwnCalendars.TASK, refreshCalendar)),
                        clock)
                .tableName(OUTGOING_TASKS.getName())
                .threads(16)
                .build();
        scheduler.start();
    }

    /** Makes the timer due now, unless it exists. */
    static void start(DSLContext sql, String task, long id) {
        sql.insertInto(
                        OUTGOING_TASKS,
                        OUTGOING_TASKS.TASK_NAME,
                        OUTGOING_TASKS.TASK_INSTANCE,
                        OUTGOING_TASKS.EXECUTION_TIME)
                .values(task, String.valueOf(id), Instant.EPOCH)
                .onConflictDoNothing()
                .execute();
    }

    private static Task<Void> task(String name, Function<Long, Optional<Instant>> work) {
        return Tasks.custom(name, Void.class)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(Duration.ofSeconds(30)))
                .onDeadExecutionRevive()
                .execute((instance, context) -> {
                    Optional<Instant> next =
                            TimerRunner.logging(name, () -> work.apply(Long.valueOf(instance.getId())));
                    if (next.isEmpty()) {
                        return new CompletionHandler.OnCompleteRemove<>();
                    }
                    return (done, timer) -> timer.reschedule(done, next.get());
                });
    }

    /** For when the clock has been put forward. */
    public void fireDueNow() {
        scheduler.triggerCheckForDueExecutions();
    }

    @Override
    public void close() {
        scheduler.stop();
    }
}
