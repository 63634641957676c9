package dev.dutybot.core.team;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The port to stored accounts. */
public interface Accounts {

    Optional<Account> find(AccountId id);

    List<Account> find(Collection<AccountId> ids);

    Optional<Account> findByUsername(String username);

    /** Every account that the given owners could include. */
    List<Account> ownerCandidates(Owners owners);

    /** Stores the profile, and takes its username from any other account that was last seen with it. */
    void save(Profile profile);

    /** Does nothing when the username is bound already. */
    void bindUsername(String username, AccountId account);

    void setPreferences(AccountId account, Preferences preferences);

    void chooseTeam(AccountId account, TeamId team);

    void setPhone(AccountId account, @Nullable String phone);

    /** Takes the number from any other account that had proved it. */
    void setVerifiedPhone(AccountId account, String digits);
}
