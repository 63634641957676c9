package dev.dutybot.telegram.team;

import dev.dutybot.core.team.Role;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** {@code /start}: follows a link's payload, or greets and says what to do next. A stranger learns nothing of any team. */
public final class Start implements Feature {
    private final @Nullable Function<Turn, Key> signUp;

    /** With a button for signing up, strangers get that one and cannot ask {@code main} for access. */
    public Start(@Nullable Function<Turn, Key> signUp) {
        this.signUp = signUp;
    }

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
                turn -> routes.findStart(turn.arguments()).orElse(this::greet).accept(turn));
    }

    private void greet(Turn turn) {
        Role role = turn.caller().role();
        if (role == null && signUp != null) {
            turn.reply(Message.of(turn.say("start.open")).row(signUp.apply(turn)));
        } else if (role == null) {
            turn.reply(Message.of(turn.say("start.stranger", turn.account().id().value()))
                    .row(turn.key("join.ask", Requests.ASK)));
        } else if (turn.caller().shutOut()) {
            turn.nameTeam();
            turn.reply(turn.suspension());
        } else {
            turn.nameTeam();
            turn.reply(
                    Message.of(turn.say("start." + role.code(), turn.account().name()))
                            .grid(1, signUp == null ? List.of() : List.of(signUp.apply(turn))));
        }
    }
}
