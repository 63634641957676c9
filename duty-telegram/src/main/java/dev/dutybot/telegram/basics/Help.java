package dev.dutybot.telegram.basics;

import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Html;
import java.util.List;

/** {@code /help} lists what the caller can do here; {@code /cancel} leaves a dialogue. */
public final class Help implements Feature {

    @Override
    public void addTo(Routes routes) {
        routes.command("cancel", Audience.ANYONE, Routes.Place.PRIVATE, Help::cancel);
        routes.button("cancel", Audience.ANYONE, (turn, none) -> {
            turn.endDialogue();
            turn.removeButtons();
            turn.reply(turn.say("help.cancelled"));
        });
        routes.command("help", Audience.ANYONE, Routes.Place.ANYWHERE, turn -> turn.reply(commands(turn, routes)));
    }

    public static Key cancelKey(Turn turn) {
        return turn.key("common.cancel", "cancel");
    }

    private static Html commands(Turn turn, Routes routes) {
        boolean isPrivate = turn.incoming().isPrivate();
        List<Routes.Command> usable = routes.commands().stream()
                .filter(command -> isPrivate || command.place() != Routes.Place.PRIVATE)
                .filter(command ->
                        command.audience().admits(turn.caller()) && routes.isListed(command.name(), turn.caller()))
                .toList();
        Html forAdmins = describe(turn, usable, true);
        return Html.paragraphs(
                describe(turn, usable, false),
                forAdmins.markup().isEmpty() ? Html.EMPTY : Html.lines(turn.say("help.for_admins"), forAdmins));
    }

    private static Html describe(Turn turn, List<Routes.Command> commands, boolean forAdmins) {
        return Html.lines(commands.stream()
                .filter(command -> command.audience().isForAdmins() == forAdmins)
                .map(command -> turn.say("help.line", command.name(), turn.say("command." + command.name())))
                .toList());
    }

    private static void cancel(Turn turn) {
        turn.reply(turn.say(turn.dialogue().isPresent() ? "help.cancelled" : "help.nothing_to_cancel"));
        turn.endDialogue();
    }
}
