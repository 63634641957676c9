package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.PERSON_HANDLE;
import static dev.dutybot.persistence.jooq.Tables.READING_ANSWER;

import dev.dutybot.core.importing.FileMemory;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.team.TeamId;
import java.util.List;
import java.util.Map;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

final class StoredFileMemory implements FileMemory {
    private final DSLContext sql;

    StoredFileMemory(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public List<Answer> answers(TeamId team) {
        return sql.selectFrom(READING_ANSWER)
                .where(READING_ANSWER.TEAM_ID.eq(team.value()))
                .orderBy(READING_ANSWER.ID)
                .fetch(row -> new Answer(row.getOption(), row.getSubject(), row.getValue()));
    }

    @Override
    public void remember(TeamId team, Answer answer) {
        forget(team, answer);
        sql.insertInto(
                        READING_ANSWER,
                        READING_ANSWER.TEAM_ID,
                        READING_ANSWER.OPTION,
                        READING_ANSWER.SUBJECT,
                        READING_ANSWER.VALUE)
                .values(team.value(), answer.option(), answer.subject(), answer.value())
                .execute();
    }

    @Override
    public void forget(TeamId team, Answer answer) {
        sql.deleteFrom(READING_ANSWER)
                .where(
                        READING_ANSWER.TEAM_ID.eq(team.value()),
                        READING_ANSWER.OPTION.eq(answer.option()),
                        READING_ANSWER.SUBJECT.eq(answer.subject()))
                .execute();
    }

    @Override
    public Map<PersonId, String> handles(TeamId team) {
        return sql.fetch(PERSON_HANDLE, PERSON_HANDLE.TEAM_ID.eq(team.value()))
                .intoMap(row -> new PersonId(row.getPersonId()), row -> row.getUsername());
    }

    @Override
    public void setHandle(TeamId team, PersonId person, @Nullable String username) {
        sql.deleteFrom(PERSON_HANDLE)
                .where(PERSON_HANDLE.TEAM_ID.eq(team.value()), PERSON_HANDLE.PERSON_ID.eq(person.value()))
                .execute();
        if (username != null) {
            sql.insertInto(PERSON_HANDLE, PERSON_HANDLE.TEAM_ID, PERSON_HANDLE.PERSON_ID, PERSON_HANDLE.USERNAME)
                    .values(team.value(), person.value(), username)
                    .execute();
        }
    }
}
