package dev.dutybot.core.leaving;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.Transactions;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Accounts;
import dev.dutybot.core.team.AuditLog;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.core.team.Teams;
import java.time.Clock;
import java.util.List;
import java.util.Map;

/** Erasing all that Duty knows of an account. Roster names are their teams' records, and stay. */
public record Erasure(
        Transactions transactions,
        Access access,
        Teams teams,
        Accounts accounts,
        AuditLog audit,
        Traces traces,
        Resignation resignation,
        Clock clock,
        List<Hook> hooks) {

    /** What the audit log has in place of the account. */
    public static final String ERASED = "erased";

    /**
     * Runs in the erasure's transaction, under the locks of the account and its teams. A letter that it queues for the
     * account's chat is dropped.
     */
    public interface Hook {
        void beforeErasing(Account account);
    }

    /** Refuses as {@link #erase} would, so that nobody confirms in vain. */
    public Account preview(AccountId id) {
        // An owner's username would be free for the next account that took it, and with it every team.
        if (access.isOwner(id)) {
            throw Refusal.OWNER_STAYS.with();
        }
        teams.of(id).forEach(team -> resignation.requireOtherAdmin(id, team));
        return account(id);
    }

    public void erase(AccountId id) {
        transactions.run(() -> {
            lockTeams(id);
            traces.lock(id);
            // A team may have let the account in just before that lock.
            List<TeamId> naming = lockTeams(id);
            Account account = preview(id);
            hooks.forEach(hook -> hook.beforeErasing(account));
            for (Team team : teams.of(id)) {
                audit.add(
                        team.id(),
                        new AuditLog.Line(
                                clock.instant(),
                                ERASED,
                                "",
                                "erase_account",
                                resignation.rosterName(id, team.id()),
                                Map.of()));
            }
            traces.erase(account, naming);
            // Pins and cached answers follow the revision.
            naming.forEach(teams::raiseRevision);
        });
    }

    private List<TeamId> lockTeams(AccountId id) {
        List<TeamId> naming = traces.teamsNaming(account(id));
        naming.forEach(teams::lock);
        return naming;
    }

    private Account account(AccountId id) {
        return accounts.find(id).orElseThrow(Refusal.UNKNOWN_ACCOUNT::with);
    }
}
