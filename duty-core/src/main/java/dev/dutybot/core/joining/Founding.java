package dev.dutybot.core.joining;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.Tokens;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Hosting;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Roles;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.core.team.Teams;
import dev.dutybot.core.team.TypedName;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Creating a team. An owner always can, and anyone else while sign-up is open. */
public final class Founding {
    private static final int LONGEST_SLUG = 32;
    /** It has to fit a Mini App link's start parameter, where _ separates the parts. */
    private static final Pattern SLUG = Pattern.compile("[a-z0-9][a-z0-9-]{0," + (LONGEST_SLUG - 1) + "}");

    private final TeamEdits edits;
    private final Access access;
    private final Roles roles;
    private final Teams teams;
    private final Foundings foundings;
    private final Hosting hosting;

    public Founding(TeamEdits edits, Access access, Roles roles, Teams teams, Foundings foundings, Hosting hosting) {
        this.edits = edits;
        this.access = access;
        this.roles = roles;
        this.teams = teams;
        this.foundings = foundings;
        this.hosting = hosting;
    }

    /** What a team starts with. */
    public record Details(String name, @Nullable ZoneId zone, Language language) {
        public Details {
            name = TypedName.accept(name);
        }
    }

    public boolean isOpen() {
        return hosting.openSignup();
    }

    public boolean isOpenTo(AccountId account) {
        return isOpen() || access.isOwner(account);
    }

    /** Refuses as {@link #signUp} would, so that nobody answers questions in vain. */
    public void requireRoom(AccountId account, Instant now) {
        if (access.isOwner(account)) {
            return;
        }
        if (!isOpen()) {
            throw Refusal.SIGNUP_CLOSED.with();
        }
        if (foundings.teamsSignedUpBy(account) >= Hosting.TEAMS_PER_ACCOUNT) {
            throw Refusal.TOO_MANY_TEAMS.with(Hosting.TEAMS_PER_ACCOUNT);
        }
        Instant dayAgo = now.minus(Duration.ofDays(1));
        if (foundings.signupsSince(dayAgo, null) >= hosting.signupsPerDay()
                || foundings.signupsSince(dayAgo, account) >= Hosting.TEAMS_PER_ACCOUNT) {
            throw Refusal.TOO_MANY_SIGNUPS.with();
        }
    }

    /** The account becomes the admin, and switches to it. The slug is random, so that no name is ever found taken. */
    public Team signUp(AccountId account, Details details) {
        // The lock on main makes sign-ups take turns, so that none slips past a limit.
        return edits.call(Actor.OPERATOR, teams.main(), Role.ADMIN, turn -> {
            requireRoom(account, turn.now());
            boolean signedUp = !access.isOwner(account);
            String slug = "t" + Tokens.hash(Tokens.random()).substring(0, 11);
            TeamId team = add(slug, details, new Team.Tenancy(signedUp, true, false));
            if (signedUp) {
                foundings.noteSignup(team, account, turn.now());
            }
            roles.set(Actor.OPERATOR, team, account, Role.ADMIN);
            record(new Actor.User(account), team);
            return roles.switchTo(account, team);
        });
    }

    /** For the command line. Its admins are the owners, until they name others. */
    public Team create(String slug, Details details) {
        if (!SLUG.matcher(slug).matches()) {
            throw Refusal.BAD_SLUG.with(LONGEST_SLUG);
        }
        return edits.call(Actor.OPERATOR, teams.main(), Role.ADMIN, turn -> {
            TeamId team = add(slug, details, new Team.Tenancy(false, false, false));
            record(Actor.OPERATOR, team);
            return teams.find(team).orElseThrow();
        });
    }

    /** What lets somebody ask the team for access. With one team and closed sign-up, asking needs none. */
    public Optional<String> joinCode(Actor actor, TeamId team) {
        boolean needed = !access.require(actor, team, Role.ADMIN).isMain() || isOpen();
        return needed ? Optional.of(foundings.joinCode(team)) : Optional.empty();
    }

    /** The earlier code stops working. */
    public void renewJoinCode(Actor actor, TeamId team) {
        edits.run(actor, team, Role.ADMIN, edit -> {
            foundings.renewJoinCode(team);
            edit.record("renew_join_link", Map.of(), Map.of());
        });
    }

    /** The team that a stranger asks, with a code or with none. */
    public TeamId askedTeam(@Nullable String code) {
        Optional<TeamId> team =
                code == null ? Optional.of(teams.main()).filter(main -> !isOpen()) : foundings.byJoinCode(code);
        return team.orElseThrow(Refusal.DEAD_LINK::with);
    }

    private TeamId add(String slug, Details details, Team.Tenancy tenancy) {
        return foundings.add(slug, details, tenancy).orElseThrow(() -> Refusal.TEAM_EXISTS.with(slug));
    }

    private void record(Actor actor, TeamId team) {
        edits.run(
                actor,
                team,
                Role.ADMIN,
                edit -> edit.record(
                        "create_team",
                        Map.of(),
                        Map.of("slug", edit.team().slug(), "name", edit.team().name())));
    }
}
