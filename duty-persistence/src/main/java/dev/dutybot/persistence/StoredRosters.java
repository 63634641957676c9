package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.ABSENCE;
import static dev.dutybot.persistence.jooq.Tables.COVER;
import static dev.dutybot.persistence.jooq.Tables.DUTY;
import static dev.dutybot.persistence.jooq.Tables.HANDOVER;
import static dev.dutybot.persistence.jooq.Tables.PERSON;
import static dev.dutybot.persistence.jooq.Tables.ROTA;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.roster.Absence;
import dev.dutybot.core.roster.Cover;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Duty;
import dev.dutybot.core.roster.Handover;
import dev.dutybot.core.roster.Handovers;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Roster;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.core.team.Teams;
import dev.dutybot.persistence.jooq.tables.records.AbsenceRecord;
import dev.dutybot.persistence.jooq.tables.records.DutyRecord;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.impl.DSL;

final class StoredRosters implements Rosters {
    private static final Condition PRESENT = DUTY.REMOVED_BY.isNull();
    private static final Field<LocalDate> LAST_PLANNED = DSL.field(DSL.select(DSL.max(DUTY.DAY))
            .from(DUTY)
            .where(DUTY.TEAM_ID.eq(ROTA.TEAM_ID), DUTY.ROTA_ID.eq(ROTA.ID), PRESENT));

    private final DSLContext sql;
    private final Teams teams;

    StoredRosters(DSLContext sql, Teams teams) {
        this.sql = sql;
        this.teams = teams;
    }

    @Override
    public Roster load(TeamId team, Days days) {
        return atOneRevision(team, found -> {
            Lineup lineup = readLineup(team);
            Condition inRange = DUTY.TEAM_ID
                    .eq(team.value())
                    .and(Columns.among(
                            DUTY.ROTA_ID,
                            lineup.lines(),
                            line -> line.rota().id().value()))
                    .and(DUTY.DAY.between(days.first(), days.last()))
                    .and(PRESENT);
            return new Roster(found, days, lineup, plan(inRange), covers(team, inRange), absences(team, days));
        });
    }

    @Override
    public Lineup lineup(TeamId team) {
        return atOneRevision(team, found -> readLineup(team));
    }

    /** Every change raises the revision as it commits, so reads between two equal revisions belong together. */
    private <T> T atOneRevision(TeamId id, Function<Team, T> reads) {
        Team before = teams.find(id).orElseThrow(Refusal.STRANGER::with);
        while (true) {
            T result = reads.apply(before);
            Team after = teams.find(id).orElseThrow(Refusal.STRANGER::with);
            if (after.revision() == before.revision()) {
                return result;
            }
            before = after;
        }
    }

    private Lineup readLineup(TeamId team) {
        Map<PersonId, Person> people = sql.selectFrom(PERSON)
                .where(PERSON.TEAM_ID.eq(team.value()))
                .orderBy(PERSON.ID)
                .fetchMap(row -> new PersonId(row.getId()), StoredPeople::person);
        Map<Long, NavigableMap<LocalDate, Handover>> handovers = new HashMap<>();
        sql.fetch(HANDOVER, HANDOVER.TEAM_ID.eq(team.value()))
                .forEach(row -> handovers
                        .computeIfAbsent(row.getRotaId(), rota -> new TreeMap<>())
                        .put(
                                row.getFromDay(),
                                new Handover(row.getStartTime(), row.getEndTime(), ZoneId.of(row.getZone()))));
        List<Lineup.Line> lines = sql.select(ROTA.ID, ROTA.NAME, ROTA.WORKING_DAYS, ROTA.FORMER_NAMES, LAST_PLANNED)
                .from(ROTA)
                .where(ROTA.TEAM_ID.eq(team.value()))
                .orderBy(ROTA.ID)
                .fetch(row -> new Lineup.Line(
                        new Rota(
                                new RotaId(row.get(ROTA.ID)),
                                row.get(ROTA.NAME),
                                Stream.of(row.get(ROTA.WORKING_DAYS))
                                        .map(DayOfWeek::of)
                                        .collect(Collectors.toSet()),
                                Set.of(row.get(ROTA.FORMER_NAMES))),
                        new Handovers(handovers.getOrDefault(row.get(ROTA.ID), new TreeMap<>())),
                        row.get(LAST_PLANNED)));
        return new Lineup(people, lines);
    }

    private List<Duty> plan(Condition inRange) {
        try (Stream<DutyRecord> rows = sql.selectFrom(DUTY).where(inRange).orderBy(DUTY.DAY, DUTY.ID).stream()) {
            return rows.map(StoredRosters::duty).toList();
        }
    }

    private List<Cover> covers(TeamId team, Condition inRange) {
        return sql.select(COVER.ID, COVER.DUTY_ID, COVER.PERSON_ID, COVER.STARTS_AT, COVER.ENDS_AT)
                .from(COVER)
                .join(DUTY)
                .on(DUTY.ID.eq(COVER.DUTY_ID))
                .where(COVER.TEAM_ID.eq(team.value()), inRange)
                .orderBy(COVER.ID)
                .fetch(row ->
                        new Cover(row.value1(), row.value2(), new PersonId(row.value3()), row.value4(), row.value5()));
    }

    private List<Absence> absences(TeamId team, Days days) {
        return sql.selectFrom(ABSENCE)
                .where(
                        ABSENCE.TEAM_ID.eq(team.value()),
                        ABSENCE.DAY.between(days.first(), days.last()),
                        ABSENCE.REMOVED_BY.isNull())
                .orderBy(ABSENCE.DAY, ABSENCE.ID)
                .fetch(StoredRosters::absence);
    }

    @Override
    public Set<LocalDate> plannedDaysAfter(TeamId team, RotaId rota, LocalDate day) {
        return sql.selectDistinct(DUTY.DAY)
                .from(DUTY)
                .where(DUTY.TEAM_ID.eq(team.value()), DUTY.ROTA_ID.eq(rota.value()), DUTY.DAY.gt(day), PRESENT)
                .fetchSet(DUTY.DAY);
    }

    @Override
    public Rota addRota(TeamId team, String name) {
        long id = sql.insertInto(ROTA, ROTA.TEAM_ID, ROTA.NAME)
                .values(team.value(), name)
                .returningResult(ROTA.ID)
                .fetchSingle()
                .value1();
        return new Rota(new RotaId(id), name);
    }

    @Override
    public void updateRota(TeamId team, Rota rota) {
        sql.update(ROTA)
                .set(ROTA.NAME, rota.name())
                .set(ROTA.FORMER_NAMES, Columns.texts(new TreeSet<>(rota.formerNames())))
                .set(
                        ROTA.WORKING_DAYS,
                        rota.workingDays().stream()
                                .map(DayOfWeek::getValue)
                                .sorted()
                                .toArray(Integer[]::new))
                .where(ROTA.TEAM_ID.eq(team.value()), ROTA.ID.eq(rota.id().value()))
                .execute();
    }

    @Override
    public void setHandovers(TeamId team, RotaId rota, Handovers handovers) {
        sql.deleteFrom(HANDOVER)
                .where(HANDOVER.TEAM_ID.eq(team.value()), HANDOVER.ROTA_ID.eq(rota.value()))
                .execute();
        var insert = sql.insertInto(
                HANDOVER,
                HANDOVER.TEAM_ID,
                HANDOVER.ROTA_ID,
                HANDOVER.FROM_DAY,
                HANDOVER.START_TIME,
                HANDOVER.END_TIME,
                HANDOVER.ZONE);
        for (var change : handovers.byFirstDay().entrySet()) {
            Handover it = change.getValue();
            insert = insert.values(
                    team.value(),
                    rota.value(),
                    change.getKey(),
                    it.start(),
                    it.end(),
                    it.zone().getId());
        }
        if (!handovers.byFirstDay().isEmpty()) {
            insert.execute();
        }
    }

    @Override
    public void dropUnusedRotas(TeamId team, Set<RotaId> rotas) {
        sql.deleteFrom(ROTA)
                .where(ROTA.TEAM_ID.eq(team.value()), Columns.among(ROTA.ID, rotas, RotaId::value))
                .andNotExists(DSL.selectOne().from(DUTY).where(DUTY.TEAM_ID.eq(team.value()), DUTY.ROTA_ID.eq(ROTA.ID)))
                .execute();
    }

    static Duty duty(DutyRecord row) {
        return new Duty(
                row.getId(),
                new RotaId(row.getRotaId()),
                new PersonId(row.getPersonId()),
                row.getDay(),
                row.getStartTime() == null
                        ? null
                        : new Hours(row.getStartTime(), row.getEndTime(), Columns.zone(row.getZone())),
                row.getReleasedAt());
    }

    static Absence absence(AbsenceRecord row) {
        return new Absence(
                row.getId(),
                new PersonId(row.getPersonId()),
                row.getDay(),
                Kind.valueOf(row.getKind().toUpperCase(Locale.ROOT)),
                row.getAddedBy() != null);
    }
}
