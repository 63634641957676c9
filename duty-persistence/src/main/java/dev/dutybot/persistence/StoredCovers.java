package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.COVER;
import static dev.dutybot.persistence.jooq.Tables.DUTY;

import dev.dutybot.core.cover.Covers;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Optional;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

final class StoredCovers implements Covers {
    private final DSLContext sql;

    StoredCovers(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public Optional<LocalDate> dayOf(TeamId team, long duty) {
        return sql.select(DUTY.DAY)
                .from(DUTY)
                .where(DUTY.TEAM_ID.eq(team.value()), DUTY.ID.eq(duty), DUTY.REMOVED_BY.isNull())
                .fetchOptional(DUTY.DAY);
    }

    @Override
    public long add(TeamId team, long duty, PersonId person, @Nullable Instant start, @Nullable Instant endExclusive) {
        return sql.insertInto(COVER, COVER.TEAM_ID, COVER.DUTY_ID, COVER.PERSON_ID, COVER.STARTS_AT, COVER.ENDS_AT)
                .values(team.value(), duty, person.value(), start, endExclusive)
                .returningResult(COVER.ID)
                .fetchSingle()
                .value1();
    }

    @Override
    public void remove(TeamId team, Collection<Long> covers) {
        sql.deleteFrom(COVER)
                .where(COVER.TEAM_ID.eq(team.value()), Columns.among(COVER.ID, covers, id -> id))
                .execute();
    }

    @Override
    public void end(TeamId team, long cover, Instant at) {
        sql.update(COVER)
                .set(COVER.ENDS_AT, at)
                .where(COVER.TEAM_ID.eq(team.value()), COVER.ID.eq(cover))
                .execute();
    }
}
