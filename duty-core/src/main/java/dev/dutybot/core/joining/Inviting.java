package dev.dutybot.core.joining;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.Tokens;
import dev.dutybot.core.people.Links;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Roles;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Single-use links that let their holder in under a roster name. One is good only while its issuer is an admin. */
public final class Inviting {
    private static final Duration LIFE = Duration.ofDays(7);

    private final TeamEdits edits;
    private final Access access;
    private final Roles roles;
    private final Rosters rosters;
    private final Links links;
    private final Invites invites;

    public Inviting(TeamEdits edits, Access access, Roles roles, Rosters rosters, Links links, Invites invites) {
        this.edits = edits;
        this.access = access;
        this.roles = roles;
        this.rosters = rosters;
        this.links = links;
        this.invites = invites;
    }

    /** The only time that the token is known. */
    public record Issued(Person person, String token, Instant expiresAt) {
        @Override
        public String toString() {
            return "Issued[" + person + " until " + expiresAt + "]";
        }
    }

    public record Accepted(
            Team team, Person person, @Nullable Account issuer) {}

    /** The person's earlier invite stops working. */
    public Issued issue(Actor actor, TeamId team, PersonId id) {
        return edits.call(actor, team, Role.ADMIN, edit -> {
            Person person = rosters.lineup(team).present(id);
            if (person.account() != null) {
                throw Refusal.NAME_LINKED.with(person.name());
            }
            Issued issued = new Issued(person, Tokens.random(), edit.now().plus(LIFE));
            AccountId issuer = actor instanceof Actor.User user ? user.id() : null;
            invites.save(
                    Tokens.hash(issued.token()),
                    new Invites.Invite(
                            team,
                            id,
                            issuer,
                            actor instanceof Actor.Key key ? Long.valueOf(key.id()) : null,
                            issued.expiresAt()));
            edit.record(
                    "invite",
                    Map.of(),
                    Map.of("name", person.name(), "until", issued.expiresAt().toString()));
            return issued;
        });
    }

    /** When the person's invite expires, if they have one that works. */
    public Optional<Instant> openUntil(Actor actor, TeamId team, PersonId person) {
        return edits.call(
                actor,
                team,
                Role.ADMIN,
                edit -> invites.of(team, person)
                        .filter(it -> works(it, edit.now()))
                        .map(Invites.Invite::expiresAt));
    }

    public void revoke(Actor actor, TeamId team, PersonId id) {
        edits.run(actor, team, Role.ADMIN, edit -> {
            Person person = rosters.lineup(team).present(id);
            if (invites.delete(team, id)) {
                edit.record("revoke_invite", Map.of("name", person.name()), Map.of());
            }
        });
    }

    /** A member keeps their role. A refusal leaves the invite unused. */
    public Accepted accept(AccountId account, String token) {
        String hash = Tokens.hash(token);
        TeamId team = invites.find(hash).orElseThrow(Refusal.DEAD_LINK::with).team();
        return edits.call(Actor.OPERATOR, team, Role.ADMIN, edit -> {
            // Read again under the team's lock: of two who open it at once, the second finds nothing.
            Invites.Invite invite =
                    invites.find(hash).filter(it -> works(it, edit.now())).orElseThrow(Refusal.DEAD_LINK::with);
            if (account.equals(invite.issuer())) {
                throw Refusal.OWN_INVITE.with();
            }
            Actor guest = new Actor.User(account);
            access.requireNotShutOut(guest, edit.team());
            roles.admit(issuer(invite), team, account);
            roles.switchTo(account, team);
            Person person = links.link(issuer(invite), team, invite.person(), account);
            edits.run(
                    guest,
                    team,
                    Role.USER,
                    own -> own.record("accept_invite", Map.of(), Map.of("name", person.name())));
            Account issuer = access.admins(team).stream()
                    .filter(it -> it.id().equals(invite.issuer()))
                    .findFirst()
                    .orElse(null);
            return new Accepted(edit.team(), person, issuer);
        });
    }

    private boolean works(Invites.Invite invite, Instant now) {
        return now.isBefore(invite.expiresAt())
                && access.role(issuer(invite), invite.team()).equals(Optional.of(Role.ADMIN));
    }

    private static Actor issuer(Invites.Invite invite) {
        return invite.issuer() == null ? Actor.OPERATOR : new Actor.User(invite.issuer());
    }
}
