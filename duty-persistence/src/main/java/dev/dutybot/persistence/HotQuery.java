package dev.dutybot.persistence;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jooq.DSLContext;
import org.jooq.exception.DataAccessException;
import org.jspecify.annotations.Nullable;

/** Plain JDBC for what runs on every request, where building a query would cost more than running it. */
final class HotQuery {
    private HotQuery() {}

    /** As {@link #all}, where a question has one row at most. */
    static <Q, T> List<Optional<T>> each(
            DSLContext sql,
            String query,
            Reader<T> reader,
            List<Q> questions,
            List<Function<Q, @Nullable Object>> parts) {
        return all(sql, query, reader, questions, parts).stream()
                .map(rows -> rows.isEmpty() ? Optional.<T>empty() : Optional.of(rows.getFirst()))
                .toList();
    }

    /**
     * Answers many questions with one statement. It takes each of their parts as an array of texts, and its column
     * {@code place} counts the questions from 1.
     */
    static <Q, T> List<List<T>> all(
            DSLContext sql,
            String query,
            Reader<T> reader,
            List<Q> questions,
            List<Function<Q, @Nullable Object>> parts) {
        Object[] arrays = parts.stream()
                .map(part -> questions.stream()
                        .map(it -> Objects.toString(part.apply(it), null))
                        .toArray(String[]::new))
                .toArray();
        Reader<List<List<T>>> all = rows -> {
            List<List<T>> answers =
                    questions.stream().<List<T>>map(it -> new ArrayList<>(1)).toList();
            while (rows.next()) {
                answers.get(rows.getInt("place") - 1).add(reader.read(rows));
            }
            return answers;
        };
        return run(sql, query, all, arrays);
    }

    private static <T> T run(DSLContext sql, String query, Reader<T> reader, @Nullable Object[] values) {
        try {
            return sql.connectionResult(connection -> {
                try (PreparedStatement statement = connection.prepareStatement(query)) {
                    for (int i = 0; i < values.length; i++) {
                        statement.setObject(i + 1, values[i]);
                    }
                    try (ResultSet rows = statement.executeQuery()) {
                        return reader.read(rows);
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
