package dev.dutybot.persistence;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerBuilder;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.logging.LogLevel;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.FixedDelay;
import dev.dutybot.core.StorageAway;
import dev.dutybot.core.messaging.Upkeep;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.persistence.database.Database;
import java.lang.System.Logger.Level;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Fires the teams' timers on db-scheduler. Every instance runs one, and each timer goes to one of them. */
public final class TimerRunner implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(TimerRunner.class.getName());

    private final Scheduler scheduler;

    public TimerRunner(
            Database database,
            Clock clock,
            Upkeep upkeep,
            Consumer<TeamId> look,
            Function<String, Instant> refreshHolidays) {
        var task = Tasks.oneTime(StoredTimers.TASK)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(Duration.ofSeconds(5)))
                .execute((instance, context) -> logging(instance.getId(), () -> {
                    look.accept(StoredTimers.teamOf(instance.getId()));
                    return true;
                }));
        var holidays = Tasks.custom(StoredHolidays.TASK, Void.class)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(Duration.ofMinutes(5)))
                .onDeadExecutionRevive()
                .execute((instance, context) -> {
                    Instant next = logging(StoredHolidays.TASK, () -> refreshHolidays.apply(instance.getId()));
                    return (done, timer) -> timer.reschedule(done, next);
                });
        var pruning = Tasks.recurring("prune", FixedDelay.ofHours(24))
                .execute((instance, context) -> logging("prune", () -> {
                    upkeep.prune(clock.instant());
                    return true;
                }));
        scheduler = tuned(Scheduler.create(database.dataSource(), task, holidays), clock)
                .startTasks(pruning)
                .threads(3)
                .build();
        scheduler.start();
    }

    static SchedulerBuilder tuned(SchedulerBuilder builder, Clock clock) {
        return builder.clock(clock::instant)
                .schedulerName(() -> "duty-" + ProcessHandle.current().pid())
                .jdbcCustomization(new PostgreSqlJdbcCustomization(false, false))
                .pollingInterval(Duration.ofMillis(300))
                .pollUsingLockAndFetch(0.5, 2.0)
                // A timer whose process died is taken over within seconds. Running one twice does no harm.
                .heartbeatInterval(Duration.ofSeconds(1))
                .missedHeartbeatsLimit(4)
                .failureLogging(LogLevel.OFF, false)
                .shutdownMaxWait(Duration.ofSeconds(10));
    }

    static <T> T logging(String timer, Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException e) {
            if (!(e instanceof StorageAway)) {
                LOG.log(Level.ERROR, "Timer " + timer + " failed and will be retried", e);
            }
            throw e;
        }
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
