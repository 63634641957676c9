package dev.dutybot.app.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.core.team.TeamId;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Looks through a story's whole database, so that a table which is added later is looked through too. */
public record Rows(Story story) {
    /** The tables with a row that holds the text in any column. */
    List<String> tablesHolding(String text) {
        return tables("true").stream()
                .filter(table ->
                        any("select 1 from " + table + " t where " + content(table) + " ilike '%" + text + "%'"))
                .toList();
    }

    /** Every row that carries the team's id, each after its table's name. */
    public List<String> of(TeamId team) {
        return tables("column_name = 'team_id'").stream()
                .flatMap(table -> texts("select '" + table + " ' || t::text from " + table + " t where team_id = "
                                + team.value() + " order by 1")
                        .stream())
                .toList();
    }

    void await(String query) {
        long deadline = System.nanoTime() + Duration.ofSeconds(40).toNanos();
        while (!any(query)) {
            assertThat(System.nanoTime()).as(query).isLessThan(deadline);
            LockSupport.parkNanos(3_000_000);
        }
    }

    public void run(String command) {
        try (Connection connection = story.duty().database().dataSource().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute(command);
        } catch (SQLException e) {
            throw new AssertionError(command, e);
        }
    }

    boolean any(String query) {
        return !texts(query).isEmpty();
    }

    public List<String> texts(String query) {
        try (Connection connection = story.duty().database().dataSource().getConnection();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> texts = new ArrayList<>();
            while (rows.next()) {
                texts.add(rows.getString(1));
            }
            return texts;
        } catch (SQLException e) {
            throw new AssertionError(query, e);
        }
    }

    /** A button's key is random letters, which now and then spell a short name. */
    private static String content(String table) {
        return table.equals("button") ? "(to_jsonb(t) - 'key')::text" : "t::text";
    }

    private List<String> tables(String withColumn) {
        return texts(
                "select distinct table_name from information_schema.columns where table_schema = current_schema() and "
                        + withColumn + " order by 1");
    }
}
