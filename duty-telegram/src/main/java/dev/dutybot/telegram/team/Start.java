package dev.dutybot.telegram.team;

import dev.dutybot.core.team.Role;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Routes;

/** {@code /start}: a greeting that says what to do next. A stranger learns nothing of any team. */
public final class Start implements Feature {

    @Override
    public void addTo(Routes routes) {
        routes.command("start", Audience.ANYONE, Routes.Place.PRIVATE, turn -> {
            Role role = turn.caller().role();
            turn.reply(
                    role == null
                            ? turn.say("start.stranger", turn.account().id().value())
                            : turn.say("start." + role.code(), turn.account().name()));
        });
    }
}
