package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.ABSENCE;
import static dev.dutybot.persistence.jooq.Tables.COVER;
import static dev.dutybot.persistence.jooq.Tables.DUTY;
import static dev.dutybot.persistence.jooq.Tables.INVITE;
import static dev.dutybot.persistence.jooq.Tables.PERSON;
import static dev.dutybot.persistence.jooq.Tables.PERSON_NAME;

import dev.dutybot.core.roster.People;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.persistence.jooq.tables.records.PersonRecord;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

final class StoredPeople implements People {
    private final DSLContext sql;

    StoredPeople(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public Map<String, PersonId> spellings(TeamId team) {
        return sql.fetch(PERSON_NAME, PERSON_NAME.TEAM_ID.eq(team.value()))
                .intoMap(PERSON_NAME.NAME_KEY, row -> new PersonId(row.getPersonId()));
    }

    @Override
    public List<Person> add(TeamId team, List<String> names) {
        if (names.isEmpty()) {
            return List.of();
        }
        List<Person> added = sql.resultQuery(
                        "insert into person (team_id, name) select {0}, unnest({1}) returning *",
                        DSL.val(team.value()), DSL.val(Columns.texts(names)))
                .coerce(PERSON)
                .fetch(StoredPeople::person);
        sql.execute(
                "insert into person_name (team_id, name_key, person_id) select {0}, * from unnest({1}, {2})",
                DSL.val(team.value()),
                DSL.val(Columns.texts(
                        added.stream().map(it -> Names.key(it.name())).toList())),
                DSL.val(Columns.ids(added, it -> it.id().value())));
        return added;
    }

    @Override
    public void rename(TeamId team, PersonId person, String name) {
        sql.update(PERSON)
                .set(PERSON.NAME, name)
                .where(among(team, List.of(person)))
                .execute();
        sql.insertInto(PERSON_NAME, PERSON_NAME.TEAM_ID, PERSON_NAME.NAME_KEY, PERSON_NAME.PERSON_ID)
                .values(team.value(), Names.key(name), person.value())
                .onConflictDoNothing()
                .execute();
    }

    @Override
    public void setAccount(TeamId team, PersonId person, @Nullable AccountId account) {
        sql.deleteFrom(INVITE).where(StoredInvites.forPerson(team, person)).execute();
        sql.update(PERSON)
                .set(PERSON.ACCOUNT_ID, account == null ? null : Long.valueOf(account.value()))
                .where(among(team, List.of(person)))
                .execute();
    }

    @Override
    public void setRemoved(TeamId team, Collection<PersonId> people, boolean removed) {
        sql.update(PERSON)
                .set(PERSON.REMOVED, removed)
                .where(among(team, people))
                .execute();
    }

    @Override
    public void dropUnused(TeamId team, Set<PersonId> people) {
        sql.deleteFrom(PERSON)
                .where(among(team, people), PERSON.ACCOUNT_ID.isNull())
                .andNotExists(
                        DSL.selectOne().from(DUTY).where(DUTY.TEAM_ID.eq(team.value()), DUTY.PERSON_ID.eq(PERSON.ID)))
                .andNotExists(DSL.selectOne()
                        .from(ABSENCE)
                        .where(ABSENCE.TEAM_ID.eq(team.value()), ABSENCE.PERSON_ID.eq(PERSON.ID)))
                .andNotExists(DSL.selectOne()
                        .from(COVER)
                        .where(COVER.TEAM_ID.eq(team.value()), COVER.PERSON_ID.eq(PERSON.ID)))
                .execute();
    }

    private static Condition among(TeamId team, Collection<PersonId> people) {
        return PERSON.TEAM_ID.eq(team.value()).and(Columns.among(PERSON.ID, people, PersonId::value));
    }

    static Person person(PersonRecord row) {
        return new Person(
                new PersonId(row.getId()),
                row.getName(),
                row.getAccountId() == null ? null : new AccountId(row.getAccountId()),
                row.getRemoved());
    }
}
