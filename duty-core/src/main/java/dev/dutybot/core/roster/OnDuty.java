package dev.dutybot.core.roster;

import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Who is on duty at an instant, and who is next, in each rota that has ever had a duty. */
public record OnDuty(Team team, Instant at, List<InRota> rotas) {

    /**
     * One rota's answer.
     *
     * @param current their ends are exact; one that began days ago may show a later start
     * @param next the stretches that start soonest after the instant
     */
    public record InRota(Rota rota, List<Stretch> current, List<Stretch> next) {}

    /** Loads more and more days ahead, until each rota's current and next stretches are seen to their end. */
    public static OnDuty find(Rosters rosters, TeamId team, Instant at) {
        Days days = Days.around(at, at);
        for (int ahead = 14; ; ahead *= 8) {
            Roster roster =
                    rosters.load(team, new Days(days.first(), days.last().plusDays(ahead)));
            List<Stretch> stretches = Stretch.of(Shifts.of(roster));
            List<InRota> rotas = roster.lineup().linesInUse().stream()
                    .map(line -> inRota(line.rota(), stretches, at))
                    .toList();
            if (rotas.stream().allMatch(rota -> isSettled(rota, roster))) {
                return new OnDuty(roster.team(), at, rotas);
            }
        }
    }

    public List<Stretch> current() {
        return inOrder(InRota::current);
    }

    public List<Stretch> next() {
        return inOrder(InRota::next);
    }

    /** The first instant at which this answer no longer holds, if the roster stays as it is. */
    public Optional<Instant> changesAt() {
        return Stream.concat(
                        current().stream().map(Stretch::endExclusive),
                        next().stream().map(Stretch::start))
                .min(Comparator.naturalOrder());
    }

    private List<Stretch> inOrder(Function<InRota, List<Stretch>> part) {
        return rotas.stream().flatMap(rota -> part.apply(rota).stream()).toList();
    }

    private static InRota inRota(Rota rota, List<Stretch> stretches, Instant at) {
        List<Stretch> own =
                stretches.stream().filter(it -> it.rota().equals(rota)).toList();
        List<Stretch> later = own.stream().filter(it -> it.start().isAfter(at)).toList();
        return new InRota(
                rota,
                own.stream()
                        .filter(it -> it.contains(at))
                        .sorted(Comparator.comparing(it -> it.person().name(), String.CASE_INSENSITIVE_ORDER))
                        .toList(),
                later.stream()
                        .filter(it -> it.start().equals(later.get(0).start()))
                        .toList());
    }

    private static boolean isSettled(InRota rota, Roster roster) {
        LocalDate lastLoaded = roster.days().last();
        LocalDate lastPlanned = roster.lineup().line(rota.rota().id()).lastPlanned();
        if (lastPlanned == null || !lastPlanned.isAfter(lastLoaded)) {
            return true;
        }
        // No shift of a day that was not loaded starts before this, in any zone.
        Instant horizon = lastLoaded.atStartOfDay(ZoneOffset.UTC).toInstant();
        return !rota.next().isEmpty()
                && Stream.concat(rota.current().stream(), rota.next().stream())
                        .allMatch(stretch -> stretch.endExclusive().isBefore(horizon));
    }
}
