package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.HOLIDAY_SOURCE;

import dev.dutybot.core.Tokens;
import dev.dutybot.core.holidays.OwnCalendars;
import dev.dutybot.core.outgoing.Addresses;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.Optional;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

final class StoredOwnCalendars implements OwnCalendars {
    static final String TASK = "calendar";

    private final DSLContext sql;

    StoredOwnCalendars(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public void set(TeamId team, Addresses.Address address) {
        remove(team);
        // The team is in the hash, so that it never gets the days that were fetched for somebody else.
        long id = sql.insertInto(
                        HOLIDAY_SOURCE,
                        HOLIDAY_SOURCE.TEAM_ID,
                        HOLIDAY_SOURCE.ADDRESS_HASH,
                        HOLIDAY_SOURCE.ADDRESS,
                        HOLIDAY_SOURCE.LABEL)
                .values(
                        team.value(),
                        Tokens.hash(team.value() + " " + address.whole()),
                        address.whole(),
                        address.label())
                .returning(HOLIDAY_SOURCE.ID)
                .fetchSingle()
                .getId();
        OutgoingRunner.start(sql, TASK, id);
    }

    @Override
    public void remove(TeamId team) {
        sql.deleteFrom(HOLIDAY_SOURCE)
                .where(HOLIDAY_SOURCE.TEAM_ID.eq(team.value()))
                .execute();
    }

    @Override
    public Optional<Own> of(TeamId team) {
        return where(HOLIDAY_SOURCE.TEAM_ID.eq(team.value()));
    }

    @Override
    public Optional<Own> find(long id) {
        return where(HOLIDAY_SOURCE.ID.eq(id));
    }

    @Override
    public void checked(long id, Instant at, @Nullable String error) {
        sql.update(HOLIDAY_SOURCE)
                .set(HOLIDAY_SOURCE.CHECKED_AT, at)
                .set(HOLIDAY_SOURCE.LAST_ERROR, error == null ? null : error.replace('\0', ' '))
                .where(HOLIDAY_SOURCE.ID.eq(id))
                .execute();
    }

    private Optional<Own> where(Condition condition) {
        return sql.fetchOptional(HOLIDAY_SOURCE, condition)
                .map(row -> new Own(
                        row.getId(),
                        new TeamId(row.getTeamId()),
                        new Addresses.Address(row.getAddress(), row.getLabel()),
                        row.getAddressHash(),
                        row.getCheckedAt(),
                        row.getLastError()));
    }
}
