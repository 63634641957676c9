package dev.dutybot.telegram.roster;

import dev.dutybot.core.roster.OnDuty;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.roster.Stretch;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.telegram.wording.Html;
import dev.dutybot.telegram.wording.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The text of "who is on duty": for each rota who, until when, how to reach them, and who is next. */
public final class DutyBoard {
    private static final int MOST_PEOPLE = 20;

    private final Access access;

    public DutyBoard(Access access) {
        this.access = access;
    }

    /** A mention rings for the person, so it is for the pin and for private chats. */
    public Html render(OnDuty onDuty, Words words, boolean mention) {
        if (onDuty.rotas().isEmpty()) {
            return words.say("now.empty");
        }
        Map<AccountId, Account> accounts =
                onDuty.current().stream().allMatch(it -> it.person().account() == null)
                        ? new HashMap<>()
                        : access.members(onDuty.team().id()).stream()
                                .map(Access.Member::account)
                                .collect(Collectors.toMap(Account::id, account -> account));
        List<Html> blocks = new ArrayList<>();
        for (OnDuty.InRota rota : onDuty.rotas()) {
            List<Html> lines = new ArrayList<>();
            for (Stretch stretch : rota.current().stream().limit(MOST_PEOPLE).toList()) {
                lines.add(current(stretch, accounts.get(stretch.person().account()), words, mention));
            }
            if (rota.current().size() > MOST_PEOPLE) {
                lines.add(words.say("common.more", rota.current().size() - MOST_PEOPLE));
            }
            if (lines.isEmpty()) {
                lines.add(words.say("now.nobody"));
            }
            lines.add(next(rota.next(), words));
            boolean named = onDuty.rotas().size() > 1 || !rota.rota().name().equals(Rota.MAIN);
            blocks.add(Html.lines(named ? Html.text(rota.rota().name()).bold() : Html.EMPTY, Html.lines(lines)));
        }
        blocks.add(words.zoneNote());
        return Html.join("\n\n", blocks);
    }

    private static Html current(Stretch stretch, @Nullable Account account, Words words, boolean mention) {
        String name = stretch.person().name();
        Html who = account != null && mention ? Html.mention(account.id(), name) : Html.text(name);
        List<Html> ways = new ArrayList<>();
        if (account != null && account.username() != null) {
            ways.add(Html.text((mention ? "@" : "t.me/") + account.username()));
        }
        if (account != null && account.phone() != null) {
            ways.add(Html.text(account.phone()));
        }
        return Html.lines(
                words.say("now.on_duty", who, words.moment(stretch.endExclusive())),
                ways.isEmpty() ? Html.EMPTY : words.say("now.reach", Html.join(" · ", ways)));
    }

    private static Html next(List<Stretch> next, Words words) {
        if (next.isEmpty()) {
            return words.say("now.no_next");
        }
        return words.say(
                "now.next",
                words.list(next.stream().map(it -> it.person().name()).toList()),
                words.moment(next.getFirst().start()));
    }
}
