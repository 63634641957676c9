package dev.dutybot.telegram.team;

import dev.dutybot.core.team.Role;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;

/** {@code /start}: follows a link's payload, or greets and says what to do next. A stranger learns nothing of any team. */
public final class Start implements Feature {
    /** The link that sends the bot {@code /start PAYLOAD}. A payload has up to 64 of A-Z, a-z, 0-9, _ and -. */
    public static String link(String botName, String payload) {
        return "https://t.me/" + botName + "?start=" + payload;
    }

    @Override
    public void addTo(Routes routes) {
        routes.command(
                "start",
                Audience.ANYONE,
                Routes.Place.PRIVATE,
                turn -> routes.findStart(turn.arguments()).orElse(Start::greet).accept(turn));
    }

    private static void greet(Turn turn) {
        Role role = turn.caller().role();
        if (role == null) {
            turn.reply(Message.of(turn.say("start.stranger", turn.account().id().value()))
                    .row(turn.key("join.ask", Requests.ASK)));
        } else {
            turn.reply(turn.say("start." + role.code(), turn.account().name()));
        }
    }
}
