package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.ABSENCE;
import static dev.dutybot.persistence.jooq.Tables.ACCOUNT;
import static dev.dutybot.persistence.jooq.Tables.DUTY;
import static dev.dutybot.persistence.jooq.Tables.HOLIDAY_SOURCE;
import static dev.dutybot.persistence.jooq.Tables.OUTGOING_NOTICE;
import static dev.dutybot.persistence.jooq.Tables.OUTGOING_TASKS;
import static dev.dutybot.persistence.jooq.Tables.SCHEDULED_TASKS;
import static dev.dutybot.persistence.jooq.Tables.TEAM;

import dev.dutybot.core.leaving.Traces;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.TeamId;
import java.util.List;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.TableField;
import org.jooq.impl.DSL;

final class StoredTraces implements Traces {
    private final DSLContext sql;

    StoredTraces(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public void delete(TeamId team) {
        long id = team.value();
        // A timer that is running finds its row gone, and removes itself.
        sql.deleteFrom(SCHEDULED_TASKS)
                .where(
                        SCHEDULED_TASKS.TASK_NAME.eq(StoredTimers.TASK),
                        SCHEDULED_TASKS.TASK_INSTANCE.startsWith(id + " "),
                        SCHEDULED_TASKS.PICKED.isFalse())
                .execute();
        dropOutgoingTimers(StoredNoticeQueue.TASK, OUTGOING_NOTICE.ID, OUTGOING_NOTICE.TEAM_ID, id);
        dropOutgoingTimers(StoredOwnCalendars.TASK, HOLIDAY_SOURCE.ID, HOLIDAY_SOURCE.TEAM_ID, id);
        // These two do not cascade, so that no person or rota can be deleted from under a shift.
        sql.deleteFrom(DUTY).where(DUTY.TEAM_ID.eq(id)).execute();
        sql.deleteFrom(ABSENCE).where(ABSENCE.TEAM_ID.eq(id)).execute();
        sql.deleteFrom(TEAM).where(TEAM.ID.eq(id)).execute();
    }

    private void dropOutgoingTimers(String task, TableField<?, Long> rowId, Field<Long> teamId, long team) {
        sql.deleteFrom(OUTGOING_TASKS)
                .where(
                        OUTGOING_TASKS.TASK_NAME.eq(task),
                        OUTGOING_TASKS.PICKED.isFalse(),
                        OUTGOING_TASKS.TASK_INSTANCE.in(DSL.select(rowId.cast(String.class))
                                .from(rowId.getTable())
                                .where(teamId.eq(team))))
                .execute();
    }

    @Override
    public List<TeamId> teamsNaming(Account account) {
        return new AccountTraces(sql, account).teams();
    }

    @Override
    public void lock(AccountId account) {
        sql.selectOne()
                .from(ACCOUNT)
                .where(ACCOUNT.ID.eq(account.value()))
                .forUpdate()
                .execute();
    }

    @Override
    public void erase(Account account, List<TeamId> teams) {
        new AccountTraces(sql, account).erase(teams);
    }
}
