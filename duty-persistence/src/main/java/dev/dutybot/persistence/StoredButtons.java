package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.BUTTON;

import dev.dutybot.core.messaging.Buttons;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

final class StoredButtons implements Buttons {
    private final DSLContext sql;

    StoredButtons(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public void save(long chat, @Nullable TeamId team, Map<String, Action> byKey, Instant expires) {
        if (byKey.isEmpty()) {
            return;
        }
        var insert = sql.insertInto(
                BUTTON, BUTTON.KEY, BUTTON.CHAT_ID, BUTTON.TEAM_ID, BUTTON.ACTION, BUTTON.ARGUMENTS, BUTTON.EXPIRES_AT);
        for (var button : byKey.entrySet()) {
            Action action = button.getValue();
            insert = insert.values(
                    button.getKey(),
                    chat,
                    Columns.teamId(team),
                    action.name(),
                    Columns.texts(action.arguments()),
                    expires);
        }
        insert.execute();
    }

    @Override
    public Optional<Saved> find(long chat, String key, Instant now) {
        return sql.fetchOptional(
                        BUTTON,
                        BUTTON.KEY.eq(key.replace('\0', ' ')),
                        BUTTON.CHAT_ID.eq(chat),
                        BUTTON.EXPIRES_AT.gt(now))
                .map(row -> new Saved(
                        Columns.team(row.getTeamId()), new Action(row.getAction(), List.of(row.getArguments()))));
    }

    @Override
    public void readdress(long from, long to) {
        sql.update(BUTTON)
                .set(BUTTON.CHAT_ID, to)
                .where(BUTTON.CHAT_ID.eq(from))
                .execute();
    }
}
