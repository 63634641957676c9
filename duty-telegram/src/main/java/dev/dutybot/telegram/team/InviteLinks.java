package dev.dutybot.telegram.team;

import dev.dutybot.core.joining.Inviting;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.team.Account;
import dev.dutybot.telegram.chat.Address;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Callers;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import java.util.function.Supplier;

/** Giving out an invite link, withdrawing it, and coming in by it. */
public final class InviteLinks implements Feature {
    static final String ISSUE = "team.invite";
    static final String REVOKE = "team.revoke_invite";
    private static final String PREFIX = "invite_";

    private final Inviting inviting;
    private final Cards cards;
    private final Supplier<String> botName;
    private final Callers callers;
    private final Post post;

    public InviteLinks(Inviting inviting, Cards cards, Supplier<String> botName, Callers callers, Post post) {
        this.inviting = inviting;
        this.cards = cards;
        this.botName = botName;
        this.callers = callers;
        this.post = post;
    }

    public static String url(String botName, String token) {
        return Start.link(botName, PREFIX + token);
    }

    @Override
    public void addTo(Routes routes) {
        routes.button(ISSUE, Audience.ADMINS, (turn, ids) -> {
            Inviting.Issued issued = inviting.issue(turn.actor(), turn.team().id(), Cards.personId(ids.getFirst()));
            cards.show(turn, issued.person().id(), turn.say("team.invited"));
            // A message of its own, so that it can be forwarded.
            turn.reply(turn.say("join.invite", issued.person().name(), url(botName.get(), issued.token())));
        });
        routes.button(REVOKE, Audience.ADMINS, (turn, ids) -> {
            PersonId person = Cards.personId(ids.getFirst());
            inviting.revoke(turn.actor(), turn.team().id(), person);
            cards.show(turn, person, turn.say("team.revoked"));
        });
        routes.start(PREFIX, this::accept);
    }

    private void accept(Turn turn, String token) {
        Inviting.Accepted accepted = inviting.accept(turn.account().id(), token);
        String name = accepted.person().name();
        turn.endDialogue();
        turn.reply(
                callers.from(accepted.team(), turn.account(), words -> Message.of(words.say("join.welcome_as", name))));
        Account issuer = accepted.issuer();
        if (issuer != null) {
            post.notice(
                    Address.of(issuer.id()),
                    callers.from(
                            accepted.team(),
                            issuer,
                            words -> Message.of(words.say("join.joined_as", Cards.label(turn.account()), name))));
        }
    }
}
