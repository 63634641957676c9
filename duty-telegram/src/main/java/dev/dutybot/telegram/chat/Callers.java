package dev.dutybot.telegram.chat;

import static java.util.Objects.requireNonNullElse;

import dev.dutybot.core.groups.Group;
import dev.dutybot.core.groups.Groups;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Preferences;
import dev.dutybot.core.team.Profiles;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.telegram.wording.Words;
import java.time.Clock;
import java.time.ZoneId;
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
        if (incoming.isPrivate() || incoming.isPress() || incoming.command().isPresent()) {
            incoming.sender().ifPresent(profiles::seen);
        }
    }

    public Caller identify(Incoming incoming) {
        Account account = incoming.sender().map(profiles::seen).orElse(null);
        if (incoming.isPrivate() && account != null) {
            return atHome(account);
        }
        return groups.find(incoming.address().chat())
                .map(Group::team)
                .map(team -> new Caller(
                        account,
                        access.require(new Actor.Guest(team), team, Role.USER),
                        account == null
                                ? null
                                : access.role(new Actor.User(account.id()), team)
                                        .orElse(null)))
                .orElse(new Caller(account, null, null));
    }

    /** The account in its own team, wherever it speaks. */
    public Caller atHome(Account account) {
        return access.home(account)
                .map(home -> new Caller(account, home.team(), home.role()))
                .orElse(new Caller(account, null, null));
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

    /** For a team's group. */
    public Words words(Team team) {
        return words(null, team);
    }
}
