package dev.dutybot.core.team;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The port to stored teams and their members' roles. */
public interface Teams {

    /** Creates the team unless it exists. One that exists and has no zone yet takes the given one. */
    Team ensure(String slug, @Nullable ZoneId zone, Language language);

    Optional<Team> find(TeamId id);

    Optional<Team> find(String slug);

    default TeamId main() {
        return find(Team.MAIN).orElseThrow().id();
    }

    /** Oldest first. */
    List<Team> all();

    /** Those that were not signed up for, oldest first. */
    List<Team> ofOwners();

    /** Makes other changes to the team wait until this transaction ends. */
    void lock(TeamId id);

    void raiseRevision(TeamId id);

    void setSuspended(TeamId id, boolean suspended);

    void setName(TeamId id, String name);

    void setLanguage(TeamId id, Language language);

    void setOptions(TeamId id, TeamOptions options);

    void setZone(TeamId id, @Nullable ZoneId zone);

    /** The teams in which the account was given a role, oldest first. */
    List<Team> of(AccountId account);

    Optional<Role> role(TeamId team, AccountId account);

    Optional<Role> roleOfKey(TeamId team, long key);

    Map<AccountId, Role> roles(TeamId team);

    /** Taking the role away also unlinks the account and withdraws its invites; giving one ends its open request. */
    void setRole(TeamId team, AccountId account, @Nullable Role role);

    /** Ends the account's personal feeds unless it still has a role. Not for an owner, who needs none. */
    void endFeedsIfTeamless(AccountId account);
}
