package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.INVITE;

import dev.dutybot.core.joining.Invites;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.TeamId;
import java.util.Optional;
import org.jooq.Condition;
import org.jooq.DSLContext;

final class StoredInvites implements Invites {
    private final DSLContext sql;

    StoredInvites(DSLContext sql) {
        this.sql = sql;
    }

    @Override
    public void save(String tokenHash, Invite invite) {
        delete(invite.team(), invite.person());
        AccountId issuer = invite.issuer();
        sql.insertInto(INVITE)
                .set(INVITE.TEAM_ID, invite.team().value())
                .set(INVITE.PERSON_ID, invite.person().value())
                .set(INVITE.TOKEN_HASH, tokenHash)
                .set(INVITE.ISSUED_BY, issuer == null ? null : Long.valueOf(issuer.value()))
                .set(INVITE.KEY_ID, invite.key())
                .set(INVITE.EXPIRES_AT, invite.expiresAt())
                .execute();
    }

    @Override
    public Optional<Invite> find(String tokenHash) {
        return where(INVITE.TOKEN_HASH.eq(tokenHash));
    }

    @Override
    public Optional<Invite> of(TeamId team, PersonId person) {
        return where(forPerson(team, person));
    }

    @Override
    public boolean delete(TeamId team, PersonId person) {
        return sql.deleteFrom(INVITE).where(forPerson(team, person)).execute() > 0;
    }

    static Condition forPerson(TeamId team, PersonId person) {
        return INVITE.TEAM_ID.eq(team.value()).and(INVITE.PERSON_ID.eq(person.value()));
    }

    private Optional<Invite> where(Condition condition) {
        return sql.fetchOptional(INVITE, condition)
                .map(row -> new Invite(
                        new TeamId(row.getTeamId()),
                        new PersonId(row.getPersonId()),
                        row.getIssuedBy() == null ? null : new AccountId(row.getIssuedBy()),
                        row.getKeyId(),
                        row.getExpiresAt()));
    }
}
