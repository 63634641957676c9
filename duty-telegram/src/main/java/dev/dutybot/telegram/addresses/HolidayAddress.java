package dev.dutybot.telegram.addresses;

import dev.dutybot.core.holidays.OwnCalendars;
import dev.dutybot.core.holidays.OwnHolidays;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Html;
import java.time.Instant;

/** {@code /holidays}. */
public record HolidayAddress(OwnHolidays holidays) implements Feature {
    private static final String SHOW = "holidays.show";
    private static final String SET = "holidays.set";
    private static final String REMOVE = "holidays.remove";

    @Override
    public void addTo(Routes routes) {
        routes.command("holidays", Audience.ADMINS, Routes.Place.PRIVATE, this::show);
        routes.button(SHOW, Audience.ADMINS, (turn, none) -> show(turn));
        routes.button(SET, Audience.ADMINS, (turn, none) -> {
            turn.await(SET);
            turn.show(turn.say("outgoing.ask_calendar"));
        });
        routes.step(SET, Audience.ADMINS, (turn, none) -> {
            holidays.set(turn.actor(), turn.team().id(), turn.incoming().text());
            turn.endDialogue();
            show(turn);
        });
        routes.button(REMOVE, Audience.ADMINS, (turn, none) -> {
            holidays.remove(turn.actor(), turn.team().id());
            show(turn);
        });
    }

    private void show(Turn turn) {
        Key set = turn.key("outgoing.set_calendar", SET);
        turn.show(holidays.of(turn.actor(), turn.team().id())
                .map(own -> Message.of(Html.lines(
                                turn.say("outgoing.calendar", own.address().label()), state(turn, own)))
                        .row(set, turn.key("outgoing.remove", REMOVE))
                        .row(turn.key("outgoing.refresh", SHOW)))
                .orElseGet(() -> Message.of(turn.say("outgoing.no_calendar")).row(set)));
    }

    private static Html state(Turn turn, OwnCalendars.Own own) {
        Instant checked = own.checkedAt();
        String error = own.error();
        if (checked == null) {
            return turn.say("outgoing.fetching");
        }
        String when = turn.words().moment(checked);
        return error == null ? turn.say("outgoing.fetched", when) : turn.say("outgoing.failed", when, error);
    }
}
