package dev.dutybot.telegram.signin;

import dev.dutybot.core.PublicAddress;
import dev.dutybot.core.Tokens;
import dev.dutybot.core.Transactions;
import dev.dutybot.core.messaging.CommandMenus;
import dev.dutybot.telegram.chat.Callers;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.chat.Routes;
import org.telegram.telegrambots.meta.api.methods.menubutton.SetChatMenuButton;
import org.telegram.telegrambots.meta.api.objects.menubutton.MenuButton;
import org.telegram.telegrambots.meta.api.objects.menubutton.MenuButtonDefault;
import org.telegram.telegrambots.meta.api.objects.menubutton.MenuButtonWebApp;
import org.telegram.telegrambots.meta.api.objects.webapp.WebAppInfo;

/**
 * Has the bot's menu button open the Mini App, which Telegram allows over HTTPS alone. A button that Duty did not set
 * is never taken away.
 */
public record CalendarButton(
        long bot, PublicAddress address, CommandMenus menus, Transactions transactions, Callers callers, Post post)
        implements Feature {
    /** Where its fingerprint is kept among those of the chats' menus; no private chat has this id. */
    private static final long SLOT = -1;

    @Override
    public void addTo(Routes routes) {}

    @Override
    public void start(Routes routes) {
        String label = callers.words(null, null).label("web.calendar");
        String url = address.url("/app");
        String wanted = address.isHttps() ? Tokens.hash(label + url) : "";
        MenuButton button = address.isHttps()
                ? MenuButtonWebApp.builder()
                        .text(label)
                        .webAppInfo(new WebAppInfo(url))
                        .build()
                : MenuButtonDefault.builder().build();
        transactions.run(() -> {
            if (!menus.fingerprint(bot, SLOT).orElse("").equals(wanted)) {
                menus.save(bot, SLOT, wanted);
                post.queue(null, SetChatMenuButton.builder().menuButton(button).build(), true);
            }
        });
    }
}
