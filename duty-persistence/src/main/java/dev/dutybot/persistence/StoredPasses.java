package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.PASS;

import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.signin.Passes;
import dev.dutybot.core.team.AccountId;
import java.time.Instant;
import java.util.Optional;
import org.jooq.Condition;
import org.jooq.DSLContext;

final class StoredPasses implements Passes {
    private final DSLContext sql;

    StoredPasses(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public boolean add(Kind kind, String hash, AccountId account, Instant expiresAt) {
        int added = sql.insertInto(PASS, PASS.HASH, PASS.KIND, PASS.ACCOUNT_ID, PASS.EXPIRES_AT)
                .values(hash, kind.name(), account.value(), expiresAt)
                .onConflictDoNothing()
                .execute();
        return added == 1;
    }

    @Override
    public Optional<AccountId> find(Kind kind, String hash, Instant now) {
        return sql.fetchOptional(PASS, live(kind, hash, now)).map(row -> new AccountId(row.getAccountId()));
    }

    @Override
    public Optional<AccountId> take(Kind kind, String hash, Instant now) {
        return sql.deleteFrom(PASS)
                .where(live(kind, hash, now))
                .returning()
                .fetchOptional()
                .map(row -> new AccountId(row.getAccountId()));
    }

    @Override
    public void deleteAll(Kind kind, AccountId account) {
        sql.deleteFrom(PASS)
                .where(PASS.KIND.eq(kind.name()), PASS.ACCOUNT_ID.eq(account.value()))
                .execute();
    }

    @Override
    public void deleteExpired(Instant now) {
        sql.deleteFrom(PASS).where(PASS.EXPIRES_AT.le(now)).execute();
    }

    private static Condition live(Kind kind, String hash, Instant now) {
        return PASS.HASH.eq(hash).and(PASS.KIND.eq(kind.name())).and(PASS.EXPIRES_AT.gt(now));
    }
}
