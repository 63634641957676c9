package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.DIALOGUE;

import dev.dutybot.core.messaging.Dialogues;
import dev.dutybot.core.team.AccountId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jooq.Condition;
import org.jooq.DSLContext;

final class StoredDialogues implements Dialogues {
    private final DSLContext sql;

    StoredDialogues(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public Optional<Dialogue> find(long chat, AccountId account, Instant now) {
        return sql.select(DIALOGUE.STEP, DIALOGUE.DATA, DIALOGUE.TEAM_ID)
                .from(DIALOGUE)
                .where(of(chat, account), DIALOGUE.EXPIRES_AT.gt(now))
                .fetchOptional(row -> new Dialogue(Columns.team(row.value3()), row.value1(), List.of(row.value2())));
    }

    @Override
    public void save(long chat, AccountId account, Dialogue dialogue, Instant expires) {
        end(chat, account);
        sql.insertInto(
                        DIALOGUE,
                        DIALOGUE.CHAT_ID,
                        DIALOGUE.ACCOUNT_ID,
                        DIALOGUE.TEAM_ID,
                        DIALOGUE.STEP,
                        DIALOGUE.DATA,
                        DIALOGUE.EXPIRES_AT)
                .values(
                        chat,
                        account.value(),
                        Columns.teamId(dialogue.team()),
                        dialogue.step(),
                        Columns.texts(dialogue.data()),
                        expires)
                .execute();
    }

    @Override
    public void advance(long chat, AccountId account, Dialogue dialogue, Instant expires) {
        sql.update(DIALOGUE)
                .set(DIALOGUE.STEP, dialogue.step())
                .set(DIALOGUE.DATA, Columns.texts(dialogue.data()))
                .set(DIALOGUE.EXPIRES_AT, expires)
                .where(of(chat, account))
                .execute();
    }

    @Override
    public void attach(long chat, AccountId account, byte[] file) {
        sql.update(DIALOGUE).set(DIALOGUE.FILE, file).where(of(chat, account)).execute();
    }

    @Override
    public Optional<byte[]> file(long chat, AccountId account) {
        return sql.select(DIALOGUE.FILE).from(DIALOGUE).where(of(chat, account)).fetchOptional(DIALOGUE.FILE);
    }

    @Override
    public void end(long chat, AccountId account) {
        sql.deleteFrom(DIALOGUE).where(of(chat, account)).execute();
    }

    private static Condition of(long chat, AccountId account) {
        return DIALOGUE.CHAT_ID.eq(chat).and(DIALOGUE.ACCOUNT_ID.eq(account.value()));
    }
}
