package dev.dutybot.core.billing;

import dev.dutybot.core.Tokens;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One admin's wish to subscribe for one team. Its reference travels with the invoice, and comes back with each charge.
 *
 * @param slug tells the team from one that has the same id in another database
 * @param serial tells one order from the next
 */
public record Order(TeamId team, String slug, AccountId payer, String serial) {
    private static final Pattern REFERENCE = Pattern.compile("plan:(\\d{1,18}):([^:]+):(\\d{1,18}):(\\w+)");

    static Order of(Team team, AccountId payer) {
        return new Order(
                team.id(), team.slug(), payer, Tokens.hash(Tokens.random()).substring(0, 16));
    }

    public static Optional<Order> parse(String reference) {
        Matcher parts = REFERENCE.matcher(reference);
        return parts.matches()
                ? Optional.of(new Order(
                        new TeamId(Long.parseLong(parts.group(1))),
                        parts.group(2),
                        new AccountId(Long.parseLong(parts.group(3))),
                        parts.group(4)))
                : Optional.empty();
    }

    public String reference() {
        return "plan:" + team.value() + ":" + slug + ":" + payer.value() + ":" + serial;
    }

    boolean isFor(Team found) {
        return found.slug().equals(slug);
    }
}
