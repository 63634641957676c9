package dev.dutybot.core.watch;

import static java.util.Objects.requireNonNullElse;

import dev.dutybot.core.roster.Handover;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.QuietHours;
import dev.dutybot.core.team.Team;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import java.util.stream.Stream;

/** The quiet hours that hold an instant, for one account. */
public record Quiet(Instant start, Instant endExclusive) {

    public static Optional<Quiet> at(Instant instant, Account account, Team team) {
        QuietHours hours = account.preferences().quietHours();
        if (hours == null) {
            return Optional.empty();
        }
        ZoneId zone = requireNonNullElse(account.preferences().zone(), team.zone());
        Handover daily = new Handover(hours.start(), hours.end(), zone);
        LocalDate today = LocalDate.ofInstant(instant, zone);
        return Stream.of(today.minusDays(1), today)
                .map(day -> new Quiet(daily.startOn(day), daily.endOn(day).orElseThrow()))
                .filter(it -> !instant.isBefore(it.start) && instant.isBefore(it.endExclusive))
                .findFirst();
    }
}
