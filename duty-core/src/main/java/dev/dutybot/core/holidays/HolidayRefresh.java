package dev.dutybot.core.holidays;

import dev.dutybot.core.Transactions;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.schedule.HolidayCalendar;
import dev.dutybot.core.team.Teams;
import java.lang.System.Logger.Level;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Keeps the copy of the installation's holiday calendar fresh. A failure leaves the last good copy in place. */
public final class HolidayRefresh {
    private static final System.Logger LOG = System.getLogger(HolidayRefresh.class.getName());
    static final Duration AFTER_SUCCESS = Duration.ofHours(6);
    static final Duration AFTER_FAILURE = Duration.ofMinutes(15);
    private static final int YEARS_BACK = 5;
    private static final int YEARS_AHEAD = 4;

    private final Transactions transactions;
    private final Teams teams;
    private final HolidayCopies copies;
    private final @Nullable HolidaySource source;
    private final Clock clock;

    public HolidayRefresh(
            Transactions transactions, Teams teams, HolidayCopies copies, @Nullable HolidaySource source, Clock clock) {
        this.transactions = transactions;
        this.teams = teams;
        this.copies = copies;
        this.source = source;
        this.clock = clock;
    }

    /** Brings what is stored in line with the setting. Another calendar's days would be wrong, so they go. */
    public void begin() {
        change(() -> copies.follow(source == null ? null : source.addressHash()));
    }

    /** Must be called outside any transaction, since it waits for the network. Returns when it is next due. */
    public Instant run(String addressHash) {
        if (source == null || !source.addressHash().equals(addressHash)) {
            // The timer is for an instance that was started later, with another setting.
            return clock.instant().plusSeconds(30);
        }
        try {
            HolidayCalendar calendar = fetch(source, clock);
            if (!calendar.warnings().isEmpty()) {
                LOG.log(
                        Level.WARNING,
                        "The holiday calendar has events that cannot be read. The first: "
                                + calendar.warnings().get(0).message());
            }
            change(() -> copies.replace(addressHash, calendar.holidays()));
            return clock.instant().plus(AFTER_SUCCESS);
        } catch (HolidaySource.Unavailable e) {
            LOG.log(
                    Level.WARNING,
                    "The calendar at EXTERNAL_CALENDAR_ICS_URL was not refreshed; any earlier copy stays. "
                            + e.getMessage());
            return clock.instant().plus(AFTER_FAILURE);
        }
    }

    static HolidayCalendar fetch(HolidaySource source, Clock clock) throws HolidaySource.Unavailable {
        int year = LocalDate.ofInstant(clock.instant(), ZoneOffset.UTC).getYear();
        HolidayCalendar calendar =
                source.read(new Days(LocalDate.of(year - YEARS_BACK, 1, 1), LocalDate.of(year + YEARS_AHEAD, 12, 31)));
        if (calendar.holidays().isEmpty()) {
            throw new HolidaySource.Unavailable("It lists no days near the present.");
        }
        return calendar;
    }

    private void change(BooleanSupplier work) {
        transactions.run(() -> {
            if (work.getAsBoolean()) {
                teams.all().forEach(team -> teams.raiseRevision(team.id()));
            }
        });
    }
}
