package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.ACCESS_REQUEST;
import static dev.dutybot.persistence.jooq.Tables.ACCOUNT;
import static dev.dutybot.persistence.jooq.Tables.API_KEY;
import static dev.dutybot.persistence.jooq.Tables.FEED;
import static dev.dutybot.persistence.jooq.Tables.INVITE;
import static dev.dutybot.persistence.jooq.Tables.MEMBERSHIP;
import static dev.dutybot.persistence.jooq.Tables.PERSON;
import static dev.dutybot.persistence.jooq.Tables.TEAM;

import dev.dutybot.core.joining.AccessRequests;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.core.team.TeamOptions;
import dev.dutybot.core.team.Teams;
import dev.dutybot.persistence.jooq.tables.records.TeamRecord;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

final class StoredTeams implements Teams {
    private final DSLContext sql;

    StoredTeams(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public Team ensure(String slug, @Nullable ZoneId zone, Language language) {
        Optional<Team> existing = find(slug);
        if (existing.isEmpty()) {
            sql.insertInto(TEAM, TEAM.SLUG, TEAM.NAME, TEAM.ZONE, TEAM.LANGUAGE)
                    .values(slug, slug, Columns.zoneId(zone), language.code())
                    .onConflictDoNothing()
                    .execute();
        } else if (zone != null && existing.get().chosenZone() == null) {
            sql.update(TEAM)
                    .set(TEAM.ZONE, zone.getId())
                    .set(TEAM.REVISION, TEAM.REVISION.plus(1))
                    .where(TEAM.SLUG.eq(slug), TEAM.ZONE.isNull())
                    .execute();
        } else {
            return existing.get();
        }
        return find(slug).orElseThrow();
    }

    @Override
    public Optional<Team> find(TeamId id) {
        return sql.fetchOptional(TEAM, TEAM.ID.eq(id.value())).map(StoredTeams::team);
    }

    @Override
    public Optional<Team> find(String slug) {
        return sql.fetchOptional(TEAM, TEAM.SLUG.eq(slug)).map(StoredTeams::team);
    }

    @Override
    public List<Team> all() {
        return sql.selectFrom(TEAM).orderBy(TEAM.ID).fetch(StoredTeams::team);
    }

    @Override
    public List<Team> ofOwners() {
        return sql.selectFrom(TEAM)
                .where(TEAM.SIGNED_UP.isFalse())
                .orderBy(TEAM.ID)
                .fetch(StoredTeams::team);
    }

    @Override
    public void lock(TeamId id) {
        sql.selectOne()
                .from(TEAM)
                .where(TEAM.ID.eq(id.value()))
                .forNoKeyUpdate()
                .execute();
    }

    @Override
    public void raiseRevision(TeamId id) {
        sql.update(TEAM)
                .set(TEAM.REVISION, TEAM.REVISION.plus(1))
                .where(TEAM.ID.eq(id.value()))
                .execute();
    }

    @Override
    public void setSuspended(TeamId id, boolean suspended) {
        sql.update(TEAM)
                .set(TEAM.SUSPENDED, suspended)
                .where(TEAM.ID.eq(id.value()))
                .execute();
    }

    @Override
    public void setName(TeamId id, String name) {
        sql.update(TEAM).set(TEAM.NAME, name).where(TEAM.ID.eq(id.value())).execute();
    }

    @Override
    public void setLanguage(TeamId id, Language language) {
        sql.update(TEAM)
                .set(TEAM.LANGUAGE, language.code())
                .where(TEAM.ID.eq(id.value()))
                .execute();
    }

    @Override
    public void setOptions(TeamId id, TeamOptions options) {
        Duration within = options.confirmWithin();
        DayOfWeek day = options.digestDay();
        sql.update(TEAM)
                .set(TEAM.CONFIRM_MINUTES, within == null ? null : Math.toIntExact(within.toMinutes()))
                .set(TEAM.DIGEST_DAY, day == null ? null : day.getValue())
                .set(TEAM.SWAP_APPROVAL, options.swapApproval())
                .set(TEAM.GAP_WARNINGS, options.gapWarnings())
                .where(TEAM.ID.eq(id.value()))
                .execute();
    }

    @Override
    public void setZone(TeamId id, @Nullable ZoneId zone) {
        sql.update(TEAM)
                .set(TEAM.ZONE, Columns.zoneId(zone))
                .where(TEAM.ID.eq(id.value()))
                .execute();
    }

    @Override
    public List<Team> of(AccountId account) {
        return sql.selectFrom(TEAM)
                .where(TEAM.ID.in(DSL.select(MEMBERSHIP.TEAM_ID)
                        .from(MEMBERSHIP)
                        .where(MEMBERSHIP.ACCOUNT_ID.eq(account.value()))))
                .orderBy(TEAM.ID)
                .fetch(StoredTeams::team);
    }

    @Override
    public Optional<Role> role(TeamId team, AccountId account) {
        return sql.fetchOptional(MEMBERSHIP, member(team, account)).flatMap(row -> Role.parse(row.getRole()));
    }

    @Override
    public Optional<Role> roleOfKey(TeamId team, long key) {
        return sql.fetchOptional(API_KEY, API_KEY.TEAM_ID.eq(team.value()), API_KEY.ID.eq(key))
                .flatMap(row -> Role.parse(row.getRole()));
    }

    @Override
    public Map<AccountId, Role> roles(TeamId team) {
        return sql.fetch(MEMBERSHIP, MEMBERSHIP.TEAM_ID.eq(team.value()))
                .intoMap(
                        row -> new AccountId(row.getAccountId()),
                        row -> Role.parse(row.getRole()).orElseThrow());
    }

    @Override
    public void setRole(TeamId team, AccountId account, @Nullable Role role) {
        if (role == null) {
            sql.deleteFrom(MEMBERSHIP).where(member(team, account)).execute();
            sql.deleteFrom(INVITE)
                    .where(INVITE.TEAM_ID.eq(team.value()), INVITE.ISSUED_BY.eq(account.value()))
                    .execute();
            sql.deleteFrom(FEED)
                    .where(FEED.TEAM_ID.eq(team.value()), FEED.ACCOUNT_ID.eq(account.value()))
                    .execute();
            sql.update(ACCOUNT)
                    .setNull(ACCOUNT.TEAM_ID)
                    .where(ACCOUNT.ID.eq(account.value()), ACCOUNT.TEAM_ID.eq(team.value()))
                    .execute();
            sql.update(PERSON)
                    .setNull(PERSON.ACCOUNT_ID)
                    .where(PERSON.TEAM_ID.eq(team.value()), PERSON.ACCOUNT_ID.eq(account.value()))
                    .execute();
            return;
        }
        sql.deleteFrom(ACCESS_REQUEST)
                .where(
                        ACCESS_REQUEST.TEAM_ID.eq(team.value()),
                        ACCESS_REQUEST.ACCOUNT_ID.eq(account.value()),
                        ACCESS_REQUEST.STATE.eq(StoredAccessRequests.code(AccessRequests.State.OPEN)))
                .execute();
        sql.insertInto(MEMBERSHIP, MEMBERSHIP.TEAM_ID, MEMBERSHIP.ACCOUNT_ID, MEMBERSHIP.ROLE)
                .values(team.value(), account.value(), role.code())
                .onConflict(MEMBERSHIP.TEAM_ID, MEMBERSHIP.ACCOUNT_ID)
                .doUpdate()
                .set(MEMBERSHIP.ROLE, role.code())
                .execute();
    }

    @Override
    public void endFeedsIfTeamless(AccountId account) {
        sql.deleteFrom(FEED)
                .where(FEED.ACCOUNT_ID.eq(account.value()), FEED.TEAM_ID.isNull())
                .andNotExists(DSL.selectOne().from(MEMBERSHIP).where(MEMBERSHIP.ACCOUNT_ID.eq(account.value())))
                .execute();
    }

    private static Condition member(TeamId team, AccountId account) {
        return MEMBERSHIP.TEAM_ID.eq(team.value()).and(MEMBERSHIP.ACCOUNT_ID.eq(account.value()));
    }

    static Team team(TeamRecord row) {
        return new Team(
                new TeamId(row.getId()),
                row.getSlug(),
                row.getName(),
                Columns.zone(row.getZone()),
                Language.parse(row.getLanguage()).orElseThrow(),
                row.getRevision(),
                new TeamOptions(
                        row.getConfirmMinutes() == null ? null : Duration.ofMinutes(row.getConfirmMinutes()),
                        row.getDigestDay() == null ? null : DayOfWeek.of(row.getDigestDay()),
                        row.getGapWarnings(),
                        row.getSwapApproval()),
                new Team.Tenancy(row.getSignedUp(), row.getFirstRun(), row.getSuspended()));
    }
}
