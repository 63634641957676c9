package dev.dutybot.telegram.roster;

import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.RosterViews;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;

/** {@code /week [DAYS]}. */
public final class Week implements Feature {
    private static final int MOST_DAYS = 31;

    private final RosterViews views;

    public Week(RosterViews views) {
        this.views = views;
    }

    @Override
    public void addTo(Routes routes) {
        routes.command("week", Audience.READERS, Routes.Place.ANYWHERE, this::list);
    }

    private void list(Turn turn) {
        String typed = turn.arguments().isEmpty() ? "7" : turn.arguments();
        int length = typed.matches("\\d{1,2}") ? Integer.parseInt(typed) : 0;
        if (length < 1 || length > MOST_DAYS) {
            turn.reply(turn.say("week.usage", MOST_DAYS));
            return;
        }
        Instant now = turn.words().now();
        LocalDate today = turn.team().dayOf(now);
        LocalDate last = today.plusDays(length - 1L);
        List<Shift> shifts = views.shifts(
                turn.reader(), turn.team().id(), new Days(Days.around(now, now).first(), last), null);
        // Before the morning's handover, whoever is on duty stands under yesterday.
        LocalDate first = shifts.stream()
                .filter(shift -> shift.date().isBefore(today) && shift.contains(now))
                .map(Shift::date)
                .min(Comparator.naturalOrder())
                .orElse(today);
        turn.reply(new DayList().render(shifts, new Days(first, last), turn.words()));
    }
}
