package dev.dutybot.core.leaving;

import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.TeamId;
import java.util.List;

/** The port to removing all that is stored of a team or an account. */
public interface Traces {
    /** Its rows, its timers, and the letters about it that still wait. */
    void delete(TeamId team);

    /** The teams whose rows name the account in any way, in the order of their ids. */
    List<TeamId> teamsNaming(Account account);

    /** Makes whatever would write the account, or refer to it, wait until this transaction ends. */
    void lock(AccountId account);

    /** Its row, all that hangs on it, and its id, name and phone in those teams' rows and in the audit log. */
    void erase(Account account, List<TeamId> teams);
}
