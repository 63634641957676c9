package dev.dutybot.core.joining;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.people.Links;
import dev.dutybot.core.people.Naming;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Accounts;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Roles;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A stranger asks for access, and an admin decides. Asking again, or from many accounts, cannot flood the admins. */
public final class Admissions {
    /** With this many requests waiting, further ones are not announced. */
    public static final int MOST_ANNOUNCED = 10;

    private static final int MOST_WAITING = 500;
    private static final Duration LIFE = Duration.ofDays(30);
    private static final Duration PAUSE_AFTER_DECLINE = Duration.ofDays(7);

    private final TeamEdits edits;
    private final Access access;
    private final Accounts accounts;
    private final Roles roles;
    private final Links links;
    private final Naming naming;
    private final AccessRequests requests;

    public Admissions(
            TeamEdits edits,
            Access access,
            Accounts accounts,
            Roles roles,
            Links links,
            Naming naming,
            AccessRequests requests) {
        this.edits = edits;
        this.access = access;
        this.accounts = accounts;
        this.roles = roles;
        this.links = links;
        this.naming = naming;
        this.requests = requests;
    }

    /** What came of asking. */
    public sealed interface Asked {
        /**
         * A new request.
         *
         * @param toTell the admins who should hear of it now
         * @param waiting how many requests wait, with this one
         */
        record Opened(Team team, Applicant applicant, List<Account> toTell, int waiting) implements Asked {}

        record StillWaiting() implements Asked {}

        record Declined(Duration pauseLeft) implements Asked {}
    }

    public record Applicant(long request, Account account) {}

    /** The roster name that an approval gives. */
    public sealed interface Name {
        record Existing(PersonId person) implements Name {}

        /** A new person, named as the account is. */
        record Own() implements Name {}

        record None() implements Name {}
    }

    public record Approved(
            Team team, Account account, @Nullable Person person) {}

    public Asked ask(AccountId id, TeamId team) {
        // A stranger has no right to edit a team, so Duty files the request for them.
        return edits.call(Actor.OPERATOR, team, Role.ADMIN, edit -> {
            access.requireNotShutOut(new Actor.User(id), edit.team());
            if (access.isMember(team, id)) {
                throw Refusal.ALREADY_MEMBER.with();
            }
            AccessRequests.Request last = requests.of(team, id).orElse(null);
            if (last != null && isWaiting(last, edit.now())) {
                return new Asked.StillWaiting();
            }
            if (last != null && last.state() == AccessRequests.State.DECLINED) {
                Duration left = Duration.between(edit.now(), last.since().plus(PAUSE_AFTER_DECLINE));
                if (left.compareTo(Duration.ZERO) > 0) {
                    return new Asked.Declined(left);
                }
            }
            int waiting = requests.openSince(team, edit.now().minus(LIFE)).size() + 1;
            if (waiting > MOST_WAITING) {
                throw Refusal.TOO_MANY_REQUESTS.with();
            }
            Account account = account(id);
            Applicant applicant = new Applicant(requests.open(team, id, edit.now()), account);
            edit.record("ask_access", Map.of(), describe(account));
            return new Asked.Opened(
                    edit.team(), applicant, waiting <= MOST_ANNOUNCED ? access.admins(team) : List.of(), waiting);
        });
    }

    /** Oldest first. */
    public List<Applicant> waiting(Actor actor, TeamId team) {
        return edits.call(actor, team, Role.ADMIN, edit -> {
            List<AccessRequests.Request> open =
                    requests.openSince(team, edit.now().minus(LIFE));
            Map<AccountId, Account> askers =
                    accounts
                            .find(open.stream()
                                    .map(AccessRequests.Request::account)
                                    .toList())
                            .stream()
                            .collect(Collectors.toMap(Account::id, it -> it));
            return open.stream()
                    .map(it -> new Applicant(it.id(), requireNonNull(askers.get(it.account()))))
                    .toList();
        });
    }

    /** Refuses, saying who decided, unless the request still waits. */
    public Applicant applicant(Actor actor, TeamId team, long request) {
        return edits.call(actor, team, Role.ADMIN, edit -> new Applicant(request, asker(edit, request)));
    }

    public Approved approve(Actor actor, TeamId team, long request, Name name) {
        return edits.call(actor, team, Role.ADMIN, edit -> {
            Account account = settle(actor, edit, request, AccessRequests.State.APPROVED);
            edit.record("approve_access", Map.of(), describe(account));
            roles.admit(actor, team, account.id());
            if (name instanceof Name.None) {
                return new Approved(edit.team(), account, null);
            }
            PersonId person = name instanceof Name.Existing existing
                    ? existing.person()
                    : naming.add(actor, team, account.name()).id();
            return new Approved(edit.team(), account, links.link(actor, team, person, account.id()));
        });
    }

    public Account decline(Actor actor, TeamId team, long request) {
        return edits.call(actor, team, Role.ADMIN, edit -> {
            Account account = settle(actor, edit, request, AccessRequests.State.DECLINED);
            edit.record("decline_access", Map.of(), describe(account));
            return account;
        });
    }

    private Account settle(Actor actor, TeamEdits.Edit edit, long request, AccessRequests.State state) {
        Account account = asker(edit, request);
        String admin = actor instanceof Actor.User user ? account(user.id()).name() : actor.reference();
        requests.settle(edit.team().id(), request, state, admin, edit.now());
        return account;
    }

    private Account asker(TeamEdits.Edit edit, long id) {
        AccessRequests.Request request = requests.find(edit.team().id(), id).orElseThrow(Refusal.UNKNOWN_REQUEST::with);
        if (isWaiting(request, edit.now())) {
            return account(request.account());
        }
        throw switch (request.state()) {
            case OPEN -> Refusal.UNKNOWN_REQUEST.with();
            case APPROVED -> Refusal.REQUEST_APPROVED.with(request.decidedBy());
            case DECLINED -> Refusal.REQUEST_DECLINED.with(request.decidedBy());
        };
    }

    private Account account(AccountId id) {
        return accounts.find(id).orElseThrow(Refusal.UNKNOWN_ACCOUNT::with);
    }

    private static boolean isWaiting(AccessRequests.Request request, Instant now) {
        return request.state() == AccessRequests.State.OPEN
                && request.since().plus(LIFE).isAfter(now);
    }

    private static Map<String, String> describe(Account account) {
        return Map.of("account", String.valueOf(account.id().value()), "name", account.name());
    }
}
