package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.COMMAND_MENU;

import dev.dutybot.core.messaging.CommandMenus;
import java.util.Optional;
import org.jooq.DSLContext;

final class StoredCommandMenus implements CommandMenus {
    private final DSLContext sql;

    StoredCommandMenus(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public Optional<String> fingerprint(long bot, long chat) {
        return sql.select(COMMAND_MENU.FINGERPRINT)
                .from(COMMAND_MENU)
                .where(COMMAND_MENU.BOT_ID.eq(bot), COMMAND_MENU.CHAT_ID.eq(chat))
                .fetchOptional(COMMAND_MENU.FINGERPRINT);
    }

    @Override
    public void save(long bot, long chat, String fingerprint) {
        sql.insertInto(COMMAND_MENU, COMMAND_MENU.BOT_ID, COMMAND_MENU.CHAT_ID, COMMAND_MENU.FINGERPRINT)
                .values(bot, chat, fingerprint)
                .onConflict(COMMAND_MENU.BOT_ID, COMMAND_MENU.CHAT_ID)
                .doUpdate()
                .set(COMMAND_MENU.FINGERPRINT, fingerprint)
                .execute();
    }
}
