package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.ABSENCE;
import static dev.dutybot.persistence.jooq.Tables.COVER;
import static dev.dutybot.persistence.jooq.Tables.DUTY;
import static dev.dutybot.persistence.jooq.Tables.PLAN_CHANGE;
import static dev.dutybot.persistence.jooq.Tables.PLAN_CHANGE_HANDOVER;

import dev.dutybot.core.importing.ChangeId;
import dev.dutybot.core.importing.PlanChange;
import dev.dutybot.core.importing.PlanChanges;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Handover;
import dev.dutybot.core.roster.Handovers;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.persistence.jooq.tables.records.PlanChangeHandoverRecord;
import dev.dutybot.persistence.jooq.tables.records.PlanChangeRecord;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

final class StoredPlanChanges implements PlanChanges {
    private static final String NEWEST_BEYOND = """
            select max(removed_by)
            from (select removed_by, sum(count(*)) over (order by removed_by desc) as kept
                  from (select removed_by from duty where team_id = {0}
                        union all
                        select removed_by from absence where team_id = {0}) entries
                  where removed_by is not null
                  group by removed_by) changes
            where kept > {1} and removed_by < {2}
            """;

    private final DSLContext sql;

    StoredPlanChanges(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public ChangeId open(TeamId team, PlanChange change) {
        PlanChange.Scope scope = change.scope();
        long id = sql.insertInto(PLAN_CHANGE)
                .set(PLAN_CHANGE.TEAM_ID, team.value())
                .set(PLAN_CHANGE.KIND, code(change.origin()))
                .set(PLAN_CHANGE.FIRST_DAY, scope.days().first())
                .set(PLAN_CHANGE.LAST_DAY, scope.days().last())
                .set(PLAN_CHANGE.ROTAS, Columns.ids(scope.rotas(), RotaId::value))
                .set(PLAN_CHANGE.PEOPLE, Columns.ids(scope.people(), PersonId::value))
                .set(PLAN_CHANGE.EVERYONE, scope.everyone())
                .set(PLAN_CHANGE.NEW_ROTAS, Columns.ids(change.created().rotas(), RotaId::value))
                .set(PLAN_CHANGE.NEW_PEOPLE, Columns.ids(change.created().people(), PersonId::value))
                .set(PLAN_CHANGE.RETURNED_PEOPLE, Columns.ids(change.created().returned(), PersonId::value))
                .set(PLAN_CHANGE.NEW_ZONE, Columns.zoneId(change.created().zone()))
                .returningResult(PLAN_CHANGE.ID)
                .fetchSingle()
                .value1();
        ChangeId opened = new ChangeId(id);
        change.handovers().forEach((rota, timing) -> setRetiming(team, opened, rota, timing));
        return opened;
    }

    @Override
    public void setRetiming(TeamId team, ChangeId id, RotaId rota, PlanChange.Retiming timing) {
        sql.deleteFrom(PLAN_CHANGE_HANDOVER)
                .where(
                        PLAN_CHANGE_HANDOVER.TEAM_ID.eq(team.value()),
                        PLAN_CHANGE_HANDOVER.CHANGE_ID.eq(id.value()),
                        PLAN_CHANGE_HANDOVER.ROTA_ID.eq(rota.value()))
                .execute();
        List<PlanChangeHandoverRecord> rows = new ArrayList<>();
        for (boolean after : List.of(false, true)) {
            (after ? timing.after() : timing.before())
                    .byFirstDay()
                    .forEach((day, it) -> rows.add(new PlanChangeHandoverRecord(
                            team.value(),
                            id.value(),
                            rota.value(),
                            after,
                            day,
                            it.start(),
                            it.end(),
                            it.zone().getId())));
        }
        sql.batchInsert(rows).execute();
    }

    @Override
    public void remove(TeamId team, ChangeId change, List<Long> entries) {
        if (entries.isEmpty()) {
            return;
        }
        sql.update(DUTY)
                .set(DUTY.REMOVED_BY, change.value())
                .where(DUTY.TEAM_ID.eq(team.value()), Columns.among(DUTY.ID, entries, id -> id))
                .execute();
        sql.update(ABSENCE)
                .set(ABSENCE.REMOVED_BY, change.value())
                .where(ABSENCE.TEAM_ID.eq(team.value()), Columns.among(ABSENCE.ID, entries, id -> id))
                .execute();
    }

    @Override
    public void add(TeamId team, ChangeId change, List<NewEntry> entries) {
        sql.connection(connection -> EntryCopy.write(connection, team, change, entries));
    }

    @Override
    public Optional<Stored> find(TeamId team, ChangeId id) {
        return where(team, PLAN_CHANGE.ID.eq(id.value())).stream().findFirst();
    }

    @Override
    public Optional<Stored> last(TeamId team) {
        return sql.select(DSL.max(PLAN_CHANGE.ID))
                .from(PLAN_CHANGE)
                .where(PLAN_CHANGE.TEAM_ID.eq(team.value()), PLAN_CHANGE.UNDONE.isFalse(), canBeUndone())
                .fetchOptional(row -> row.value1())
                .flatMap(id -> find(team, new ChangeId(id)));
    }

    @Override
    public List<Stored> after(TeamId team, ChangeId id) {
        return where(team, PLAN_CHANGE.ID.gt(id.value()).and(PLAN_CHANGE.UNDONE.isFalse()));
    }

    @Override
    public List<Touched> touched(TeamId team, ChangeId id) {
        long change = id.value();
        List<Touched> touched = new ArrayList<>(sql.select(
                        DUTY.ROTA_ID,
                        DUTY.PERSON_ID,
                        DUTY.DAY,
                        DUTY.ADDED_BY,
                        DSL.field(DSL.exists(DSL.selectOne().from(COVER).where(COVER.DUTY_ID.eq(DUTY.ID)))))
                .from(DUTY)
                .where(DUTY.TEAM_ID.eq(team.value()), DUTY.ADDED_BY.eq(change).or(DUTY.REMOVED_BY.eq(change)))
                .fetch(row -> new Touched(
                        new RotaId(row.value1()),
                        new PersonId(row.value2()),
                        row.value3(),
                        row.value4() == change,
                        row.value5())));
        touched.addAll(sql.select(ABSENCE.PERSON_ID, ABSENCE.DAY, ABSENCE.ADDED_BY)
                .from(ABSENCE)
                .where(
                        ABSENCE.TEAM_ID.eq(team.value()),
                        ABSENCE.ADDED_BY.eq(change).or(ABSENCE.REMOVED_BY.eq(change)))
                .fetch(row ->
                        new Touched(null, new PersonId(row.value1()), row.value2(), row.value3() == change, false)));
        return touched;
    }

    @Override
    public void revert(TeamId team, ChangeId id) {
        Condition duties = DUTY.TEAM_ID.eq(team.value());
        Condition absences = ABSENCE.TEAM_ID.eq(team.value());
        sql.deleteFrom(DUTY).where(duties, DUTY.ADDED_BY.eq(id.value())).execute();
        sql.deleteFrom(ABSENCE).where(absences, ABSENCE.ADDED_BY.eq(id.value())).execute();
        sql.update(DUTY)
                .setNull(DUTY.REMOVED_BY)
                .where(duties, DUTY.REMOVED_BY.eq(id.value()))
                .execute();
        sql.update(ABSENCE)
                .setNull(ABSENCE.REMOVED_BY)
                .where(absences, ABSENCE.REMOVED_BY.eq(id.value()))
                .execute();
        sql.update(PLAN_CHANGE)
                .set(PLAN_CHANGE.UNDONE, true)
                .where(PLAN_CHANGE.ID.eq(id.value()))
                .execute();
    }

    @Override
    public void forgetBeyond(TeamId team, int entries, ChangeId spared) {
        Long newestToGo = sql.resultQuery(
                        NEWEST_BEYOND, DSL.val(team.value()), DSL.val(entries), DSL.val(spared.value()))
                .fetchSingle(0, Long.class);
        if (newestToGo == null) {
            return;
        }
        sql.deleteFrom(DUTY)
                .where(DUTY.TEAM_ID.eq(team.value()), DUTY.REMOVED_BY.le(newestToGo))
                .execute();
        sql.deleteFrom(ABSENCE)
                .where(ABSENCE.TEAM_ID.eq(team.value()), ABSENCE.REMOVED_BY.le(newestToGo))
                .execute();
        sql.update(PLAN_CHANGE)
                .set(PLAN_CHANGE.KIND, code(PlanChange.Origin.FORGOTTEN))
                .where(PLAN_CHANGE.TEAM_ID.eq(team.value()), PLAN_CHANGE.ID.le(newestToGo), canBeUndone())
                .execute();
    }

    private static Condition canBeUndone() {
        return PLAN_CHANGE.KIND.in(Stream.of(PlanChange.Origin.values())
                .filter(PlanChange.Origin::canBeUndone)
                .map(StoredPlanChanges::code)
                .toList());
    }

    private List<Stored> where(TeamId team, Condition condition) {
        return sql.selectFrom(PLAN_CHANGE)
                .where(PLAN_CHANGE.TEAM_ID.eq(team.value()), condition)
                .orderBy(PLAN_CHANGE.ID)
                .fetch()
                .map(this::stored);
    }

    private Stored stored(PlanChangeRecord row) {
        Map<RotaId, PlanChange.Retiming> handovers = new HashMap<>();
        sql.fetch(PLAN_CHANGE_HANDOVER, PLAN_CHANGE_HANDOVER.CHANGE_ID.eq(row.getId()))
                .intoGroups(PLAN_CHANGE_HANDOVER.ROTA_ID)
                .forEach((rota, rows) ->
                        handovers.put(new RotaId(rota), new PlanChange.Retiming(side(rows, false), side(rows, true))));
        PlanChange change = new PlanChange(
                PlanChange.Origin.valueOf(row.getKind().toUpperCase(Locale.ROOT)),
                new PlanChange.Scope(
                        new Days(row.getFirstDay(), row.getLastDay()),
                        set(row.getRotas(), RotaId::new),
                        set(row.getPeople(), PersonId::new),
                        row.getEveryone()),
                new PlanChange.Created(
                        set(row.getNewRotas(), RotaId::new),
                        set(row.getNewPeople(), PersonId::new),
                        Columns.zone(row.getNewZone()),
                        set(row.getReturnedPeople(), PersonId::new)),
                handovers);
        return new Stored(new ChangeId(row.getId()), change, row.getUndone());
    }

    private static Handovers side(List<PlanChangeHandoverRecord> rows, boolean after) {
        NavigableMap<LocalDate, Handover> byDay = new TreeMap<>();
        rows.stream()
                .filter(row -> row.getIsAfter() == after)
                .forEach(row -> byDay.put(
                        row.getFromDay(),
                        new Handover(row.getStartTime(), row.getEndTime(), ZoneId.of(row.getZone()))));
        return new Handovers(byDay);
    }

    private static <T> Set<T> set(Long[] ids, Function<Long, T> wrap) {
        return Stream.of(ids).map(wrap).collect(Collectors.toSet());
    }

    private static String code(PlanChange.Origin origin) {
        return origin.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public int size(TeamId team) {
        return sql.fetchCount(DUTY, DUTY.TEAM_ID.eq(team.value()), DUTY.REMOVED_BY.isNull())
                + sql.fetchCount(ABSENCE, ABSENCE.TEAM_ID.eq(team.value()), ABSENCE.REMOVED_BY.isNull());
    }
}
