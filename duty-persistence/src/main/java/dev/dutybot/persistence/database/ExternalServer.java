package dev.dutybot.persistence.database;

import static java.util.Objects.requireNonNullElse;

import java.net.SocketException;
import java.net.UnknownHostException;
import java.sql.Connection;
import java.sql.SQLException;

/** The server that DATABASE_URL names. */
record ExternalServer(DatabaseUrl url) implements Server {
    @Override
    public Connection connect() throws SQLException {
        return url.connect();
    }

    @Override
    public DatabaseException explain(SQLException failure) {
        String server = "PostgreSQL at " + url.hosts();
        String state = requireNonNullElse(failure.getSQLState(), "");
        String reason = url.mask(String.valueOf(failure.getMessage()));
        String message;
        if (state.equals("28P01")) {
            message = server + " refused the user name or password in DATABASE_URL.";
        } else if (state.equals("3D000")) {
            message = server + " has no database \"" + url.database() + "\". Create it, or correct DATABASE_URL.";
        } else if (failure.getCause() instanceof UnknownHostException) {
            message = "Cannot reach " + server + ": the host is unknown. Check DATABASE_URL.";
        } else if (state.equals("08001") && failure.getCause() instanceof SocketException) {
            message = "Cannot reach " + server + ". Check that it is running and that DATABASE_URL is right.";
        } else {
            message = "Cannot use " + server + " (DATABASE_URL): " + reason;
        }
        return new DatabaseException(message, failure);
    }

    @Override
    public void close() {
        // The server is the operator's to stop.
    }
}
