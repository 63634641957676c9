package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.API_KEY;

import dev.dutybot.core.signin.Keys;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.persistence.jooq.tables.records.ApiKeyRecord;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jooq.DSLContext;

final class StoredKeys implements Keys {
    private final DSLContext sql;

    StoredKeys(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public Key add(TeamId team, String hash, String name, Role role, Instant now) {
        return key(sql.insertInto(API_KEY)
                .set(API_KEY.TEAM_ID, team.value())
                .set(API_KEY.HASH, hash)
                .set(API_KEY.NAME, name)
                .set(API_KEY.ROLE, role.code())
                .set(API_KEY.CREATED_AT, now)
                .returning()
                .fetchSingle());
    }

    @Override
    public List<Key> of(TeamId team) {
        return sql.selectFrom(API_KEY)
                .where(API_KEY.TEAM_ID.eq(team.value()))
                .orderBy(API_KEY.ID)
                .fetch(StoredKeys::key);
    }

    @Override
    public Optional<Key> delete(TeamId team, long id) {
        return sql.deleteFrom(API_KEY)
                .where(API_KEY.TEAM_ID.eq(team.value()), API_KEY.ID.eq(id))
                .returning()
                .fetchOptional()
                .map(StoredKeys::key);
    }

    private static Key key(ApiKeyRecord row) {
        return new Key(row.getId(), row.getName(), Role.parse(row.getRole()).orElseThrow(), row.getCreatedAt());
    }
}
