package dev.dutybot.core.team;

import java.util.Collections;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The people whom the settings make admins of every team. */
public record Owners(Set<Long> ids, Set<String> usernames, Set<String> phones) {

    public Owners {
        ids = Set.copyOf(ids);
        usernames = normalised(usernames, Owners::username);
        phones = normalised(phones, Owners::digits);
    }

    /** The owner link counts only while the settings name nobody, so that they can take back what it gave. */
    public boolean include(Account account) {
        return include(account.id(), account.proofs());
    }

    public boolean include(AccountId id, Account.Proofs proofs) {
        return !id.isShared()
                && (ids.contains(id.value())
                        || (proofs.ownerLink() && isEmpty())
                        || !Collections.disjoint(usernames, proofs.usernames())
                        || (proofs.phone() != null && phones.contains(proofs.phone())));
    }

    public boolean isEmpty() {
        return ids.isEmpty() && usernames.isEmpty() && phones.isEmpty();
    }

    static String username(String typed) {
        return typed.strip().replaceFirst("^@", "").toLowerCase(Locale.ROOT);
    }

    static String digits(String phone) {
        return phone.replaceAll("[^0-9]", "");
    }

    private static Set<String> normalised(Set<String> values, UnaryOperator<String> rule) {
        return values.stream().map(rule).filter(it -> !it.isEmpty()).collect(Collectors.toUnmodifiableSet());
    }

    /** Phone numbers stay out of logs. */
    @Override
    public String toString() {
        return "Owners[ids=" + ids + ", usernames=" + usernames + ", " + phones.size() + " phones]";
    }
}
