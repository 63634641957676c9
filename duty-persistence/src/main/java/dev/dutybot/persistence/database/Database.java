package dev.dutybot.persistence.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.NavigableMap;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.ds.PGSimpleDataSource;

/** An open, migrated database. Opening one fails with a {@link DatabaseException}. */
public final class Database implements AutoCloseable {
    private static final int OLDEST_VERSION = 15;

    private final Server server;
    private final HikariDataSource pool;

    private Database(Server server) {
        this.server = server;
        DataSource connections = new Connections(server);
        try (Connection connection = server.connect()) {
            requireSupported(connection.getMetaData().getDatabaseMajorVersion());
            requireUnicode(connection.unwrap(PGConnection.class).getParameterStatus("server_encoding"));
            Migrations.apply(connection, connections);
        } catch (SQLException e) {
            throw server.explain(e);
        }
        this.pool = pool(connections);
    }

    /** Starts the PostgreSQL kept in the folder, or joins the processes that already use it. */
    public static Database embedded(Path dataDir) {
        return open(EmbeddedServer.join(dataDir));
    }

    /** Connects to a {@code postgres://}, {@code postgresql://} or {@code jdbc:postgresql://} URL. */
    public static Database external(String url) {
        return open(new ExternalServer(DatabaseUrl.parse(url)));
    }

    /** The text of each migration, by its number. */
    public static NavigableMap<Integer, String> migrations() {
        return Migrations.scripts();
    }

    private static Database open(Server server) {
        try {
            return new Database(server);
        } catch (RuntimeException e) {
            server.close();
            throw e;
        }
    }

    static void requireSupported(int version) {
        if (version < OLDEST_VERSION) {
            throw new DatabaseException("DATABASE_URL points at PostgreSQL " + version + ", but Duty needs "
                    + OLDEST_VERSION + " or newer.");
        }
    }

    /** In any other encoding, a name with a foreign letter or an emoji would fail long after the start. SQL_ASCII keeps any bytes. */
    private static void requireUnicode(@Nullable String encoding) {
        if (!"UTF8".equals(encoding) && !"SQL_ASCII".equals(encoding)) {
            throw new DatabaseException("The database in DATABASE_URL has the encoding " + encoding
                    + ", but Duty needs UTF8. Make one with: createdb --encoding=UTF8 --template=template0 duty");
        }
    }

    private static HikariDataSource pool(DataSource connections) {
        HikariConfig config = new HikariConfig();
        config.setPoolName("duty");
        config.setDataSource(connections);
        config.setMaximumPoolSize(10);
        config.setMinimumIdle(1);
        config.setConnectionTimeout(2_000);
        config.setValidationTimeout(1_000);
        return new HikariDataSource(config);
    }

    /** The pool. While the server is away it fails after two seconds, and it recovers by itself. */
    public DataSource dataSource() {
        return pool;
    }

    /** A connection outside the pool, for advisory locks and LISTEN. The caller closes it. */
    public Connection dedicatedConnection() {
        try {
            return server.connect();
        } catch (SQLException e) {
            throw server.explain(e);
        }
    }

    public boolean isReachable() {
        try (Connection connection = pool.getConnection()) {
            boolean valid = connection.isValid(1);
            if (!valid) {
                pool.evictConnection(connection);
            }
            return valid;
        } catch (SQLException e) {
            return false;
        }
    }

    /** Closes the pool, and stops the embedded server unless someone else still uses it. */
    @Override
    public synchronized void close() {
        if (!pool.isClosed()) {
            try (server) {
                pool.close();
            }
        }
    }

    /** Asks the server for each connection, since the embedded one comes back on another port. */
    private static final class Connections extends PGSimpleDataSource {
        private static final long serialVersionUID = 1L;

        private final transient Server server;

        Connections(Server server) {
            this.server = server;
        }

        @Override
        public Connection getConnection() throws SQLException {
            return server.connect();
        }
    }
}
