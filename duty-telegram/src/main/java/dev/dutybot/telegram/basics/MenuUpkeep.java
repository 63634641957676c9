package dev.dutybot.telegram.basics;

import dev.dutybot.core.Tokens;
import dev.dutybot.core.Transactions;
import dev.dutybot.core.messaging.CommandMenus;
import dev.dutybot.core.team.Language;
import dev.dutybot.telegram.api.Call;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Caller;
import dev.dutybot.telegram.chat.Callers;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.wording.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.telegram.telegrambots.meta.api.methods.commands.DeleteMyCommands;
import org.telegram.telegrambots.meta.api.methods.commands.SetMyCommands;
import org.telegram.telegrambots.meta.api.objects.commands.BotCommand;
import org.telegram.telegrambots.meta.api.objects.commands.scope.BotCommandScope;
import org.telegram.telegrambots.meta.api.objects.commands.scope.BotCommandScopeAllChatAdministrators;
import org.telegram.telegrambots.meta.api.objects.commands.scope.BotCommandScopeAllGroupChats;
import org.telegram.telegrambots.meta.api.objects.commands.scope.BotCommandScopeAllPrivateChats;
import org.telegram.telegrambots.meta.api.objects.commands.scope.BotCommandScopeChat;

/**
 * Keeps Telegram's command menus in step with the routes: the general ones at the start, and a member's own when they
 * write. Telegram is told only of a menu that differs from the last one.
 */
public final class MenuUpkeep implements Feature {
    private static final long GENERAL = 0;
    private static final String NONE = "";

    private final long bot;
    private final CommandMenus menus;
    private final Transactions transactions;
    private final Callers callers;
    private final Post post;

    public MenuUpkeep(long bot, CommandMenus menus, Transactions transactions, Callers callers, Post post) {
        this.bot = bot;
        this.menus = menus;
        this.transactions = transactions;
        this.callers = callers;
        this.post = post;
    }

    @Override
    public void addTo(Routes routes) {
        routes.afterEachUpdate(incoming -> {
            if (incoming.isPrivate() && (incoming.isPress() || incoming.kind().equals("message"))) {
                // The update may have erased the account, which identifying it would store again.
                keepOwn(
                        routes,
                        incoming.address().chat(),
                        callers.known(incoming).map(callers::atHome).orElse(Caller.stranger(null)));
            }
        });
    }

    @Override
    public void start(Routes routes) {
        Words usual = callers.words(null, null);
        List<SetMyCommands> calls = new ArrayList<>(general(routes, usual, null));
        for (Language language : Language.values()) {
            calls.addAll(general(routes, new Words(language, usual.zone(), usual.now()), language.code()));
        }
        transactions.run(() -> tell(GENERAL, calls));
    }

    private void keepOwn(Routes routes, long chat, Caller caller) {
        BotCommandScope scope = new BotCommandScopeChat(String.valueOf(chat));
        if (caller.role() != null) {
            Words words = callers.words(caller.account(), caller.team());
            tell(
                    chat,
                    List.of(menu(
                            routes,
                            scope,
                            words,
                            null,
                            it -> it.place() != Routes.Place.GROUP
                                    && it.audience().admits(caller)
                                    && routes.isListed(it.name(), caller))));
        } else if (!menus.fingerprint(bot, chat).orElse(NONE).equals(NONE)) {
            menus.save(bot, chat, NONE);
            post.queue(null, DeleteMyCommands.builder().scope(scope).build(), true);
        }
    }

    private void tell(long chat, List<SetMyCommands> calls) {
        String fingerprint = Tokens.hash(
                calls.stream().map(it -> Call.of(it).body().toString()).collect(Collectors.joining()));
        if (!menus.fingerprint(bot, chat).orElse(NONE).equals(fingerprint)) {
            menus.save(bot, chat, fingerprint);
            calls.forEach(call -> post.queue(null, call, true));
        }
    }

    private static List<SetMyCommands> general(Routes routes, Words words, @Nullable String language) {
        Predicate<Routes.Command> inGroups = it -> it.place() != Routes.Place.PRIVATE;
        return List.of(
                menu(
                        routes,
                        new BotCommandScopeAllPrivateChats(),
                        words,
                        language,
                        it -> it.place() != Routes.Place.GROUP
                                && it.audience() == Audience.ANYONE
                                && routes.isListed(it.name(), Caller.stranger(null))),
                menu(
                        routes,
                        new BotCommandScopeAllGroupChats(),
                        words,
                        language,
                        inGroups.and(it -> it.place() == Routes.Place.ANYWHERE
                                && !it.audience().isForAdmins())),
                menu(routes, new BotCommandScopeAllChatAdministrators(), words, language, inGroups));
    }

    private static SetMyCommands menu(
            Routes routes,
            BotCommandScope scope,
            Words words,
            @Nullable String language,
            Predicate<Routes.Command> shown) {
        return SetMyCommands.builder()
                .scope(scope)
                .languageCode(language)
                .commands(routes.commands().stream()
                        .filter(shown)
                        .map(it -> new BotCommand(it.name(), words.label("command." + it.name())))
                        .toList())
                .build();
    }
}
