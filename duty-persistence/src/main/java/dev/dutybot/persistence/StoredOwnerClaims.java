package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.OWNER_LINK;

import dev.dutybot.core.joining.OwnerClaims;
import dev.dutybot.core.team.AccountId;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

final class StoredOwnerClaims implements OwnerClaims {
    private final DSLContext sql;

    StoredOwnerClaims(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public boolean offer(@Nullable String tokenHash) {
        int rows = sql.insertInto(OWNER_LINK)
                .set(OWNER_LINK.TOKEN_HASH, tokenHash)
                .onConflict(OWNER_LINK.SOLE)
                .doUpdate()
                .set(OWNER_LINK.TOKEN_HASH, tokenHash)
                .where(OWNER_LINK.ACCOUNT_ID.isNull())
                .execute();
        return rows == 1;
    }

    @Override
    public boolean claim(String tokenHash, AccountId account) {
        int rows = sql.update(OWNER_LINK)
                .setNull(OWNER_LINK.TOKEN_HASH)
                .set(OWNER_LINK.ACCOUNT_ID, account.value())
                .where(OWNER_LINK.TOKEN_HASH.eq(tokenHash))
                .execute();
        return rows == 1;
    }
}
