package dev.dutybot.telegram.settings;

import dev.dutybot.core.planning.Extension;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Words;

/** The team's setting that keeps the roster planned ahead. */
public record ExtensionPage(Extension extension) implements Feature {
    static final String PAGE = "settings.team.extend.page";

    private static final String SET = "settings.team.extend";

    @Override
    public void addTo(Routes routes) {
        Pages.button(routes, PAGE, Audience.ADMINS, (turn, none) -> show(turn));
        Pages.button(routes, SET, Audience.ADMINS, (turn, weeks) -> {
            extension.setWeeksAhead(turn.actor(), turn.team().id(), Integer.parseInt(weeks.getFirst()));
            show(turn);
        });
    }

    private void show(Turn turn) {
        int chosen = extension.weeksAhead(turn.actor(), turn.team().id());
        Words words = turn.words();
        turn.show(Message.of(turn.say(
                        "plan.ask_extension",
                        chosen == 0 ? words.label("settings.off") : words.label("plan.weeks", chosen)))
                .grid(
                        2,
                        Extension.WEEKS.stream()
                                .map(it -> Pages.choice(it == chosen, words.label("plan.weeks", it), SET, it))
                                .toList())
                .row(
                        Pages.choice(chosen == 0, words.label("settings.turn_off"), SET, 0),
                        Pages.back(turn, Pages.TEAM)));
    }
}
