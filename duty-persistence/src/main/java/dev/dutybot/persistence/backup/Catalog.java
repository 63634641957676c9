package dev.dutybot.persistence.backup;

import dev.dutybot.persistence.jooq.DefaultSchema;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.jooq.Table;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/** Plain statements on one connection, and the names of Duty's own tables: a schema may hold others. */
record Catalog(Connection connection) {
    static final List<String> TABLES = DefaultSchema.DEFAULT_SCHEMA.getTables().stream()
            .map(Table::getName)
            .sorted()
            .toList();

    /** An SQL array of the tables' object ids. A table that does not exist is null in it. */
    static String ids(Collection<String> tables) {
        return tables.stream()
                .map(it -> "to_regclass('" + it + "')::oid")
                .collect(Collectors.joining(", ", "array[", "]"));
    }

    static String copyTarget(String table, List<String> columns) {
        return "\"" + table + "\" (\"" + String.join("\", \"", columns) + "\")";
    }

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }

    void execute(String sql) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** The first column of every row. */
    List<String> texts(String sql) throws SQLException {
        List<String> texts = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            while (rows.next()) {
                texts.add(rows.getString(1));
            }
        }
        return texts;
    }

    /** Those that the tables draw on, as identity columns or through a default. */
    List<String> sequencesOf(Collection<String> tables) throws SQLException {
        return texts("""
                select distinct s.relname from pg_class s where s.relkind = 'S' and (
                    s.oid in (select objid from pg_depend where classid = 'pg_class'::regclass and refobjid = any(@))
                    or s.oid in (select refobjid from pg_depend join pg_attrdef d on d.oid = objid
                                 where classid = 'pg_attrdef'::regclass and d.adrelid = any(@)))""".replace("@", ids(tables)));
    }

    CopyManager copy() throws SQLException {
        return connection.unwrap(PGConnection.class).getCopyAPI();
    }
}
