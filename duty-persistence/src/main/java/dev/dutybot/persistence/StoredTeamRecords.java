package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.ABSENCE;
import static dev.dutybot.persistence.jooq.Tables.DESTINATION;
import static dev.dutybot.persistence.jooq.Tables.DUTY;
import static dev.dutybot.persistence.jooq.Tables.HOLIDAY_SOURCE;

import dev.dutybot.core.cover.Swap;
import dev.dutybot.core.leaving.TeamRecords;
import dev.dutybot.core.team.TeamId;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

final class StoredTeamRecords implements TeamRecords {
    private final DSLContext sql;

    StoredTeamRecords(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public SortedMap<LocalDate, Integer> entriesPerDay(TeamId team) {
        SortedMap<LocalDate, Integer> entries = new TreeMap<>();
        sql.select(DUTY.DAY, DSL.count())
                .from(DUTY)
                .where(DUTY.TEAM_ID.eq(team.value()), DUTY.REMOVED_BY.isNull())
                .groupBy(DUTY.DAY)
                .unionAll(DSL.select(ABSENCE.DAY, DSL.count())
                        .from(ABSENCE)
                        .where(ABSENCE.TEAM_ID.eq(team.value()), ABSENCE.REMOVED_BY.isNull())
                        .groupBy(ABSENCE.DAY))
                .forEach(row -> entries.merge(row.value1(), row.value2(), Integer::sum));
        return entries;
    }

    @Override
    public List<Swap> swapsAfter(TeamId team, long id, int limit) {
        return new StoredSwaps(sql).after(team, id, limit);
    }

    @Override
    public Setup setup(TeamId team) {
        return new Setup(
                new StoredRecipes(sql).weeksAhead(team),
                sql.select(HOLIDAY_SOURCE.LABEL)
                        .from(HOLIDAY_SOURCE)
                        .where(HOLIDAY_SOURCE.TEAM_ID.eq(team.value()))
                        .fetchOne(HOLIDAY_SOURCE.LABEL),
                sql.select(DESTINATION.LABEL)
                        .from(DESTINATION)
                        .where(DESTINATION.TEAM_ID.eq(team.value()))
                        .orderBy(DESTINATION.ID)
                        .fetch(DESTINATION.LABEL));
    }
}
