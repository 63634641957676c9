package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.SIGNUP;
import static dev.dutybot.persistence.jooq.Tables.TEAM;

import dev.dutybot.core.Tokens;
import dev.dutybot.core.joining.Founding;
import dev.dutybot.core.joining.Foundings;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

final class StoredFoundings implements Foundings {
    private final DSLContext sql;

    StoredFoundings(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public Optional<TeamId> add(String slug, Founding.Details details, Team.Tenancy tenancy) {
        return sql.insertInto(TEAM)
                .set(TEAM.SLUG, slug)
                .set(TEAM.NAME, details.name())
                .set(TEAM.ZONE, Columns.zoneId(details.zone()))
                .set(TEAM.LANGUAGE, details.language().code())
                .set(TEAM.SIGNED_UP, tenancy.signedUp())
                .set(TEAM.FIRST_RUN, tenancy.firstRun())
                .onConflictDoNothing()
                .returningResult(TEAM.ID)
                .fetchOptional(row -> new TeamId(row.value1()));
    }

    @Override
    public void noteSignup(TeamId team, AccountId account, Instant at) {
        sql.insertInto(SIGNUP, SIGNUP.TEAM_ID, SIGNUP.ACCOUNT_ID, SIGNUP.AT, SIGNUP.ACCOUNT_HASH)
                .values(team.value(), account.value(), at, hash(account))
                .execute();
    }

    @Override
    public int signupsSince(Instant since, @Nullable AccountId account) {
        return sql.fetchCount(
                SIGNUP,
                SIGNUP.AT.gt(since),
                account == null ? DSL.noCondition() : SIGNUP.ACCOUNT_HASH.eq(hash(account)));
    }

    @Override
    public int teamsSignedUpBy(AccountId account) {
        return sql.fetchCount(SIGNUP, SIGNUP.ACCOUNT_ID.eq(account.value()), SIGNUP.TEAM_ID.isNotNull());
    }

    @Override
    public void endFirstRun(TeamId team) {
        sql.update(TEAM)
                .set(TEAM.FIRST_RUN, false)
                .where(TEAM.ID.eq(team.value()))
                .execute();
    }

    @Override
    public String joinCode(TeamId team) {
        return sql.fetchSingle(TEAM, TEAM.ID.eq(team.value())).getJoinCode().toString();
    }

    @Override
    public void renewJoinCode(TeamId team) {
        sql.update(TEAM)
                .set(TEAM.JOIN_CODE, UUID.randomUUID())
                .where(TEAM.ID.eq(team.value()))
                .execute();
    }

    @Override
    public Optional<TeamId> byJoinCode(String code) {
        try {
            return sql.fetchOptional(TEAM, TEAM.JOIN_CODE.eq(UUID.fromString(code)))
                    .map(row -> new TeamId(row.getId()));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static String hash(AccountId account) {
        return Tokens.hash(String.valueOf(account.value()));
    }
}
