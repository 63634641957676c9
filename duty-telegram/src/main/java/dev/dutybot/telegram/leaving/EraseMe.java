package dev.dutybot.telegram.leaving;

import dev.dutybot.core.billing.Subscriptions;
import dev.dutybot.core.leaving.Erasure;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.telegram.basics.Help;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Caller;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Html;
import org.telegram.telegrambots.meta.api.methods.commands.DeleteMyCommands;
import org.telegram.telegrambots.meta.api.objects.commands.scope.BotCommandScopeChat;

/** {@code /erase_me}, for anyone. */
public record EraseMe(Erasure erasure, Subscriptions subscriptions, Post post) implements Feature {
    private static final String ERASE = "leaving.erase";

    @Override
    public void addTo(Routes routes) {
        routes.command("erase_me", Audience.ANYONE, Routes.Place.PRIVATE, turn -> {
            erasure.preview(turn.account().id());
            Html renewals = Html.lines(subscriptions.renewingFor(turn.account().id()).stream()
                    .map(it -> turn.say("leaving.erase_cancels", it.teamName()))
                    .toList());
            teamless(turn)
                    .reply(Message.of(Html.paragraphs(turn.say("leaving.ask_erase"), renewals))
                            .row(turn.key("leaving.key.erase", ERASE), Help.cancelKey(turn)));
        });
        routes.listLike("erase_me", "teams");
        routes.button(ERASE, Audience.ANYONE, (turn, none) -> {
            AccountId account = turn.account().id();
            erasure.erase(account);
            post.queue(
                    null,
                    DeleteMyCommands.builder()
                            .scope(new BotCommandScopeChat(String.valueOf(account.value())))
                            .build(),
                    true);
            teamless(turn).show(turn.say("leaving.erased"));
        });
    }

    private static Turn teamless(Turn turn) {
        return turn.as(Caller.stranger(turn.account()), turn.words());
    }
}
