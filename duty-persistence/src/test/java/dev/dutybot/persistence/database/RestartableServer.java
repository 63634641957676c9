package dev.dutybot.persistence.database;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A PostgreSQL of a test's own, which comes back on the same port after it is stopped. */
public final class RestartableServer implements AutoCloseable {
    private final Path folder;
    private final DatabaseUrl url;

    public RestartableServer() throws IOException {
        folder = Files.createTempDirectory("duty-test-").toRealPath();
        url = new Cluster(folder).ensureRunning(true);
    }

    public String url() {
        return "postgres://duty:" + url.options().get("password") + "@" + url + "?sslmode=disable";
    }

    /** A crash skips the checkpoint, so the next start has to recover. */
    public void stop(boolean crash) throws IOException {
        Programs.in(folder).run("pg_ctl", "stop", "-D", "cluster", "-m", crash ? "immediate" : "fast");
    }

    public void start() throws IOException {
        // Unlike start, restart reads the options of the last run.
        Programs.in(folder).run("pg_ctl", "restart", "-D", "cluster", "-l", "server.log", "-t", "600");
    }

    @Override
    public void close() throws IOException {
        try {
            if (Postmaster.of(folder.resolve("cluster")).isPresent()) {
                stop(true);
            }
        } finally {
            Folders.discard(folder);
        }
    }
}
