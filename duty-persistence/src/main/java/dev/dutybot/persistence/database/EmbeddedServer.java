package dev.dutybot.persistence.database;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The embedded server, as shared by everyone who has its folder open: the first one in starts it, whoever finds it
 * dead starts it again, and the last one out stops it.
 *
 * <p>Each process holds a shared lock on {@code users.lock}, and comes, goes or starts the server only while it holds
 * {@code turn.lock}. The system frees both when a process dies. Such locks belong to the whole process, so a JVM has
 * one instance for each folder and counts its own users.
 */
final class EmbeddedServer implements Server {
    private static final System.Logger LOG = System.getLogger(EmbeddedServer.class.getName());
    private static final Map<Path, EmbeddedServer> BY_FOLDER = new ConcurrentHashMap<>();

    private final Path folder;
    private final Cluster cluster;
    private int users;
    private @Nullable FileChannel presence;
    private volatile @Nullable DatabaseUrl url;

    private EmbeddedServer(Path folder) {
        this.folder = folder;
        this.cluster = new Cluster(folder);
    }

    static EmbeddedServer join(Path dataDir) {
        try {
            Path folder = Folders.createPrivate(dataDir.resolve("postgres"));
            EmbeddedServer server = BY_FOLDER.computeIfAbsent(folder, EmbeddedServer::new);
            server.enter();
            return server;
        } catch (IOException e) {
            throw new DatabaseException(
                    "Cannot keep the database in " + dataDir.toAbsolutePath().normalize() + " (DATA_DIR): "
                            + Folders.reason(e),
                    e);
        }
    }

    private synchronized void enter() throws IOException {
        if (users == 0) {
            inTurn(this::ensureRunning);
        }
        users++;
    }

    private void ensureRunning() throws IOException {
        boolean alone = withdraw();
        try {
            url = cluster.ensureRunning(alone);
        } finally {
            if (url != null) {
                presence = FileChannel.open(folder.resolve("users.lock"), CREATE, READ, WRITE);
                requireNonNull(presence.tryLock(0, Long.MAX_VALUE, true));
            }
        }
    }

    /** Gives up this process's shared lock, and tells whether no other process has one. */
    private boolean withdraw() throws IOException {
        if (presence != null) {
            presence.close();
            presence = null;
        }
        try (FileChannel channel = FileChannel.open(folder.resolve("users.lock"), CREATE, WRITE);
                FileLock everyone = channel.tryLock()) {
            return everyone != null;
        }
    }

    @Override
    public Connection connect() throws SQLException {
        try {
            return address().connect();
        } catch (SQLException e) {
            revive();
            return address().connect();
        }
    }

    private DatabaseUrl address() throws SQLException {
        DatabaseUrl current = url;
        if (current == null) {
            throw new SQLException("The database is closed.", "08003");
        }
        return current;
    }

    private synchronized void revive() throws SQLException {
        try {
            if (users > 0) {
                inTurn(this::ensureRunning);
            }
        } catch (IOException e) {
            throw new SQLException(Folders.reason(e), "08001", e);
        }
    }

    @Override
    public DatabaseException explain(SQLException failure) {
        return new DatabaseException("Cannot use the database in " + folder + ": " + failure.getMessage(), failure);
    }

    @Override
    public synchronized void close() {
        if (--users > 0) {
            return;
        }
        url = null;
        // Shutdown often comes by an interrupt, which would abort the wait for the lock.
        boolean interrupted = Thread.interrupted();
        try {
            inTurn(() -> {
                if (withdraw()) {
                    cluster.stop();
                }
            });
        } catch (IOException e) {
            LOG.log(Level.WARNING, "Could not stop the database in " + folder + ": " + Folders.reason(e));
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void inTurn(Step step) throws IOException {
        try (FileChannel turn = FileChannel.open(folder.resolve("turn.lock"), CREATE, WRITE)) {
            turn.lock();
            step.run();
        }
    }

    private interface Step {
        void run() throws IOException;
    }
}
