package dev.dutybot.core.holidays;

import dev.dutybot.core.Transactions;
import dev.dutybot.core.schedule.Holiday;
import dev.dutybot.core.team.Teams;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Keeps the copies of teams' own calendars fresh. A failure leaves the last good copy, and is shown to the admins. */
public record OwnHolidayRefresh(
        Transactions transactions,
        Teams teams,
        OwnCalendars calendars,
        HolidayCopies copies,
        Function<OwnCalendars.Own, HolidaySource> sources,
        Clock clock) {

    /** Must be called outside any transaction. Returns when it is next due, unless the calendar is gone. */
    public Optional<Instant> run(long id) {
        return calendars.find(id).map(this::refresh);
    }

    private Instant refresh(OwnCalendars.Own own) {
        if (teams.find(own.team()).filter(it -> it.tenancy().suspended()).isPresent()) {
            return clock.instant().plus(HolidayRefresh.AFTER_FAILURE);
        }
        try {
            List<Holiday> holidays =
                    HolidayRefresh.fetch(sources.apply(own), clock).holidays();
            transactions.run(() -> {
                teams.lock(own.team());
                if (copies.replace(own.hash(), holidays)) {
                    teams.raiseRevision(own.team());
                }
                calendars.checked(own.id(), clock.instant(), null);
            });
            return clock.instant().plus(HolidayRefresh.AFTER_SUCCESS);
        } catch (HolidaySource.Unavailable e) {
            calendars.checked(own.id(), clock.instant(), e.getMessage());
            return clock.instant().plus(HolidayRefresh.AFTER_FAILURE);
        }
    }
}
