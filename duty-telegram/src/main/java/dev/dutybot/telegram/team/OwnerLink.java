package dev.dutybot.telegram.team;

import dev.dutybot.core.joining.FirstOwner;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Routes;

/** The link that {@code serve} logs for an installation with no owner. */
public final class OwnerLink implements Feature {
    public static final String PREFIX = "owner_";

    private final FirstOwner firstOwner;

    public OwnerLink(FirstOwner firstOwner) {
        this.firstOwner = firstOwner;
    }

    @Override
    public void addTo(Routes routes) {
        routes.start(PREFIX, (turn, token) -> {
            firstOwner.claim(turn.account().id(), token);
            turn.reply(turn.say("join.owner"));
        });
    }
}
