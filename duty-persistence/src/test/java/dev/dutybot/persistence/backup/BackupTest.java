package dev.dutybot.persistence.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dutybot.persistence.database.Database;
import dev.dutybot.persistence.database.TestDatabases;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
    private final Database source = Database.external(TestDatabases.fresh());
    private final Database target = Database.external(TestDatabases.fresh());

    @TempDir
    private Path folder;

    private Path file;

    @BeforeEach
    void aBackup() throws SQLException {
        execute(
                source,
                "insert into team (slug, name, language) values ('main', 'Ops', 'en'); insert into person (team_id, name) values (1, 'Анна')");
        file = folder.resolve("duty.backup");
        Backup.write(source, file);
    }

    @AfterEach
    void close() {
        source.close();
        target.close();
    }

    private static void execute(Database database, String sql) throws SQLException {
        try (Connection connection = database.dedicatedConnection()) {
            new Catalog(connection).execute(sql);
        }
    }

    private static List<String> texts(Database database, String sql) throws SQLException {
        try (Connection connection = database.dedicatedConnection()) {
            return new Catalog(connection).texts(sql);
        }
    }

    private void restore(NavigableMap<Integer, String> migrations) {
        try (Restore restore = new Restore(file, migrations)) {
            restore.into(target);
        }
    }

    @Test
    void everyTableComesBackWithItsKeysAndTriggersAndOtherTablesAreLeftAlone() throws Exception {
        execute(target, "create table somebody_elses as select 1 as id");
        restore(Database.migrations());
        for (String table : Catalog.TABLES) {
            String rows = "select t::text from " + table + " t order by 1";
            assertThat(texts(target, rows)).as(table).isEqualTo(texts(source, rows));
        }
        String rules =
                "select conname::text from pg_constraint where contype = 'f' union all select tgname::text || tgenabled::text from pg_trigger where not tgisinternal order by 1";
        assertThat(texts(target, rules)).isNotEmpty().isEqualTo(texts(source, rules));
        assertThat(texts(target, "insert into person (team_id, name) values (1, 'Next') returning id"))
                .containsExactly("2");
        assertThat(texts(target, "select id from somebody_elses")).containsExactly("1");
        assertThat(Files.getPosixFilePermissions(file)).allMatch(it -> it.name().startsWith("OWNER"));
    }

    @Test
    void aBackupOfAnOlderSchemaGoesThroughTheLaterMigrations() throws SQLException {
        NavigableMap<Integer, String> later = new TreeMap<>(Database.migrations());
        later.put(
                later.lastKey() + 1,
                "alter table person rename name to full_name; update person set full_name = full_name || '!'");
        restore(later);
        assertThat(texts(target, "select full_name from person")).containsExactly("Анна!");
    }

    @Test
    void aBackupOfANewerSchemaIsRefused() {
        assertThatThrownBy(() -> restore(new TreeMap<>(Map.of(0, "")))).hasMessageContaining("newer Duty");
    }

    @Test
    void aRestoreThatFailsHalfwayLeavesTheDatabaseUsable() throws SQLException {
        NavigableMap<Integer, String> broken = new TreeMap<>(Database.migrations());
        broken.put(broken.lastKey() + 1, "select 1 / 0");
        assertThatThrownBy(() -> restore(broken)).hasMessageContaining("Nothing was restored");
        assertThat(texts(target, "select name from person")).isEmpty();
    }

    @Test
    void aFolderIsNoPlaceForABackup() {
        assertThatThrownBy(() -> Backup.write(source, folder)).hasMessageContaining("is a folder");
    }

    @Test
    void aDatabaseWithDataIsRefused() throws SQLException {
        execute(
                target,
                "insert into team (slug, name, language) values ('main', 'Mine', 'en'); insert into person (team_id, name) values (1, 'Mine')");
        assertThatThrownBy(() -> restore(Database.migrations())).hasMessageContaining("already has data");
        assertThat(texts(target, "select name from person")).containsExactly("Mine");
    }

    @Test
    void aCutOrChangedFileIsRefusedUnlessItsContentIsIntact() throws Exception {
        byte[] whole = Files.readAllBytes(file);
        Random random = new Random(3);
        int refused = 0;
        for (int round = 0; round < 12; round++) {
            byte[] bytes = round < 4 ? Arrays.copyOf(whole, whole.length * round / 4) : whole.clone();
            if (round >= 4) {
                bytes[random.nextInt(bytes.length)] ^= 0x55;
            }
            Files.write(file, bytes);
            try (Restore restore = new Restore(file);
                    Database database = Database.external(TestDatabases.fresh())) {
                restore.into(database);
                assertThat(texts(database, "select name from person")).containsExactly("Анна");
            } catch (BackupFailure e) {
                assertThat(e.code()).isEqualTo("damaged_backup");
                refused++;
            }
        }
        assertThat(refused).isGreaterThanOrEqualTo(4);
    }

    @Test
    void aBackupTakenDuringChangesIsOfOneInstant() throws Exception {
        AtomicBoolean busy = new AtomicBoolean(true);
        try (ExecutorService writer = Executors.newSingleThreadExecutor()) {
            Future<?> writes = writer.submit(() -> {
                try (Connection connection = source.dedicatedConnection()) {
                    while (busy.get()) {
                        new Catalog(connection)
                                .execute(
                                        "insert into person (team_id, name) values (1, 'More'); update team set revision = revision + 1");
                    }
                }
                return null;
            });
            try {
                while (texts(source, "select revision from team").equals(List.of("0"))) {
                    assertThat(writes).isNotDone();
                }
                Backup.write(source, file);
            } finally {
                busy.set(false);
            }
            writes.get();
        }
        restore(Database.migrations());
        assertThat(texts(target, "select count(*) - 1 from person"))
                .isEqualTo(texts(target, "select revision from team"));
    }
}
