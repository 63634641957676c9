package dev.dutybot.telegram.team;

import dev.dutybot.core.people.Removals;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.wording.Html;

/** Removing a person, after saying what goes with them. */
public final class RemoveButtons implements Feature {
    static final String ASK = "team.ask_to_remove";
    private static final String REMOVE = "team.remove";

    private final Removals removals;

    public RemoveButtons(Removals removals) {
        this.removals = removals;
    }

    @Override
    public void addTo(Routes routes) {
        routes.button(ASK, Audience.ADMINS, (turn, ids) -> {
            String id = ids.getFirst();
            Removals.Removal removal =
                    removals.preview(turn.actor(), turn.team().id(), Cards.personId(id));
            Html text = Html.lines(
                    turn.say("team.confirm_remove", removal.person().name(), removal.shifts()),
                    removal.person().account() == null
                            ? Html.EMPTY
                            : turn.say(removal.owner() ? "team.owner_stays" : "team.access_goes"));
            turn.show(Message.of(text)
                    .row(turn.key("team.key.yes_remove", REMOVE, id), turn.key("common.cancel", Cards.PERSON, id)));
        });
        routes.button(REMOVE, Audience.ADMINS, (turn, ids) -> {
            Removals.Removal removal = removals.remove(turn.actor(), turn.team().id(), Cards.personId(ids.getFirst()));
            turn.show(Message.of(turn.say("team.removed", removal.person().name(), removal.shifts()))
                    .row(TeamList.back(turn)));
        });
    }
}
