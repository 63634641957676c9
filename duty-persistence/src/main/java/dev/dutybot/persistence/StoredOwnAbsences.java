package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.ABSENCE;

import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.core.timeoff.OwnAbsences;
import java.time.LocalDate;
import java.util.List;
import org.jooq.DSLContext;

final class StoredOwnAbsences implements OwnAbsences {
    private final DSLContext sql;

    StoredOwnAbsences(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public void add(TeamId team, PersonId person, List<LocalDate> days, Kind kind) {
        var insert = sql.insertInto(ABSENCE, ABSENCE.TEAM_ID, ABSENCE.PERSON_ID, ABSENCE.DAY, ABSENCE.KIND);
        for (LocalDate day : days) {
            insert = insert.values(team.value(), person.value(), day, kind.code());
        }
        insert.execute();
    }

    @Override
    public void remove(TeamId team, List<Long> absences) {
        sql.deleteFrom(ABSENCE)
                .where(
                        ABSENCE.TEAM_ID.eq(team.value()),
                        ABSENCE.ADDED_BY.isNull(),
                        Columns.among(ABSENCE.ID, absences, id -> id))
                .execute();
    }
}
