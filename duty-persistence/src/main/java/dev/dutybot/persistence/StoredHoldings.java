package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.ABSENCE;
import static dev.dutybot.persistence.jooq.Tables.COVER;
import static dev.dutybot.persistence.jooq.Tables.DUTY;
import static dev.dutybot.persistence.jooq.Tables.PERSON_NAME;
import static java.util.Objects.requireNonNull;

import dev.dutybot.core.people.Holdings;
import dev.dutybot.core.roster.Absence;
import dev.dutybot.core.roster.Cover;
import dev.dutybot.core.roster.Duty;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

final class StoredHoldings implements Holdings {
    private final DSLContext sql;

    StoredHoldings(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public List<Row<Duty>> duties(TeamId team, PersonId person) {
        Condition covered = DUTY.ID.in(DSL.select(COVER.DUTY_ID)
                .from(COVER)
                .where(COVER.TEAM_ID.eq(team.value()), COVER.PERSON_ID.eq(person.value())));
        return sql.selectFrom(DUTY)
                .where(
                        DUTY.TEAM_ID.eq(team.value()),
                        DUTY.PERSON_ID.eq(person.value()).or(covered))
                .fetch(row -> new Row<>(StoredRosters.duty(row), row.getRemovedBy() == null));
    }

    @Override
    public List<Row<Absence>> absences(TeamId team, PersonId person) {
        return sql.selectFrom(ABSENCE)
                .where(ABSENCE.TEAM_ID.eq(team.value()), ABSENCE.PERSON_ID.eq(person.value()))
                .fetch(row -> new Row<>(StoredRosters.absence(row), row.getRemovedBy() == null));
    }

    @Override
    public List<Cover> covers(TeamId team, Collection<Long> duties) {
        return sql.selectFrom(COVER)
                .where(COVER.TEAM_ID.eq(team.value()), Columns.among(COVER.DUTY_ID, duties, id -> id))
                .fetch(row -> new Cover(
                        row.getId(),
                        row.getDutyId(),
                        new PersonId(row.getPersonId()),
                        row.getStartsAt(),
                        row.getEndsAt()));
    }

    @Override
    public void setReleased(TeamId team, Collection<Long> duties, @Nullable Instant at) {
        sql.update(DUTY)
                .set(DUTY.RELEASED_AT, at)
                .where(DUTY.TEAM_ID.eq(team.value()), Columns.among(DUTY.ID, duties, id -> id))
                .execute();
    }

    @Override
    public void endCovers(TeamId team, Collection<Long> covers, Instant at) {
        sql.update(COVER).set(COVER.ENDS_AT, at).where(among(team, covers)).execute();
    }

    @Override
    public void dropCovers(TeamId team, Collection<Long> covers) {
        sql.deleteFrom(COVER).where(among(team, covers)).execute();
    }

    @Override
    public void moveCovers(TeamId team, long fromDuty, long toDuty) {
        sql.update(COVER)
                .set(COVER.DUTY_ID, toDuty)
                .where(COVER.TEAM_ID.eq(team.value()), COVER.DUTY_ID.eq(fromDuty))
                .execute();
    }

    @Override
    public void transfer(TeamId team, PersonId from, PersonId to) {
        for (var person : List.of(DUTY.PERSON_ID, ABSENCE.PERSON_ID, COVER.PERSON_ID, PERSON_NAME.PERSON_ID)) {
            sql.update(requireNonNull(person.getTable()))
                    .set(person, to.value())
                    .where(DSL.field(DSL.name("team_id"), Long.class).eq(team.value()), person.eq(from.value()))
                    .execute();
        }
    }

    private static Condition among(TeamId team, Collection<Long> covers) {
        return COVER.TEAM_ID.eq(team.value()).and(Columns.among(COVER.ID, covers, id -> id));
    }
}
