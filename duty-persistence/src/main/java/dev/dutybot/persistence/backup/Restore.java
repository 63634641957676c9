package dev.dutybot.persistence.backup;

import dev.dutybot.persistence.database.Database;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * Loads a backup into a database that has no data, in one transaction: the tables are rebuilt as they were at the
 * backup's schema, filled, and taken through the migrations that came since.
 */
public final class Restore implements AutoCloseable {
    private final Path file;
    private final NavigableMap<Integer, String> migrations;
    private final ZipFile zip;
    private final Manifest manifest;

    /** Checks the whole file, so that a damaged one is refused before any database is touched. */
    public Restore(Path file) {
        this(file, Database.migrations());
    }

    Restore(Path file, NavigableMap<Integer, String> migrations) {
        this.file = file;
        this.migrations = migrations;
        try {
            zip = new ZipFile(file.toFile());
        } catch (NoSuchFileException e) {
            throw new BackupFailure("no_such_file", "There is no file " + file + ".");
        } catch (IOException e) {
            throw Files.isReadable(file)
                    ? damaged(file)
                    : new BackupFailure(
                            "unreadable_file", "This user may not read " + file + ". Nothing was restored.");
        }
        try {
            manifest = verified(zip);
            if (manifest.schema() > migrations.lastKey()) {
                throw new BackupFailure(
                        "newer_backup",
                        "That backup was made by a newer Duty (schema " + manifest.schema() + "; this one knows "
                                + migrations.lastKey() + "). Upgrade Duty first.");
            }
        } catch (IOException | IllegalArgumentException | BackupFailure e) {
            close(zip);
            throw e instanceof BackupFailure known ? known : damaged(file);
        }
    }

    /** Returns the number of rows. */
    public long into(Database database) {
        try (Connection connection = database.dedicatedConnection()) {
            connection.setAutoCommit(false);
            Catalog catalog = new Catalog(connection);
            requireEmpty(catalog);
            drop(catalog);
            for (String script : migrations.headMap(manifest.schema(), true).values()) {
                catalog.execute(script);
            }
            long rows = load(catalog);
            for (String script : migrations.tailMap(manifest.schema(), false).values()) {
                catalog.execute(script);
            }
            catalog.execute("analyze " + String.join(", ", Catalog.TABLES));
            connection.commit();
            return rows;
        } catch (IOException e) {
            throw damaged(file);
        } catch (SQLException e) {
            throw new BackupFailure(
                    "restore_failed",
                    "Nothing was restored: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        }
    }

    @Override
    public void close() {
        close(zip);
    }

    /** A team that was created by a first start and never changed is not data. */
    private static void requireEmpty(Catalog catalog) throws SQLException {
        catalog.execute("set local lock_timeout = '10s'; lock table " + String.join(", ", Catalog.TABLES));
        if (!catalog.texts(
                        "select 1 from audit union all select 1 from person union all select 1 from team where slug <> 'main' limit 1")
                .isEmpty()) {
            throw new BackupFailure(
                    "not_empty",
                    "The database already has data. Restore into a new DATA_DIR, or a DATABASE_URL that is empty.");
        }
    }

    private static void drop(Catalog catalog) throws SQLException {
        List<String> sequences = catalog.sequencesOf(Catalog.TABLES);
        List<String> functions = catalog.texts(
                "select distinct tgfoid::regprocedure from pg_trigger where not tgisinternal and tgrelid = any("
                        + Catalog.ids(Catalog.TABLES) + ")");
        catalog.execute("drop table " + String.join(", ", Catalog.TABLES));
        catalog.execute("drop sequence if exists " + String.join(", ", sequences));
        catalog.execute("drop function " + String.join(", ", functions));
    }

    /** Foreign keys are set aside while the tables fill in any order, and check everything when they return. */
    private long load(Catalog catalog) throws SQLException, IOException {
        String keys = " from pg_constraint where contype = 'f' and conrelid = any("
                + Catalog.ids(manifest.tables().keySet()) + ")";
        List<String> adding = catalog.texts(
                "select format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))"
                        + keys);
        catalog.execute(String.join(
                ";",
                catalog.texts(
                        "select format('alter table %s drop constraint %I', conrelid::regclass, conname)" + keys)));
        long rows = 0;
        for (Map.Entry<String, Manifest.Table> table : manifest.tables().entrySet()) {
            catalog.execute("alter table " + table.getKey() + " disable trigger user");
            try (InputStream text = zip.getInputStream(zip.getEntry(Manifest.entry(table.getKey())))) {
                rows += catalog.copy()
                        .copyIn(
                                "copy "
                                        + Catalog.copyTarget(
                                                table.getKey(), table.getValue().columns()) + " from stdin",
                                text);
            }
            catalog.execute("alter table " + table.getKey() + " enable trigger user");
        }
        catalog.execute(String.join(";", adding));
        for (Map.Entry<String, Long> sequence : manifest.sequences().entrySet()) {
            catalog.execute("select setval('" + sequence.getKey() + "', " + sequence.getValue() + ")");
        }
        return rows;
    }

    private static Manifest verified(ZipFile zip) throws IOException {
        ZipEntry entry = entry(zip, Manifest.NAME);
        byte[] bytes = zip.getInputStream(entry).readNBytes(1 << 20);
        CRC32 crc = new CRC32();
        crc.update(bytes);
        if (crc.getValue() != entry.getCrc()) {
            throw new ZipException(Manifest.NAME);
        }
        Manifest manifest = Manifest.parse(bytes);
        for (Map.Entry<String, Manifest.Table> table : manifest.tables().entrySet()) {
            MessageDigest digest = Catalog.sha256();
            try (InputStream text =
                    new DigestInputStream(zip.getInputStream(entry(zip, Manifest.entry(table.getKey()))), digest)) {
                text.transferTo(OutputStream.nullOutputStream());
            }
            if (!HexFormat.of()
                    .formatHex(digest.digest())
                    .equals(table.getValue().sha256())) {
                throw new ZipException(table.getKey());
            }
        }
        return manifest;
    }

    private static ZipEntry entry(ZipFile zip, String name) throws ZipException {
        return Optional.ofNullable(zip.getEntry(name)).orElseThrow(() -> new ZipException(name));
    }

    private static BackupFailure damaged(Path file) {
        return new BackupFailure(
                "damaged_backup", file + " is damaged, or is not a Duty backup. Nothing was restored.");
    }

    private static void close(ZipFile zip) {
        try {
            zip.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
