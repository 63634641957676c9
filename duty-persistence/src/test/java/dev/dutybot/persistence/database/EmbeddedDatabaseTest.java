package dev.dutybot.persistence.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EmbeddedDatabaseTest {
    private static Path dataDir;
    private static Path cluster;

    /** The first start is killed in the middle of initdb, and the next two come at once. */
    @BeforeAll
    static void startTheHardWay(@TempDir Path temporary) throws Exception {
        dataDir = temporary.resolve("my team's data");
        cluster = dataDir.resolve("postgres/cluster");
        Process first = Visitor.start(dataDir);
        while (first.isAlive() && first.descendants().count() < 2) {
            Thread.sleep(10);
        }
        Visitor.kill(first);
        assertThat(cluster).doesNotExist();

        Process rival = Visitor.start(dataDir);
        try (Database database = Database.embedded(dataDir)) {
            Sql.run(database, "create table scribble as select 'kept' as text");
            Visitor.leave(Visitor.inside(rival));
        }
    }

    @AfterEach
    void theLastOneOutHasStoppedTheServer() {
        assertThat(cluster.resolve("postmaster.pid")).doesNotExist();
    }

    @Test
    void isDurablePrivateAndUnicode() throws Exception {
        try (Database database = Database.embedded(dataDir)) {
            assertThat(Sql.run(database, "show fsync")).isEqualTo("on");
            assertThat(Sql.run(database, "show synchronous_commit")).isEqualTo("on");
            assertThat(Sql.run(database, "show listen_addresses")).isEqualTo("127.0.0.1");
            assertThat(Sql.run(database, "show unix_socket_directories")).isEmpty();
            assertThat(Sql.run(database, "select lower('ЁЖ')")).isEqualTo("ёж");
            assertThat(Files.getPosixFilePermissions(dataDir.resolve("postgres/password")))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
            String guess = "postgres://duty:guess@127.0.0.1:" + postmaster().port() + "/postgres";
            assertThatThrownBy(() -> Database.external(guess)).hasMessageContaining("refused the user name");
        }
    }

    @Test
    void outlivesTheProcessThatStartedIt() throws Exception {
        Process starter = Visitor.inside(Visitor.start(dataDir));
        Postmaster before = postmaster();
        try (Database database = Database.embedded(dataDir)) {
            Visitor.leave(starter);
            Database second = Database.embedded(dataDir);
            second.close();
            second.close();
            assertThat(postmaster()).isEqualTo(before);
            assertKept(database);
        }
    }

    @Test
    void adoptsTheServerOfAKilledProcess() throws Exception {
        Visitor.kill(Visitor.inside(Visitor.start(dataDir)));
        Postmaster orphan = postmaster();
        try (Database database = Database.embedded(dataDir)) {
            assertThat(postmaster()).isEqualTo(orphan);
            assertKept(database);
        }
    }

    @Test
    void recoversWhenBothWereKilledAndAnotherProcessHasThePid() throws Exception {
        Visitor.kill(Visitor.inside(Visitor.start(dataDir)));
        killPostmaster();
        Process bystander = new ProcessBuilder("sleep", "300").start();
        Path pidFile = cluster.resolve("postmaster.pid");
        Files.writeString(pidFile, Files.readString(pidFile).replaceFirst("\\d+", "" + bystander.pid()));
        try {
            try (Database database = Database.embedded(dataDir)) {
                assertKept(database);
            }
            assertThat(bystander.isAlive()).isTrue();
        } finally {
            bystander.destroy();
        }
    }

    @Test
    void aRunningAppGetsItsServerBack() throws Exception {
        try (Database database = Database.embedded(dataDir)) {
            Sql.run(database, "create table just_committed as select 7");
            killPostmaster();
            database.dedicatedConnection().close();
            assertThat(IntStream.range(0, 20).anyMatch(attempt -> database.isReachable()))
                    .isTrue();
            assertThat(Sql.run(database, "table just_committed")).isEqualTo("7");
        }
    }

    @Test
    void aCopyOfTheFolderIsNotMistakenForTheRunningOriginal(@TempDir Path copy) throws Exception {
        try (Database database = Database.embedded(dataDir)) {
            Files.copy(cluster.resolve("postmaster.pid"), copy.resolve("postmaster.pid"));
            assertThat(Postmaster.of(copy)).isEmpty();
            assertKept(database);
        }
    }

    @Test
    void refusesAFolderThatAnotherContainerIsUsing() throws Exception {
        Process other = Visitor.inside(Visitor.start(dataDir));
        Files.writeString(dataDir.resolve("postgres/namespace"), "pid:[1]");
        assertThatThrownBy(() -> Database.embedded(dataDir)).hasMessageContaining("another container");
        Visitor.leave(other);
    }

    @Test
    void namesAFolderThatCannotBeMade(@TempDir Path folder) throws IOException {
        Path file = Files.createFile(folder.resolve("data"));
        assertThatThrownBy(() -> Database.embedded(file))
                .isInstanceOf(DatabaseException.class)
                .hasMessageContainingAll("DATA_DIR", file.toString());
    }

    private static void assertKept(Database database) throws SQLException {
        assertThat(Sql.run(database, "table scribble")).isEqualTo("kept");
    }

    private static Postmaster postmaster() throws IOException {
        return Postmaster.of(cluster).orElseThrow();
    }

    private static void killPostmaster() throws Exception {
        ProcessHandle.of(postmaster().pid()).orElseThrow().destroyForcibly();
        while (Postmaster.of(cluster).isPresent()) {
            Thread.sleep(10);
        }
    }
}
