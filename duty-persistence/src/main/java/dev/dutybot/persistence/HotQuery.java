package dev.dutybot.persistence;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import org.jooq.DSLContext;
import org.jooq.exception.DataAccessException;
import org.jspecify.annotations.Nullable;

/** Plain JDBC for what runs on every request, where building a query would cost more than running it. */
final class HotQuery {
    private HotQuery() {}

    static <T> Optional<T> first(DSLContext sql, String query, Reader<T> reader, @Nullable Object... values) {
        try {
            return sql.connectionResult(connection -> {
                try (PreparedStatement statement = connection.prepareStatement(query)) {
                    for (int i = 0; i < values.length; i++) {
                        statement.setObject(i + 1, values[i]);
                    }
                    try (ResultSet rows = statement.executeQuery()) {
                        return rows.next() ? Optional.of(reader.read(rows)) : Optional.empty();
                    }
                }
            });
        } catch (DataAccessException e) {
            throw ThreadTransactions.translated(e);
        }
    }

    interface Reader<T> {
        T read(ResultSet row) throws SQLException;
    }
}
