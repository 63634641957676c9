package dev.dutybot.core;

import java.util.Locale;
import java.util.stream.Stream;

/** Why a use case said no. Adapters choose the words; each constant lists the details that come with it. */
public enum Refusal {
    /** The actor has no role in the team, or there is no such team: the two must look alike. */
    STRANGER,
    NOT_ADMIN,
    /** Forged, revoked or never given: they must look alike. */
    BAD_CREDENTIALS,
    EXPIRED_CREDENTIALS,
    UNKNOWN_KEY,
    /** The longest address allowed. */
    BAD_ADDRESS,
    PRIVATE_ADDRESS,
    ADDRESS_EXISTS,
    UNKNOWN_ADDRESS,
    /** The most allowed. */
    TOO_MANY_ADDRESSES,
    /** The name asked for. */
    UNKNOWN_ROTA,
    UNKNOWN_ACCOUNT,
    /** An id that Telegram lends to many people, such as anonymous admins. */
    SHARED_ACCOUNT,
    IS_OWNER,
    NOT_OWNER,
    NEEDS_INVITE,
    TEAM_SUSPENDED,
    MAIN_NOT_SUSPENDABLE,
    /** Said to owners alone. */
    UNKNOWN_TEAM,
    SIGNUP_CLOSED,
    TOO_MANY_SIGNUPS,
    /** The most allowed. */
    TOO_MANY_TEAMS,
    /** The longest allowed. */
    BAD_SLUG,
    /** The slug. */
    TEAM_EXISTS,
    /** The most people, or members, allowed. */
    TEAM_FULL,
    /** The most people that are free. */
    NEEDS_SUBSCRIPTION,
    /** The plan is off, or the team is {@code main}. */
    NO_PAID_PLAN,
    ALREADY_SUBSCRIBED,
    ALREADY_CANCELLED,
    NOTHING_TO_RESUME,
    /** Paid before, at another price, or for a team that is gone. */
    STALE_INVOICE,
    FOREIGN_INVOICE,
    UNKNOWN_PAYMENT,
    ALREADY_REFUNDED,
    /** The most allowed. */
    TOO_MANY_GROUPS,
    /** The most allowed. */
    TOO_MANY_ROTAS,
    /** The most allowed in a day. */
    TOO_MANY_IMPORTS,
    /** The most entries allowed. */
    IMPORT_TOO_LARGE,
    /** The most entries allowed. */
    ROSTER_FULL,
    /** The most entries that fit. */
    IMPORT_NEEDS_MEMORY,
    LAST_ADMIN,
    /** The name of the team, which the actor alone administers and so cannot leave. */
    ONLY_ADMIN,
    OWNER_STAYS,
    MAIN_TEAM,
    EXPORT_UNDER_WAY,
    /** The most mebibytes, and the most duties and absences. */
    EXPORT_TOO_LARGE,
    /** The most events allowed. */
    CALENDAR_TOO_LARGE,
    /** The most allowed in a day. */
    TOO_MANY_EXPORTS,
    NOT_MEMBER,
    /** Removed, merged away, or never in this team. */
    UNKNOWN_PERSON,
    /** The present name of whoever has or had that spelling. */
    NAME_TAKEN,
    /** The name of the removed person who had that spelling. */
    NAME_RETIRED,
    /** The name, which has an account. */
    NAME_LINKED,
    /** The name that the account has. */
    ACCOUNT_LINKED,
    /** The two names, each linked to an account. */
    BOTH_LINKED,
    SAME_PERSON,
    /** Wrong, used, revoked or expired: they must look alike. */
    DEAD_LINK,
    OWN_INVITE,
    ALREADY_MEMBER,
    /** The name of the admin who let them in. */
    REQUEST_APPROVED,
    /** The name of the admin who said no. */
    REQUEST_DECLINED,
    UNKNOWN_REQUEST,
    TOO_MANY_REQUESTS,
    /** The text. */
    BAD_PHONE,
    /** The text. */
    BAD_TIME,
    /** The text. */
    UNKNOWN_ZONE,
    /** The longest name allowed. */
    BAD_NAME,
    /** The most days allowed. */
    BAD_DELAY,
    BAD_QUIET_HOURS,
    /** The name. */
    ROTA_EXISTS,
    /** Its name. */
    ROTA_IN_USE,
    NO_WORKING_DAYS,
    NOBODY_TO_PLAN,
    /** The most people, and the most days times rotas. */
    PLAN_TOO_LARGE,
    /** The most days of rest, and of history. */
    BAD_PLAN_RULES,
    PLAN_CHANGED,
    BACKWARD_RANGE,
    /** The most days allowed. */
    RANGE_TOO_LONG,
    /** The first and the last year allowed. */
    DATE_OUT_OF_RANGE,
    NOT_ON_DUTY,
    NO_PERSONAL_FEED,
    UNKNOWN_SHIFT,
    NOT_ON_ROSTER,
    TIME_SERVED,
    /** The name. */
    TIME_NOT_HELD,
    /** The name. */
    ALREADY_ON_DUTY,
    AWAY_THEN,
    NOBODY_TO_ASK,
    ALREADY_ASKED,
    /** The most allowed. */
    TOO_MANY_SWAPS,
    UNKNOWN_SWAP,
    NOT_YOUR_MOVE,
    /** The name of whoever took it. */
    SWAP_TAKEN,
    SWAP_LAPSED,
    SWAP_CLOSED,
    SWAP_FINAL,
    /** The first and the last day allowed. */
    BAD_TIME_OFF,
    UNKNOWN_TIME_OFF,
    /** A served part of a duty that is still running was named. */
    SHIFT_MOVED_ON,
    /** The longest note allowed. */
    BAD_NOTE,
    NOTHING_TO_UNDO,
    ALREADY_UNDONE,
    /** The days, as ISO dates in order. */
    UNDO_CONFLICT;

    /** The fixed word that programs see. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Refused with(Object... details) {
        return new Refused(this, Stream.of(details).map(String::valueOf).toList());
    }
}
