package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.KNOWN_SHIFTS;
import static dev.dutybot.persistence.jooq.Tables.NOTE;
import static dev.dutybot.persistence.jooq.Tables.WATCH;
import static dev.dutybot.persistence.jooq.Tables.WATCH_MARK;

import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.core.watch.WatchLog;
import dev.dutybot.persistence.jooq.tables.records.KnownShiftsRecord;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.jspecify.annotations.Nullable;

final class StoredWatchLog implements WatchLog {
    private final DSLContext sql;

    StoredWatchLog(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public Optional<Look> lastLook(TeamId team) {
        return sql.fetchOptional(WATCH, WATCH.TEAM_ID.eq(team.value()))
                .map(row -> new Look(row.getLookedAt(), row.getRevision(), row.getSuspended()));
    }

    @Override
    public void looked(TeamId team, Look look) {
        sql.insertInto(WATCH, WATCH.TEAM_ID, WATCH.LOOKED_AT, WATCH.REVISION, WATCH.SUSPENDED)
                .values(team.value(), look.at(), look.revision(), look.suspended())
                .onConflict(WATCH.TEAM_ID)
                .doUpdate()
                .setAllToExcluded()
                .execute();
    }

    @Override
    public Map<String, Instant> marks(TeamId team) {
        return sql.fetch(WATCH_MARK, WATCH_MARK.TEAM_ID.eq(team.value())).intoMap(WATCH_MARK.KEY, WATCH_MARK.AT);
    }

    @Override
    public void mark(TeamId team, String key, Instant at) {
        sql.insertInto(WATCH_MARK, WATCH_MARK.TEAM_ID, WATCH_MARK.KEY, WATCH_MARK.AT)
                .values(team.value(), key, at)
                .execute();
    }

    @Override
    public void forgetMarksBefore(TeamId team, Instant instant) {
        sql.deleteFrom(WATCH_MARK)
                .where(WATCH_MARK.TEAM_ID.eq(team.value()), WATCH_MARK.AT.lt(instant))
                .execute();
    }

    @Override
    public Map<AccountId, Known> known(TeamId team) {
        return sql.fetch(KNOWN_SHIFTS, KNOWN_SHIFTS.TEAM_ID.eq(team.value()))
                .intoMap(
                        row -> new AccountId(row.getAccountId()),
                        row -> new Known(
                                new PersonId(row.getPersonId()),
                                Stream.of(row.getSlots())
                                        .map(StoredWatchLog::slot)
                                        .toList(),
                                row.getHeld()));
    }

    @Override
    public void setKnown(TeamId team, AccountId account, @Nullable Known known) {
        sql.deleteFrom(KNOWN_SHIFTS)
                .where(KNOWN_SHIFTS.TEAM_ID.eq(team.value()), KNOWN_SHIFTS.ACCOUNT_ID.eq(account.value()))
                .execute();
        if (known != null) {
            String[] slots = known.slots().stream()
                    .map(it -> it.rota().value() + " " + it.date() + " " + it.start() + " " + it.endExclusive())
                    .toArray(String[]::new);
            sql.executeInsert(new KnownShiftsRecord(
                    team.value(), account.value(), known.person().value(), slots, known.held()));
        }
    }

    @Override
    public void addNote(TeamId team, Note note) {
        sql.insertInto(NOTE, NOTE.TEAM_ID, NOTE.ROTA_ID, NOTE.PERSON_ID, NOTE.TEXT)
                .values(
                        team.value(),
                        note.rota().value(),
                        note.author().value(),
                        note.text().replace('\0', ' '))
                .execute();
    }

    @Override
    public Map<Long, Note> notes(TeamId team) {
        return sql.selectFrom(NOTE)
                .where(NOTE.TEAM_ID.eq(team.value()))
                .orderBy(NOTE.ID)
                .fetchMap(
                        NOTE.ID,
                        row -> new Note(new RotaId(row.getRotaId()), new PersonId(row.getPersonId()), row.getText()));
    }

    @Override
    public void removeNote(TeamId team, long id) {
        sql.deleteFrom(NOTE)
                .where(NOTE.TEAM_ID.eq(team.value()), NOTE.ID.eq(id))
                .execute();
    }

    private static Slot slot(String text) {
        String[] parts = text.split(" ", -1);
        return new Slot(
                new RotaId(Long.parseLong(parts[0])),
                LocalDate.parse(parts[1]),
                Instant.parse(parts[2]),
                Instant.parse(parts[3]));
    }
}
