package dev.dutybot.persistence.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationVersion;

/** Brings the schema up to date. Flyway is slow to start, so it runs only when its history differs from the scripts. */
final class Migrations {
    private static final String FOLDER = "db/migration";

    private Migrations() {}

    static void apply(Connection connection, DataSource connections) throws SQLException {
        Map<String, Integer> applied = applied(connection);
        Map<String, Integer> bundled = bundled();
        if (applied.equals(bundled)) {
            return;
        }
        if (newest(applied).compareTo(newest(bundled)) > 0) {
            throw new DatabaseException("The database was set up by a newer Duty (schema " + newest(applied)
                    + "; this one knows " + newest(bundled) + "). Upgrade Duty, or restore an older backup.");
        }
        try {
            Flyway.configure(Migrations.class.getClassLoader())
                    .dataSource(connections)
                    .locations("classpath:" + FOLDER)
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            throw new DatabaseException("Cannot set up the database's tables: " + reason(e), e);
        }
    }

    private static String reason(FlywayException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException) {
                return String.valueOf(cause.getMessage());
            }
        }
        String message = String.valueOf(failure.getMessage());
        return message.contains("non-empty schema")
                ? "it holds another program's tables. Point DATABASE_URL at an empty database."
                : message.lines().limit(2).collect(Collectors.joining(". "));
    }

    private static MigrationVersion newest(Map<String, Integer> scripts) {
        return scripts.keySet().stream()
                .filter(script -> script.matches("V[\\d_.]+__.*"))
                .map(script -> MigrationVersion.fromVersion(script.substring(1, script.indexOf("__"))))
                .max(Comparator.naturalOrder())
                .orElse(MigrationVersion.EMPTY);
    }

    static Map<String, Integer> applied(Connection connection) throws SQLException {
        Map<String, Integer> checksums = new HashMap<>();
        try (Statement statement = connection.createStatement()) {
            try (ResultSet table = statement.executeQuery("select to_regclass('flyway_schema_history')")) {
                if (!table.next() || table.getString(1) == null) {
                    return checksums;
                }
            }
            try (ResultSet rows = statement.executeQuery(
                    "select script, checksum from flyway_schema_history where success and type = 'SQL'")) {
                while (rows.next()) {
                    checksums.put(rows.getString(1), rows.getInt(2));
                }
            }
        }
        return checksums;
    }

    /** Each script's text, by its number. */
    static NavigableMap<Integer, String> scripts() {
        NavigableMap<Integer, String> scripts = new TreeMap<>();
        for (String name : bundled().keySet()) {
            try (InputStream text = requireNonNull(Migrations.class.getResourceAsStream("/" + FOLDER + "/" + name))) {
                scripts.put(
                        Integer.valueOf(name.substring(1, name.indexOf("__"))), new String(text.readAllBytes(), UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return scripts;
    }

    static Map<String, Integer> bundled() {
        URL folder = requireNonNull(Migrations.class.getResource("/" + FOLDER));
        try {
            if (folder.openConnection() instanceof JarURLConnection entry) {
                try (FileSystem jar =
                        FileSystems.newFileSystem(Path.of(entry.getJarFileURL().toURI()))) {
                    return checksums(jar.getPath(FOLDER));
                }
            }
            return checksums(Path.of(folder.toURI()));
        } catch (IOException | URISyntaxException e) {
            throw new DatabaseException("Cannot read the migrations in " + folder + ". Build Duty again.", e);
        }
    }

    /** Flyway's checksum: a CRC-32 of the lines without their ends. */
    private static Map<String, Integer> checksums(Path folder) throws IOException {
        Map<String, Integer> checksums = new HashMap<>();
        try (Stream<Path> scripts = Files.list(folder)) {
            for (Path script : scripts.toList()) {
                CRC32 crc = new CRC32();
                Files.readAllLines(script).forEach(line -> crc.update(line.getBytes(UTF_8)));
                checksums.put(script.getFileName().toString(), (int) crc.getValue());
            }
        }
        return checksums;
    }
}
