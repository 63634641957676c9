package dev.dutybot.core.signin;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.Tokens;
import dev.dutybot.core.Transactions;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Accounts;
import dev.dutybot.core.team.Profile;
import dev.dutybot.core.team.Profiles;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

/** Signing in outside Telegram. A session says who somebody is; their rights are read on each request. */
public final class BrowserLogins {
    public static final Duration LINK_LIFE = Duration.ofMinutes(10);
    public static final Duration SESSION_LIFE = Duration.ofDays(30);

    private final Transactions transactions;
    private final Passes passes;
    private final Accounts accounts;
    private final Profiles profiles;
    private final Clock clock;

    public BrowserLogins(Transactions transactions, Passes passes, Accounts accounts, Profiles profiles, Clock clock) {
        this.transactions = transactions;
        this.passes = passes;
        this.accounts = accounts;
        this.profiles = profiles;
        this.clock = clock;
    }

    /** Returns the token of a one-time link. The account's earlier link stops working. */
    public String issueLink(AccountId account) {
        return transactions.call(() -> {
            passes.deleteAll(Passes.Kind.LINK, account);
            return issue(Passes.Kind.LINK, account, LINK_LIFE);
        });
    }

    /** Whom the link would sign in. It stays unused. */
    public Account holderOf(String link) {
        return passes.find(Passes.Kind.LINK, Tokens.hash(link), clock.instant())
                .flatMap(accounts::find)
                .orElseThrow(Refusal.DEAD_LINK::with);
    }

    /** Uses the link up, and returns the token of a new session. */
    public String withLink(String link) {
        return transactions.call(() -> {
            AccountId account = passes.take(Passes.Kind.LINK, Tokens.hash(link), clock.instant())
                    .orElseThrow(Refusal.DEAD_LINK::with);
            return issue(Passes.Kind.SESSION, account, SESSION_LIFE);
        });
    }

    /** The callback's address stays in a browser's history, so it works once, and no longer than a link. */
    public String withWidget(Signatures.Signed signed) {
        Profile profile = signed.within(LINK_LIFE, clock.instant());
        return transactions.call(() -> {
            AccountId account = profiles.seen(profile).id();
            String callback = Tokens.hash(account.value() + " " + signed.at());
            Instant forgotten = signed.at().plus(LINK_LIFE.multipliedBy(2));
            if (!passes.add(Passes.Kind.USED_CALLBACK, callback, account, forgotten)) {
                throw Refusal.DEAD_LINK.with();
            }
            return issue(Passes.Kind.SESSION, account, SESSION_LIFE);
        });
    }

    public void logOut(String session) {
        passes.take(Passes.Kind.SESSION, Tokens.hash(session), clock.instant());
    }

    public void logOutEverywhere(AccountId account) {
        transactions.run(() -> {
            passes.deleteAll(Passes.Kind.LINK, account);
            passes.deleteAll(Passes.Kind.SESSION, account);
        });
    }

    private String issue(Passes.Kind kind, AccountId account, Duration life) {
        String token = Tokens.random();
        passes.deleteExpired(clock.instant());
        passes.add(kind, Tokens.hash(token), account, clock.instant().plus(life));
        return token;
    }
}
