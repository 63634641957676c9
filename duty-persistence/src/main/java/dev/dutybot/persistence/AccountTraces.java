package dev.dutybot.persistence;

import static dev.dutybot.persistence.jooq.Tables.ACCESS_REQUEST;
import static dev.dutybot.persistence.jooq.Tables.ACCOUNT;
import static dev.dutybot.persistence.jooq.Tables.AUDIT;
import static dev.dutybot.persistence.jooq.Tables.BUTTON;
import static dev.dutybot.persistence.jooq.Tables.COMMAND_MENU;
import static dev.dutybot.persistence.jooq.Tables.MEMBERSHIP;
import static dev.dutybot.persistence.jooq.Tables.OUTBOX;
import static dev.dutybot.persistence.jooq.Tables.OWNER_LINK;
import static dev.dutybot.persistence.jooq.Tables.OWNER_USERNAME;
import static dev.dutybot.persistence.jooq.Tables.PERSON;
import static dev.dutybot.persistence.jooq.Tables.PERSON_HANDLE;
import static dev.dutybot.persistence.jooq.Tables.SWAP;
import static dev.dutybot.persistence.jooq.Tables.TEAM_GROUP;
import static dev.dutybot.persistence.jooq.Tables.WATCH_MARK;

import dev.dutybot.core.leaving.Erasure;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.TeamId;
import java.util.List;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.JSONB;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Every place where an account is named with no foreign key that would clear it. */
final class AccountTraces {
    private final DSLContext sql;
    private final long id;
    private final @Nullable String username;
    private final Condition acted;

    AccountTraces(DSLContext sql, Account account) {
        this.sql = sql;
        this.id = account.id().value();
        this.username = account.username();
        this.acted = AUDIT.ACTOR.eq(new Actor.User(account.id()).reference());
    }

    /** Whoever has asked, had a role or acted in a team is in its audit log. */
    List<TeamId> teams() {
        return sql.select(AUDIT.TEAM_ID)
                .from(AUDIT)
                .where(
                        AUDIT.TEAM_ID.isNotNull(),
                        acted.or(isAbout(AUDIT.BEFORE)).or(isAbout(AUDIT.AFTER)))
                .union(DSL.select(MEMBERSHIP.TEAM_ID).from(MEMBERSHIP).where(MEMBERSHIP.ACCOUNT_ID.eq(id)))
                .union(DSL.select(PERSON.TEAM_ID).from(PERSON).where(PERSON.ACCOUNT_ID.eq(id)))
                .union(DSL.select(PERSON_HANDLE.TEAM_ID).from(PERSON_HANDLE).where(PERSON_HANDLE.USERNAME.eq(username)))
                .union(DSL.select(SWAP.TEAM_ID).from(SWAP).where(wasOffered()))
                .orderBy(DSL.inline(1))
                .fetch(row -> new TeamId(row.value1()));
    }

    void erase(List<TeamId> naming) {
        Long[] teams = Columns.ids(naming, TeamId::value);
        // This reads the audit lines that the next step blanks.
        eraseDecisions();
        eraseFromAudit();
        eraseFromTeams(teams);
        eraseFromChats(teams);
        // What is left of having been an owner once.
        sql.deleteFrom(OWNER_USERNAME).where(OWNER_USERNAME.ACCOUNT_ID.eq(id)).execute();
        sql.deleteFrom(OWNER_LINK).where(OWNER_LINK.ACCOUNT_ID.eq(id)).execute();
        sql.deleteFrom(ACCOUNT).where(ACCOUNT.ID.eq(id)).execute();
    }

    /** A request keeps its admin's name as it was then, and names change, so the audit line says whose it was. */
    private void eraseDecisions() {
        sql.update(ACCESS_REQUEST)
                .set(ACCESS_REQUEST.DECIDED_BY, "?")
                .whereExists(DSL.selectOne()
                        .from(AUDIT)
                        .where(
                                acted,
                                AUDIT.TEAM_ID.eq(ACCESS_REQUEST.TEAM_ID),
                                AUDIT.ACTOR_NAME.eq(ACCESS_REQUEST.DECIDED_BY),
                                AUDIT.ACTION.in("approve_access", "decline_access"),
                                accountIn(AUDIT.AFTER).eq(ACCESS_REQUEST.ACCOUNT_ID.cast(String.class))))
                .execute();
    }

    private void eraseFromAudit() {
        JSONB nothing = JSONB.valueOf("{}");
        sql.update(AUDIT)
                .set(AUDIT.BEFORE, nothing)
                .set(AUDIT.AFTER, nothing)
                .where(acted, AUDIT.ACTION.in("set_phone", "set_preferences"))
                .execute();
        sql.update(AUDIT)
                .set(AUDIT.ACTOR, Erasure.ERASED)
                .set(AUDIT.ACTOR_NAME, "")
                .where(acted)
                .execute();
        for (Field<JSONB> side : List.of(AUDIT.BEFORE, AUDIT.AFTER)) {
            // In a line about a person, or a link to one, the name is the roster's. Elsewhere it is the account's.
            Field<JSONB> blanked = DSL.field(
                    "case when {1} = 'link' or {0} ->> 'person' is not null then {0} else {0} - 'name' end"
                            + " || jsonb_build_object('account', {2})",
                    JSONB.class, side, AUDIT.ACTION, DSL.inline(Erasure.ERASED));
            sql.update(AUDIT).set(side, blanked).where(isAbout(side)).execute();
        }
    }

    private void eraseFromTeams(Long[] teams) {
        sql.deleteFrom(PERSON_HANDLE).where(PERSON_HANDLE.USERNAME.eq(username)).execute();
        sql.update(SWAP)
                .set(SWAP.OFFERED_TO, DSL.arrayRemove(SWAP.OFFERED_TO, id))
                .where(wasOffered())
                .execute();
        sql.deleteFrom(WATCH_MARK)
                .where(WATCH_MARK.KEY.likeRegex("^(reminded|announced) " + id + " "))
                .execute();
        sql.update(TEAM_GROUP)
                .setNull(TEAM_GROUP.CONNECTED_BY)
                .where(TEAM_GROUP.CONNECTED_BY.eq(id))
                .execute();
        // A pin whose text is not known gets rewritten.
        sql.update(TEAM_GROUP)
                .set(TEAM_GROUP.PIN_TEXT, "")
                .where(TEAM_GROUP.TEAM_ID.eq(DSL.any(teams)), TEAM_GROUP.PIN_TEXT.likeRegex(mention()))
                .execute();
    }

    private void eraseFromChats(Long[] teams) {
        sql.deleteFrom(COMMAND_MENU).where(COMMAND_MENU.CHAT_ID.eq(id)).execute();
        sql.deleteFrom(BUTTON)
                .where(BUTTON.CHAT_ID
                        .eq(id)
                        .or(BUTTON.TEAM_ID
                                .eq(DSL.any(teams))
                                .and(DSL.val(String.valueOf(id)).eq(DSL.any(BUTTON.ARGUMENTS)))))
                .execute();
        Condition namesIt = OUTBOX.PAYLOAD.likeRegex(mention()).or(OUTBOX.PAYLOAD.contains("(id " + id + ")"));
        if (username != null) {
            namesIt = namesIt.or(OUTBOX.PAYLOAD.contains("(@" + username + ")"));
        }
        sql.deleteFrom(OUTBOX)
                .where(OUTBOX.CHAT_ID
                        .eq(id)
                        .or(OUTBOX.KIND.eq("setMyCommands").and(OUTBOX.PAYLOAD.contains("\"chat_id\":\"" + id + "\"")))
                        .or(OUTBOX.TEAM_ID.eq(DSL.any(teams)).and(namesIt)))
                .execute();
    }

    private String mention() {
        return "tg://user[?]id=" + id + "[^0-9]";
    }

    private Condition wasOffered() {
        return DSL.val(id).eq(DSL.any(SWAP.OFFERED_TO));
    }

    private Condition isAbout(Field<JSONB> side) {
        return accountIn(side).eq(String.valueOf(id));
    }

    private static Field<String> accountIn(Field<JSONB> side) {
        return DSL.jsonbGetAttributeAsText(side, DSL.inline("account"));
    }
}
