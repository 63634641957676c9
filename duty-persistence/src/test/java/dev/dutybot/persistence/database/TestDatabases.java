package dev.dutybot.persistence.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Databases for tests, on one server for the whole JVM: the one in TEST_DATABASE_URL, else an embedded one. They are
 * set to a foreign zone on purpose, and removed when the JVM exits.
 */
public final class TestDatabases {
    private static final String PREFIX = "duty_test_" + Long.toHexString(new SecureRandom().nextLong()) + "_";
    private static final List<String> CREATED = new ArrayList<>();
    private static final DatabaseUrl SERVER = server();
    private static final String TEMPLATE = template();

    private TestDatabases() {}

    /** The URL of a new, migrated database, for {@link Database#external}. */
    public static String fresh() {
        return url(create(TEMPLATE));
    }

    /** The URL of a new database without tables. */
    public static String empty() {
        return url(create("template0"));
    }

    public static String emptyIn(String encoding) {
        return url(create("template0 locale 'C' encoding '" + encoding + "'"));
    }

    /** Hundreds of databases are slow to remove at the end. Takes a URL from {@link #fresh}. */
    public static void drop(String url) {
        execute("drop database " + url.substring(url.indexOf(PREFIX), url.indexOf('?')) + " with (force)");
    }

    private static DatabaseUrl server() {
        String given = System.getenv("TEST_DATABASE_URL");
        if (given != null && !given.isBlank()) {
            atExit(() -> CREATED.forEach(name -> execute("drop database if exists " + name + " with (force)")));
            return DatabaseUrl.parse(given);
        }
        try {
            Path folder = Files.createTempDirectory("duty-test-").toRealPath();
            Cluster cluster = new Cluster(folder);
            atExit(() -> {
                try {
                    // No checkpoint for data that is about to be deleted.
                    Programs.in(folder).run("pg_ctl", "stop", "-D", "cluster", "-m", "immediate");
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                } finally {
                    Folders.discard(folder);
                }
            });
            DatabaseUrl server = cluster.ensureRunning(true);
            // Stretching the password would be most of the cost of a connection, and a story opens a dozen.
            try (Connection connection = server.connect();
                    Statement statement = connection.createStatement()) {
                statement.execute("set scram_iterations = 1; alter role current_user password '"
                        + server.options().get("password") + "'");
                // No test crashes this server.
                statement.execute("alter role current_user set synchronous_commit = off");
            }
            return server;
        } catch (IOException | SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String template() {
        String name = create("template0");
        Database.external(url(name)).close();
        return name;
    }

    private static synchronized String create(String template) {
        String name = PREFIX + CREATED.size();
        execute("create database " + name + " template " + template);
        CREATED.add(name);
        execute("alter database " + name + " set timezone = 'Asia/Kathmandu'");
        return name;
    }

    private static String url(String database) {
        return "postgres://" + SERVER.hosts() + "/" + database + "?"
                + SERVER.options().entrySet().stream()
                        .map(option -> option.getKey() + "="
                                + URLEncoder.encode(option.getValue(), UTF_8).replace("+", "%20"))
                        .collect(Collectors.joining("&"));
    }

    private static void execute(String sql) {
        try (Connection connection = SERVER.connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void atExit(Runnable cleanUp) {
        Runtime.getRuntime().addShutdownHook(new Thread(cleanUp));
    }
}
