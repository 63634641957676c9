package dev.dutybot.core.team;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.Transactions;
import dev.dutybot.core.schedule.Names;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What an account says about itself. It needs no role: a future owner proves a phone number this way. */
public final class Profiles {
    private static final Pattern PHONE = Pattern.compile("\\+?[0-9 ().\\-‑–]{3,32}");

    private final Transactions transactions;
    private final Accounts accounts;
    private final Access access;
    private final TeamEdits edits;
    private final Owners owners;

    public Profiles(Transactions transactions, Accounts accounts, Access access, TeamEdits edits, Owners owners) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.access = access;
        this.edits = edits;
        this.owners = owners;
    }

    /** Notes that Telegram vouched for this profile just now. */
    public Account seen(Profile profile) {
        if (profile.id().isShared()) {
            throw Refusal.SHARED_ACCOUNT.with();
        }
        String username = profile.username();
        boolean listed = username != null && owners.usernames().contains(username);
        return accounts.find(profile.id())
                .filter(known -> matches(known, profile))
                .filter(known -> !listed || known.proofs().usernames().contains(username))
                .orElseGet(() -> transactions.call(() -> {
                    accounts.save(profile);
                    if (listed) {
                        accounts.bindUsername(requireNonNull(username), profile.id());
                    }
                    return accounts.find(profile.id()).orElseThrow();
                }));
    }

    public Optional<Account> known(AccountId account) {
        return accounts.find(account);
    }

    /** Sets the number that colleagues see, or removes it when null. A typed number proves nothing. */
    public Account setPhone(AccountId account, @Nullable String typed) {
        String phone = typed == null ? null : Names.tidy(typed);
        if (phone != null) {
            int digits = Owners.digits(phone).length();
            if (!PHONE.matcher(phone).matches() || digits < 3 || digits > 15) {
                throw Refusal.BAD_PHONE.with(phone);
            }
        }
        return transactions.call(() -> {
            Account before = accounts.find(account).orElseThrow(Refusal.UNKNOWN_ACCOUNT::with);
            if (!Objects.equals(before.phone(), phone)) {
                for (Team team : access.teamsOf(before)) {
                    edits.callEvenIfSuspended(new Actor.User(account), team.id(), Role.USER, edit -> edit)
                            .record("set_phone", masked(before.phone()), masked(phone));
                }
                accounts.setPhone(account, phone);
            }
            return accounts.find(account).orElseThrow();
        });
    }

    /** Takes the number of a contact that the account shared about itself, which may make it an owner. */
    public Account provePhone(AccountId account, String phone) {
        return transactions.call(() -> {
            String digits = Owners.digits(phone);
            // Teams are always locked before accounts.
            setPhone(account, "+" + digits);
            accounts.setVerifiedPhone(account, digits);
            return accounts.find(account).orElseThrow();
        });
    }

    private static boolean matches(Account account, Profile profile) {
        return account.name().equals(profile.name())
                && Objects.equals(account.username(), profile.username())
                && (profile.language() == null || account.language() == profile.language());
    }

    /** The audit log outlives a removed number, so it keeps only the last digits. */
    private static Map<String, String> masked(@Nullable String phone) {
        String digits = phone == null ? "" : Owners.digits(phone);
        return digits.isEmpty() ? Map.of() : Map.of("phone", "…" + digits.substring(digits.length() - 2));
    }
}
