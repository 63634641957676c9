package dev.dutybot.persistence;

import static java.util.Objects.requireNonNullElse;

import dev.dutybot.core.StorageAway;
import dev.dutybot.core.Transactions;
import java.sql.SQLException;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jooq.DSLContext;
import org.jooq.ExecuteListener;
import org.jooq.SQLDialect;
import org.jooq.conf.Settings;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;
import org.jooq.impl.DataSourceConnectionProvider;
import org.jooq.impl.DefaultConfiguration;
import org.jooq.impl.ThreadLocalTransactionProvider;

/** Binds a transaction to the thread that began it. One inside another is a savepoint. */
final class ThreadTransactions implements Transactions {
    private final DSLContext sql;

    ThreadTransactions(DataSource pool) {
        DefaultConfiguration configuration = new DefaultConfiguration();
        configuration.set(SQLDialect.POSTGRES);
        configuration.set(new Settings().withExecuteLogging(false).withRenderSchema(false));
        configuration.set(new ThreadLocalTransactionProvider(new DataSourceConnectionProvider(pool)));
        configuration.set(ExecuteListener.onException(context -> {
            if (context.exception() instanceof DataAccessException failure) {
                context.exception(translated(failure));
            }
        }));
        sql = DSL.using(configuration);
    }

    DSLContext sql() {
        return sql;
    }

    @Override
    public <T> T call(Supplier<T> work) {
        try {
            return sql.transactionResult(() -> work.get());
        } catch (DataAccessException e) {
            throw translated(e);
        }
    }

    /** A lost server becomes the one failure that callers know by name; anything else is a bug and stays as it is. */
    static RuntimeException translated(DataAccessException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException e && isOutage(e)) {
                return new StorageAway(requireNonNullElse(e.getMessage(), "no answer"));
            }
        }
        return failure;
    }

    private static boolean isOutage(SQLException e) {
        String state = requireNonNullElse(e.getSQLState(), "");
        return e instanceof java.sql.SQLTransientConnectionException
                || state.startsWith("08")
                || state.startsWith("57P")
                || "Connection is closed".equals(e.getMessage());
    }
}
