package dev.dutybot.persistence;

import dev.dutybot.core.messaging.Leadership;
import dev.dutybot.persistence.database.Database;
import dev.dutybot.persistence.database.DatabaseException;
import java.lang.System.Logger.Level;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Optional;
import org.postgresql.PGConnection;

/** Whoever holds a session's advisory lock leads. The same session listens for the queues' triggers. */
final class LockLeadership implements Leadership {
    private static final long LOCK = 0x4475_7479_4C65_6164L;
    private static final int PATIENCE_SECONDS = 3;

    private final Database database;

    LockLeadership(Database database) {
        this.database = database;
    }

    @Override
    public Optional<Term> tryToLead() {
        Session session;
        try {
            session = new Session(database.dedicatedConnection());
        } catch (DatabaseException e) {
            return Optional.empty();
        }
        if (session.takeLock()) {
            return Optional.of(session);
        }
        session.close();
        return Optional.empty();
    }

    private static final class Session implements Term {
        private final Connection connection;

        Session(Connection connection) {
            this.connection = connection;
        }

        boolean takeLock() {
            try (Statement statement = connection.createStatement()) {
                try (ResultSet locked = statement.executeQuery("select pg_try_advisory_lock(" + LOCK + ")")) {
                    if (!locked.next() || !locked.getBoolean(1)) {
                        return false;
                    }
                }
                // A leader whose machine vanishes closes no socket; the probes free its lock within seconds.
                statement.execute("""
                        set tcp_keepalives_idle = 2; set tcp_keepalives_interval = 1; set tcp_keepalives_count = 4;
                        set tcp_user_timeout = 6000; listen duty_work""");
                return true;
            } catch (SQLException e) {
                return false;
            }
        }

        @Override
        public boolean awaitWork(Duration atMost) {
            try {
                int millis = (int) Math.max(1, atMost.toMillis());
                return connection.unwrap(PGConnection.class).getNotifications(millis).length > 0
                        || connection.isValid(PATIENCE_SECONDS);
            } catch (SQLException e) {
                return false;
            }
        }

        @Override
        public void close() {
            try {
                connection.close();
            } catch (SQLException e) {
                System.getLogger(LockLeadership.class.getName()).log(Level.DEBUG, "The leader's session was gone", e);
            }
        }
    }
}
