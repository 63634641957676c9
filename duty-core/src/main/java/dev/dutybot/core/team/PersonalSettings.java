package dev.dutybot.core.team;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.Transactions;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Changing one's own {@link Preferences}. */
public final class PersonalSettings {
    private final Transactions transactions;
    private final Accounts accounts;
    private final Access access;
    private final TeamEdits edits;

    public PersonalSettings(Transactions transactions, Accounts accounts, Access access, TeamEdits edits) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.access = access;
        this.edits = edits;
    }

    /** Raises the revision of each of the account's teams, since their reminders depend on it. */
    public Account change(AccountId id, UnaryOperator<Preferences> change) {
        return transactions.call(() -> {
            // The teams' locks come first, and in one order, so that two changes at once take turns.
            List<TeamEdits.Edit> open = access.teamsOf(account(id)).stream()
                    .map(team -> edits.callEvenIfSuspended(new Actor.User(id), team.id(), Role.USER, edit -> edit))
                    .toList();
            if (open.isEmpty()) {
                throw Refusal.STRANGER.with();
            }
            Preferences before = account(id).preferences();
            Preferences after = change.apply(before);
            if (!after.equals(before)) {
                accounts.setPreferences(id, after);
                open.forEach(edit -> edit.record("set_preferences", describe(before), describe(after)));
            }
            return account(id);
        });
    }

    private Account account(AccountId id) {
        return accounts.find(id).orElseThrow(Refusal.STRANGER::with);
    }

    private static Map<String, String> describe(Preferences it) {
        return Map.of(
                "language", it.language() == null ? "" : it.language().code(),
                "zone", Objects.toString(it.zone(), ""),
                "reminders", it.reminders().toString(),
                "quiet_hours", Objects.toString(it.quietHours(), ""),
                "change_notices", String.valueOf(it.changeNotices()));
    }
}
