package dev.dutybot.app.stories;

import dev.dutybot.app.simulator.MovableClock;
import dev.dutybot.app.wiring.Installation;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Optional;

/**
 * What the app still has to do, read from its queues in one snapshot.
 *
 * @param due how many things it can work on now
 * @param nextRetry when the first held-back update or letter is let go
 */
public record Backlog(long due, boolean timerAwaitsPoll, Optional<Instant> nextRetry, Optional<Instant> nextTimer) {
    private static final String QUERY = """
            with heads as (
                (select distinct on (coalesce(nullif(chat_id, 0), -id)) not_before from inbox where state = 'waiting'
                 order by coalesce(nullif(chat_id, 0), -id), id)
                union all
                (select distinct on (coalesce(chat_id, -id)) not_before from outbox order by coalesce(chat_id, -id), id)),
            timers as (select * from scheduled_tasks union all select * from outgoing_tasks),
            clock as (select ?::timestamptz as now)
            select (select count(*) from heads, clock where coalesce(not_before, now) <= now)
                 + (select count(*) from timers, clock where picked or execution_time <= now),
                   (select min(not_before) from heads, clock where not_before > now),
                   (select min(execution_time) from timers),
                   exists(select from timers, clock where not picked and execution_time <= now)""";

    public static Backlog of(Installation duty, Instant now) {
        try (Connection connection = duty.database().dataSource().getConnection();
                PreparedStatement query = connection.prepareStatement(QUERY)) {
            query.setString(1, now.toString());
            try (ResultSet row = query.executeQuery()) {
                row.next();
                return new Backlog(row.getLong(1), row.getBoolean(4), instant(row, 2), instant(row, 3));
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    public boolean isEmpty() {
        return due == 0 && nextRetry.isEmpty();
    }

    /** Moves the clock to the end of a wait, if waiting is all that is left, and has the app look again. */
    void skipWait(Installation duty, MovableClock clock) {
        if (due == 0) {
            nextRetry.ifPresent(at -> clock.moveTo(at.plusMillis(1)));
        }
        try (Connection connection = duty.database().dataSource().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("notify duty_work");
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Optional<Instant> instant(ResultSet row, int column) throws SQLException {
        return Optional.ofNullable(row.getObject(column, OffsetDateTime.class)).map(OffsetDateTime::toInstant);
    }
}
