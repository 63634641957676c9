package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.ACCOUNT;
import static dev.dutybot.persistence.jooq.Tables.AUDIT;
import static dev.dutybot.persistence.jooq.Tables.DELIVERY_ERROR;
import static dev.dutybot.persistence.jooq.Tables.DESTINATION;
import static dev.dutybot.persistence.jooq.Tables.MEMBERSHIP;
import static dev.dutybot.persistence.jooq.Tables.PERSON;
import static dev.dutybot.persistence.jooq.Tables.TEAM;
import static dev.dutybot.persistence.jooq.Tables.TEAM_GROUP;

import dev.dutybot.core.operating.Census;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;

final class StoredCensus implements Census {
    private static final List<String> NO_ACTIVITY = List.of("suspend_team", "resume_team", "extend_plan", "lapse_swap");

    private static final Field<Integer> PEOPLE =
            count(PERSON, PERSON.TEAM_ID.eq(TEAM.ID).andNot(PERSON.REMOVED));
    private static final Field<Integer> MEMBERS = count(MEMBERSHIP, MEMBERSHIP.TEAM_ID.eq(TEAM.ID));
    private static final Field<Integer> GROUPS = count(TEAM_GROUP, TEAM_GROUP.TEAM_ID.eq(TEAM.ID));
    private static final Field<Integer> FAILURES = count(DELIVERY_ERROR, DELIVERY_ERROR.TEAM_ID.eq(TEAM.ID))
            .plus(count(DESTINATION, DESTINATION.TEAM_ID.eq(TEAM.ID).and(DESTINATION.FAILED_AT.isNotNull())));

    /** Ordered as the index of a team's lines is, so that a quiet team's last line is not sought among all others. */
    private static final Field<Instant> LAST_ACTIVITY = DSL.field(DSL.select(AUDIT.AT)
            .from(AUDIT)
            .where(AUDIT.TEAM_ID.between(TEAM.ID, TEAM.ID), AUDIT.ACTION.notIn(NO_ACTIVITY))
            .orderBy(AUDIT.TEAM_ID.desc(), AUDIT.ID.desc())
            .limit(DSL.inline(1)));

    private final DSLContext sql;

    StoredCensus(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public List<Entry> before(Search search, long id, int limit) {
        return entries(matching(search).and(TEAM.ID.lt(id)), limit);
    }

    @Override
    public int count(Search search) {
        return sql.fetchCount(TEAM, matching(search));
    }

    @Override
    public Optional<Entry> find(String slug) {
        return entries(TEAM.SLUG.eq(slug), 1).stream().findFirst();
    }

    @Override
    public List<Failure> failures(TeamId team, int limit) {
        return sql.select(
                        DSL.when(ACCOUNT.ID.isNull(), Target.GROUP.name()).otherwise(Target.MEMBER.name()),
                        DSL.coalesce(ACCOUNT.NAME, DELIVERY_ERROR.TITLE),
                        DELIVERY_ERROR.AT.as("at"),
                        DELIVERY_ERROR.CAUSE)
                .from(DELIVERY_ERROR.leftJoin(ACCOUNT).on(ACCOUNT.ID.eq(DELIVERY_ERROR.ACCOUNT_ID)))
                .where(DELIVERY_ERROR.TEAM_ID.eq(team.value()))
                .unionAll(DSL.select(
                                DSL.val(Target.ADDRESS.name()),
                                DESTINATION.LABEL,
                                DESTINATION.FAILED_AT,
                                DESTINATION.LAST_ERROR)
                        .from(DESTINATION)
                        .where(DESTINATION.TEAM_ID.eq(team.value()), DESTINATION.FAILED_AT.isNotNull()))
                .orderBy(DSL.field(DSL.name("at")).desc())
                .limit(limit)
                .fetch(row -> new Failure(Target.valueOf(row.value1()), row.value2(), row.value3(), row.value4()));
    }

    private List<Entry> entries(Condition which, int limit) {
        return sql.select(
                        TEAM,
                        PEOPLE.as("people"),
                        MEMBERS.as("members"),
                        GROUPS.as("groups"),
                        LAST_ACTIVITY.as("activity"),
                        FAILURES.as("failures"))
                .from(TEAM)
                .where(which)
                .orderBy(TEAM.ID.desc())
                .limit(limit)
                .fetch(row -> new Entry(
                        StoredTeams.team(row.value1()),
                        row.value2(),
                        row.value3(),
                        row.value4(),
                        row.value5(),
                        row.value6()));
    }

    private static Condition matching(Search search) {
        Condition named = search.text().isEmpty()
                ? DSL.noCondition()
                : holds(TEAM.NAME, search.text()).or(holds(TEAM.SLUG, search.text()));
        return switch (search.only()) {
            case ALL -> named;
            case FAILING -> named.and(FAILURES.gt(0));
            case SUSPENDED -> named.and(TEAM.SUSPENDED);
        };
    }

    /** The database's own lower() knows only ASCII under the C locale, so each letter brings its other case along. */
    private static Condition holds(Field<String> column, String text) {
        StringBuilder upper = new StringBuilder();
        StringBuilder lower = new StringBuilder();
        text.codePoints().forEach(letter -> {
            upper.appendCodePoint(Character.toUpperCase(letter));
            lower.appendCodePoint(Character.toLowerCase(letter));
        });
        return DSL.position(DSL.translate(column, upper.toString(), lower.toString()), lower.toString())
                .gt(0);
    }

    private static Field<Integer> count(Table<?> table, Condition which) {
        return DSL.field(DSL.selectCount().from(table).where(which));
    }
}
