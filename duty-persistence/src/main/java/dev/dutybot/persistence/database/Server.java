package dev.dutybot.persistence.database;

import java.sql.Connection;
import java.sql.SQLException;

/** A PostgreSQL server that this process uses until it closes it. */
interface Server extends AutoCloseable {
    Connection connect() throws SQLException;

    /** Puts a failure to connect into words that tell the operator what to do. */
    DatabaseException explain(SQLException failure);

    @Override
    void close();
}
