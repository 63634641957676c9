package dev.dutybot.persistence.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DatabaseTest {
    @Test
    void migratesAnEmptyDatabaseAndKnowsItsHistoryWithoutFlyway() throws SQLException {
        try (Database database = Database.external(TestDatabases.empty());
                Connection connection = database.dedicatedConnection()) {
            assertThat(Migrations.applied(connection)).isNotEmpty().isEqualTo(Migrations.bundled());
            assertThat(database.isReachable()).isTrue();
        }
    }

    @Test
    void twoFirstStartsAtOnceBothSucceed() {
        String url = TestDatabases.empty();
        CompletableFuture<Database> other = CompletableFuture.supplyAsync(() -> Database.external(url));
        try (Database first = Database.external(url);
                Database second = other.join()) {
            assertThat(List.of(first, second)).allMatch(Database::isReachable);
        }
    }

    @Test
    void refusesASchemaFromANewerProgram() throws SQLException {
        String url = freshAfter("update flyway_schema_history set version = '999', script = 'V999__later.sql'"
                + " where installed_rank = 1");
        assertThat(refusal(url)).contains("newer Duty", "999");
    }

    @Test
    void refusesAHistoryThatDiffersFromTheScripts() throws SQLException {
        assertThat(refusal(freshAfter("update flyway_schema_history set checksum = 1")))
                .contains("checksum mismatch");
    }

    @Test
    void leavesAnotherProgramsTablesAlone() throws SQLException {
        assertThat(refusal(freshAfter("drop table flyway_schema_history"))).contains("another program's tables");
    }

    @Test
    void namesAWrongPasswordWithoutShowingIt() {
        assertThat(refusal(TestDatabases.fresh() + "&password=hunter2"))
                .contains("refused the user name or password")
                .doesNotContain("hunter2");
    }

    @Test
    void namesAMissingDatabase() {
        assertThat(refusal(TestDatabases.empty() + "&dbname=nowhere")).contains("no database \"nowhere\"");
    }

    @Test
    void namesAServerThatIsAway() throws IOException {
        int port;
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = socket.getLocalPort();
        }
        assertThat(refusal("postgres://duty:hunter2@127.0.0.1:" + port + "/duty"))
                .startsWith("Cannot reach PostgreSQL at 127.0.0.1:" + port)
                .doesNotContain("hunter2");
    }

    @Test
    void refusesAServerOlderThanFifteen() {
        Database.requireSupported(15);
        assertThatThrownBy(() -> Database.requireSupported(14)).hasMessageContaining("15 or newer");
    }

    @Test
    void refusesADatabaseThatCannotHoldEveryName() {
        assertThat(refusal(TestDatabases.emptyIn("LATIN1"))).contains("LATIN1", "needs UTF8");
    }

    @Test
    void thePoolFailsWhileTheDatabaseIsAwayAndThenRecovers() throws SQLException {
        String url = TestDatabases.fresh();
        String name = DatabaseUrl.parse(url).database();
        try (Database database = Database.external(url);
                Database operator = Database.external(TestDatabases.fresh())) {
            Sql.run(operator, "alter database " + name + " allow_connections false");
            Sql.run(
                    operator,
                    "select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = '" + name + "'");
            assertThat(database.isReachable()).isFalse();
            assertThatThrownBy(() -> Sql.run(database, "select 1")).isInstanceOf(SQLException.class);

            Sql.run(operator, "alter database " + name + " allow_connections true");
            assertThat(IntStream.range(0, 20).anyMatch(attempt -> database.isReachable()))
                    .isTrue();
        }
    }

    private static String freshAfter(String sql) throws SQLException {
        String url = TestDatabases.fresh();
        try (Database database = Database.external(url)) {
            Sql.run(database, sql);
        }
        return url;
    }

    private static String refusal(String url) {
        String message = catchThrowableOfType(DatabaseException.class, () -> Database.external(url))
                .getMessage();
        assertThat(message).hasLineCount(1);
        return message;
    }
}
