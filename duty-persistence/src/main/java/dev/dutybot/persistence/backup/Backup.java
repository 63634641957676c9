package dev.dutybot.persistence.backup;

import static java.util.Objects.requireNonNullElse;

import dev.dutybot.persistence.database.Database;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes every table as of one instant, while the app goes on working. */
public final class Backup {
    private Backup() {}

    /** Returns the number of rows. The file is its owner's alone, and takes its name only when it is whole. */
    public static long write(Database database, Path file) {
        Path target = file.toAbsolutePath();
        if (Files.isDirectory(target)) {
            throw new BackupFailure("unwritable_file", file + " is a folder. Name a file in it, such as duty.backup.");
        }
        try (Connection connection = database.dedicatedConnection()) {
            Path draft = Files.createTempFile(requireNonNullElse(target.getParent(), target), ".duty-backup-", ".part");
            try {
                long rows;
                try (ZipOutputStream zip =
                        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
                    rows = write(new Catalog(connection), zip);
                }
                try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                    written.force(true);
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
                return rows;
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new BackupFailure(
                    "unwritable_file",
                    "Cannot write " + file + ". Check that its folder exists, is yours and has room.");
        } catch (SQLException e) {
            throw new BackupFailure("database_unavailable", "The backup stopped: " + e.getMessage());
        }
    }

    private static long write(Catalog catalog, ZipOutputStream zip) throws SQLException, IOException {
        catalog.execute("begin isolation level repeatable read read only; set local timezone = 'UTC'");
        long rows = 0;
        Map<String, Manifest.Table> tables = new TreeMap<>();
        for (String table : Catalog.TABLES) {
            List<String> columns = catalog.texts("select attname from pg_attribute where attrelid = '" + table
                    + "'::regclass and attnum > 0 and not attisdropped and attgenerated = '' order by attnum");
            zip.putNextEntry(new ZipEntry(Manifest.entry(table)));
            MessageDigest digest = Catalog.sha256();
            rows += catalog.copy()
                    .copyOut(
                            "copy " + Catalog.copyTarget(table, columns) + " to stdout",
                            new DigestOutputStream(zip, digest));
            tables.put(table, new Manifest.Table(columns, HexFormat.of().formatHex(digest.digest())));
        }
        // Read last: a sequence is outside the snapshot, and must not be behind its table.
        Map<String, Long> sequences = new TreeMap<>();
        for (String sequence : catalog.sequencesOf(Catalog.TABLES)) {
            sequences.put(
                    sequence,
                    Long.valueOf(
                            catalog.texts("select last_value from " + sequence).getFirst()));
        }
        zip.putNextEntry(new ZipEntry(Manifest.NAME));
        zip.write(new Manifest(Database.migrations().lastKey(), tables, sequences).bytes());
        return rows;
    }
}
