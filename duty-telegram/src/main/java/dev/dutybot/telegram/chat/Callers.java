package dev.dutybot.telegram.chat;

import static java.util.Objects.requireNonNullElse;

import dev.dutybot.core.groups.Group;
import dev.dutybot.core.groups.Groups;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Preferences;
import dev.dutybot.core.team.Profile;
import dev.dutybot.core.team.Profiles;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.telegram.wording.Words;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out who is speaking in a chat, and how to speak to them. */
public final class Callers {
    private final Profiles profiles;
    private final Access access;
    private final Groups groups;
    private final Language defaultLanguage;
    private final Clock clock;

    public Callers(Profiles profiles, Access access, Groups groups, Language defaultLanguage, Clock clock) {
        this.groups = groups;
        this.profiles = profiles;
        this.access = access;
        this.defaultLanguage = defaultLanguage;
        this.clock = clock;
    }

    /** Stores a changed profile. Done before an update's transaction, so that it locks no account before a team. */
    public void meet(Incoming incoming) {
        // Blocking the bot is an update too, and must not bring an erased account back.
        boolean writes = incoming.isPrivate() && incoming.kind().equals("message");
        if (writes || incoming.isPress() || incoming.command().isPresent()) {
            incoming.sender().ifPresent(profiles::seen);
        }
    }

    /** The sender's account, if there is one. Unlike {@link #identify}, this stores nothing. */
    public Optional<Account> known(Incoming incoming) {
        return incoming.sender().map(Profile::id).flatMap(profiles::known);
    }

    public Caller identify(Incoming incoming) {
        Account account = incoming.sender().map(profiles::seen).orElse(null);
        if (incoming.isPrivate() && account != null) {
            return atHome(account);
        }
        return groups.find(incoming.address().chat())
                .map(Group::team)
                .map(team -> inGroup(account, team))
                .orElse(Caller.stranger(account));
    }

    private Caller inGroup(@Nullable Account account, TeamId id) {
        Actor guest = new Actor.Guest(id);
        Team team = access.requireEvenIfSuspended(guest, id, Role.USER);
        Actor speaker = account == null ? guest : new Actor.User(account.id());
        Role role = account == null ? null : access.role(speaker, id).orElse(null);
        return new Caller(account, team, role, false, access.isShutOut(speaker, team));
    }

    /** The account in its own team, wherever it speaks. */
    public Caller atHome(Account account) {
        return caller(account, access.home(account));
    }

    /** The account in a team where it is an admin, if there is one. */
    public Caller asAdmin(Account account) {
        return administered(account).stream()
                .findFirst()
                .map(it -> in(account, it.id()))
                .orElseGet(() -> atHome(account));
    }

    public List<Team> administered(Account account) {
        return access.teamsOf(account).stream()
                .filter(team -> !access.isShutOut(new Actor.User(account.id()), team))
                .filter(team -> access.standing(account, team.id())
                        .filter(it -> it.role() == Role.ADMIN)
                        .isPresent())
                .toList();
    }

    /** The account in that team, or as a stranger if it has no role there. */
    public Caller in(Account account, TeamId team) {
        return caller(account, access.standing(account, team));
    }

    /** The caller in the team that a button or a dialogue belongs to, if it belongs to one. */
    Caller movedTo(@Nullable TeamId team, Caller caller) {
        return team == null || caller.account() == null || caller.isIn(team) ? caller : in(caller.account(), team);
    }

    private Caller caller(Account account, Optional<Access.Standing> standing) {
        return standing.map(it -> new Caller(
                        account,
                        it.team(),
                        it.role(),
                        hasOtherTeams(account, it.team()),
                        access.isShutOut(new Actor.User(account.id()), it.team())))
                .orElse(Caller.stranger(account));
    }

    /** Somebody whose chosen team was taken from them counts too, until they choose again: they may not know. */
    private boolean hasOtherTeams(Account account, Team team) {
        return (account.chosenTeam() == null && !access.owners().include(account))
                || access.teamsOf(account).stream().anyMatch(it -> !it.id().equals(team.id()));
    }

    /** A private message from a team, which it names if the reader has others. */
    public Message from(Team team, Account reader, Function<Words, Message> message) {
        Words words = words(reader, team);
        return hasOtherTeams(reader, team)
                ? message.apply(words).headed(team, words)
                : message.apply(words).about(team.id());
    }

    /** For a private chat, or a group that belongs to no team. */
    public Words words(@Nullable Account account, @Nullable Team team) {
        Preferences chosen = account == null ? Preferences.DEFAULT : account.preferences();
        Language language = chosen.language() != null || account == null ? chosen.language() : account.language();
        return new Words(
                requireNonNullElse(language, team == null ? defaultLanguage : team.language()),
                requireNonNullElse(chosen.zone(), team == null ? ZoneId.of("UTC") : team.zone()),
                clock.instant());
    }

    /** For the chat that an update came from. */
    Words words(Incoming incoming, Caller caller) {
        Team team = caller.team();
        return incoming.isPrivate() || team == null ? words(caller.account(), team) : words(team);
    }

    /** Needs nothing from the database. */
    Words strangersWords(Incoming incoming) {
        return new Words(incoming.sender().map(Profile::language).orElse(defaultLanguage), ZoneId.of("UTC"), now());
    }

    Instant now() {
        return clock.instant();
    }

    /** For a team's group. */
    public Words words(Team team) {
        return words(null, team);
    }
}
