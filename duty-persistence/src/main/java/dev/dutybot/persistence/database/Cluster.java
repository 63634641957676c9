package dev.dutybot.persistence.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.System.Logger.Level;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;

/** The embedded server's files, and starting and stopping it on them. Callers take turns. */
final class Cluster {
    private static final System.Logger LOG = System.getLogger(Cluster.class.getName());
    private static final String USER = "duty";
    private static final String LOOPBACK = "127.0.0.1";
    private static final Duration PAUSE = Duration.ofMillis(100);
    private static final int PATIENCE = 600;
    private static final String OPTIONS = "-c listen_addresses=" + LOOPBACK + " -c unix_socket_directories="
            + " -c fsync=on -c synchronous_commit=on -c full_page_writes=on -c log_checkpoints=off"
            + " -c log_min_error_statement=panic -c log_error_verbosity=terse";

    private final Path folder;
    private final Path data;
    private final Path password;
    private final Path log;

    Cluster(Path folder) {
        this.folder = folder;
        this.data = folder.resolve("cluster");
        this.password = folder.resolve("password");
        this.log = folder.resolve("server.log");
    }

    /** Returns once the server takes connections; {@code alone} says that no other process has the folder open. */
    DatabaseUrl ensureRunning(boolean alone) throws IOException {
        claim(alone);
        if (!Files.exists(data)) {
            create();
        }
        Map<String, String> credentials =
                Map.of("user", USER, "password", Files.readString(password).strip(), "sslmode", "disable");
        for (int attempt = 0; attempt < PATIENCE; attempt++) {
            Optional<Postmaster> running = Postmaster.of(data);
            if (running.isPresent() && running.get().ready()) {
                return new DatabaseUrl(LOOPBACK + ":" + running.get().port(), "postgres", credentials);
            }
            if (running.isPresent() || !start()) {
                pause();
            }
        }
        throw new IOException("PostgreSQL is still not ready; see " + log);
    }

    /** A server in another container is invisible from here, and a second one on its files would ruin them. */
    private void claim(boolean alone) throws IOException {
        Path namespace = Path.of("/proc/self/ns/pid");
        String here = Files.isSymbolicLink(namespace)
                ? Files.readSymbolicLink(namespace).toString()
                : "";
        Path claim = folder.resolve("namespace");
        if (alone) {
            Files.writeString(claim, here);
        } else if (!Files.readString(claim).equals(here)) {
            throw new IOException("it is in use from another container. Run the command there, or set DATABASE_URL.");
        }
    }

    /** The cluster gets its name only when whole, so a crash on the way leaves nothing that looks like data. */
    private void create() throws IOException {
        Programs programs = Programs.in(folder);
        byte[] secret = new byte[24];
        new SecureRandom().nextBytes(secret);
        Files.deleteIfExists(password);
        Files.createFile(password, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        Files.writeString(password, HexFormat.of().formatHex(secret), StandardOpenOption.SYNC);
        Path draft = Folders.draft(folder);
        programs.run(
                "initdb",
                "--pgdata=" + draft,
                "--username=" + USER,
                "--pwfile=" + password,
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--locale-provider=builtin",
                "--builtin-locale=C.UTF-8");
        Folders.publish(draft, data);
    }

    /** False when it is worth another try: a killed server's children are still leaving, or the port was taken. */
    private boolean start() throws IOException {
        // PostgreSQL would refuse to start if the number in this file now belongs to some other process.
        if (Files.deleteIfExists(data.resolve("postmaster.pid"))) {
            LOG.log(Level.INFO, "The database was not shut down cleanly; recovering it");
        }
        if (Files.exists(log)) {
            Files.move(log, folder.resolve("server.previous.log"), StandardCopyOption.REPLACE_EXISTING);
        }
        Programs programs = Programs.in(folder);
        try {
            programs.run(
                    "pg_ctl", "start", "-D", "cluster", "-l", "server.log", "-t", "600", "-o", options(freePort()));
            return true;
        } catch (IOException e) {
            String output = Files.exists(log) ? new String(Files.readAllBytes(log), UTF_8) : "";
            if (output.contains("is still in use") || output.contains("Address already in use")) {
                return false;
            }
            throw new IOException("PostgreSQL did not start: " + Programs.complaint(output + "\n" + e.getMessage()), e);
        }
    }

    void stop() throws IOException {
        if (Postmaster.of(data).isPresent()) {
            Programs.in(folder).run("pg_ctl", "stop", "-D", "cluster", "-m", "fast");
        }
    }

    private static String options(int port) {
        return OPTIONS + " -p " + port;
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getAllByName(LOOPBACK)[0])) {
            return socket.getLocalPort();
        }
    }

    private static void pause() throws InterruptedIOException {
        try {
            Thread.sleep(PAUSE);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while waiting for PostgreSQL");
        }
    }
}
