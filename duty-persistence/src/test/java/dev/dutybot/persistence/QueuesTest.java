package dev.dutybot.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.core.messaging.Inbox;
import dev.dutybot.core.messaging.Outbox;
import dev.dutybot.persistence.database.Database;
import dev.dutybot.persistence.database.TestDatabases;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.stream.LongStream;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class QueuesTest {
    private static final Instant NOW = Instant.parse("2027-01-14T09:00:00Z");
    private static final int BURST = 500;
    private static final long BOT = 7;

    private final Database database = Database.external(TestDatabases.fresh());
    private Connection connection;
    private DSLContext sql;
    private Outbox outbox;
    private Inbox inbox;

    @BeforeEach
    void open() throws SQLException {
        connection = database.dedicatedConnection();
        sql = DSL.using(connection, SQLDialect.POSTGRES);
        outbox = new StoredOutbox(sql);
        inbox = new StoredInbox(sql);
    }

    @AfterEach
    void close() throws SQLException {
        connection.close();
        database.close();
    }

    @Test
    void lettersKeepTheirOrderInAChatAndChatsThatWaitGoFirst() {
        add(1L, "held", true);
        outbox.postpone(outbox.due(NOW, 1).get(0).id(), NOW.plusSeconds(1), false);
        add(1L, "behind the held one", false);
        add(2L, "notice", true);
        add(null, "loose notice", true);
        add(3L, "notice before a reply", true);
        add(3L, "reply", false);
        add(null, "loose reply", false);

        assertThat(outbox.due(NOW, 10))
                .extracting(it -> it.letter().payload())
                .containsExactly("notice before a reply", "loose reply", "notice", "loose notice");
    }

    @Test
    void updatesKeepTheirOrderInAChatAndUrgentOnesGoFirst() {
        inbox.store(BOT + 1, List.of(new Inbox.Update(1, 1, false, "another bot's")), NOW);
        inbox.store(
                BOT,
                List.of(
                        new Inbox.Update(1, 1, false, "first"),
                        new Inbox.Update(2, 1, false, "second"),
                        new Inbox.Update(3, Inbox.NO_CHAT, false, "loose"),
                        new Inbox.Update(4, Inbox.NO_CHAT, true, "urgent")),
                NOW);
        inbox.countAttempts(BOT);
        List<Inbox.Waiting> due = inbox.due(BOT, NOW, 10);
        assertThat(due).extracting(it -> it.update().payload()).containsExactly("urgent", "first", "loose");
        assertThat(due).extracting(Inbox.Waiting::attempts).containsOnly(1);

        inbox.retryAt(due.get(1).id(), NOW.plusSeconds(1));
        assertThat(inbox.due(BOT, NOW, 10))
                .extracting(it -> it.update().payload())
                .containsExactly("urgent", "loose");

        inbox.take(due.get(1).id());
        assertThat(inbox.due(BOT, NOW, 10))
                .filteredOn(it -> it.attempts() == 0)
                .extracting(it -> it.update().payload())
                .containsExactly("second");
    }

    @Test
    void aBurstOfLettersAfterAQuietTimeIsReadAFewTimesAtMost() throws SQLException {
        Runnable burst = () -> LongStream.rangeClosed(1, BURST).forEach(chat -> add(chat, "x".repeat(200), true));
        burst.run();
        analyseEmpty("outbox");
        burst.run();

        assertThat(rowsRead("outbox", () -> outbox.due(NOW, 8))).isBetween(BURST, 4 * BURST);
    }

    @Test
    void aBurstOfUpdatesAfterAQuietTimeIsReadAFewTimesAtMost() throws SQLException {
        List<Inbox.Update> burst = LongStream.rangeClosed(1, BURST)
                .mapToObj(chat -> new Inbox.Update(chat, chat, false, "x".repeat(200)))
                .toList();
        inbox.store(BOT, burst, NOW);
        analyseEmpty("inbox");
        inbox.store(BOT, burst, NOW);

        assertThat(rowsRead("inbox", () -> inbox.due(BOT, NOW, 8))).isBetween(BURST, 4 * BURST);
        assertThat(rowsRead("inbox", () -> inbox.countAttempts(BOT))).isBetween(BURST, 4 * BURST);
    }

    private void add(Long chat, String payload, boolean bulk) {
        outbox.add(new Outbox.Letter(chat, "call", payload, bulk), NOW);
    }

    private void analyseEmpty(String table) {
        sql.execute("alter table " + table + " set (autovacuum_enabled = false)");
        sql.execute("delete from " + table);
        sql.execute("analyze " + table);
    }

    private int rowsRead(String table, Runnable work) throws SQLException {
        String count = "select seq_tup_read + idx_tup_fetch from pg_stat_xact_user_tables where relname = ?";
        connection.setAutoCommit(false);
        int before = sql.fetchSingle(count, table).get(0, int.class);
        work.run();
        return sql.fetchSingle(count, table).get(0, int.class) - before;
    }
}
