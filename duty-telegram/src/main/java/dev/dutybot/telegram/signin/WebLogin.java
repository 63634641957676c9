package dev.dutybot.telegram.signin;

import dev.dutybot.core.PublicAddress;
import dev.dutybot.core.signin.BrowserLogins;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Routes;

/** {@code /web}: a link that signs a browser in. It is text, since Telegram refuses a button with a local address. */
public record WebLogin(BrowserLogins logins, PublicAddress address) implements Feature {
    private static final String SIGN_OUT = "web.sign_out";

    @Override
    public void addTo(Routes routes) {
        routes.command("web", Audience.MEMBERS_EVEN_IF_SUSPENDED, Routes.Place.PRIVATE, turn -> {
            String url = address.url("/login/" + logins.issueLink(turn.account().id()));
            turn.reply(Message.of(turn.say("web.link", turn.words().duration(BrowserLogins.LINK_LIFE), url))
                    .row(turn.key("web.sign_out", SIGN_OUT)));
        });
        routes.button(SIGN_OUT, Audience.ANYONE, (turn, none) -> {
            logins.logOutEverywhere(turn.account().id());
            turn.show(turn.say("web.signed_out"));
        });
    }
}
