package dev.dutybot.core.cover;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Roster;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.roster.Shifts;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.team.TeamId;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who holds which time from an instant on, and the moving of it. Nothing here touches time that has been served. */
final class TimeAhead {
    private final Rosters rosters;
    private final Covers covers;
    private final TeamId team;
    private final Instant now;

    TimeAhead(Rosters rosters, Covers covers, TeamId team, Instant now) {
        this.rosters = rosters;
        this.covers = covers;
        this.team = team;
        this.now = now.truncatedTo(ChronoUnit.SECONDS);
    }

    /** Refuses unless the person is on duty at both ends of what is left of the time. */
    List<Swap.Piece> held(Person person, DutyTime time) {
        Instant start = later(time.start().truncatedTo(ChronoUnit.SECONDS), now);
        Instant end = time.endExclusive().truncatedTo(ChronoUnit.SECONDS);
        if (!time.start().isBefore(end)) {
            throw Refusal.BACKWARD_RANGE.with();
        }
        if (!start.isBefore(end)) {
            throw Refusal.TIME_SERVED.with();
        }
        if (Duration.between(start, end).compareTo(Duration.ofDays(Asking.MAX_DAYS)) > 0) {
            throw Refusal.RANGE_TOO_LONG.with(Asking.MAX_DAYS);
        }
        List<Swap.Piece> pieces = Shifts.of(rosters.load(team, Days.around(start, end))).stream()
                .filter(it -> it.person().id().equals(person.id()) && isIn(it, time.rota()))
                .filter(it -> it.start().isBefore(end) && start.isBefore(it.endExclusive()))
                .map(it -> new Swap.Piece(
                        it.id().entry(),
                        time.rota(),
                        it.date(),
                        later(it.start(), start),
                        earlier(it.endExclusive(), end),
                        null))
                .toList();
        if (pieces.stream().noneMatch(it -> it.start().equals(start))
                || pieces.stream().noneMatch(it -> it.endExclusive().equals(end))) {
            throw Refusal.TIME_NOT_HELD.with(person.name());
        }
        return pieces;
    }

    /** Whether a pending request can still be carried out as it was made. */
    boolean stands(Swap swap) {
        Roster roster = around(swap.pieces());
        List<Shift> shifts = Shifts.of(roster);
        return swap.deadline().isAfter(now)
                && Stream.of(swap.asker(), swap.colleague(), swap.taker())
                        .filter(Objects::nonNull)
                        .noneMatch(it -> roster.lineup().person(it).removed())
                && holds(shifts, swap.asker(), left(swap.given()))
                && holds(shifts, swap.colleague(), left(swap.returned()));
    }

    /** Refuses what would make one person of the two that a rota has at some time. What they give away is no clash. */
    void requireFree(Person taker, List<Swap.Piece> taken, List<Swap.Piece> givenAway) {
        for (Shift shift : shiftsOf(taker, taken)) {
            for (Swap.Piece piece : left(taken)) {
                if (isIn(shift, piece.rota())
                        && piece.overlaps(shift.start(), shift.endExclusive())
                        && givenAway.stream()
                                .noneMatch(it -> it.duty() == shift.id().entry()
                                        && !it.start().isAfter(later(piece.start(), shift.start()))
                                        && !it.endExclusive()
                                                .isBefore(earlier(piece.endExclusive(), shift.endExclusive())))) {
                    throw Refusal.ALREADY_ON_DUTY.with(taker.name());
                }
            }
        }
    }

    boolean isAway(Person person, List<Swap.Piece> pieces) {
        return shiftsOf(person, pieces).stream()
                .anyMatch(shift -> shift.kind() != Kind.DUTY
                        && left(pieces).stream().anyMatch(it -> it.overlaps(shift.start(), shift.endExclusive())));
    }

    /** Returns what changed hands. */
    List<Swap.Piece> hand(List<Swap.Piece> pieces, PersonId to) {
        return left(pieces).stream()
                .map(it -> it.withCover(day(it).cover(covers, to, it.start(), it.endExclusive())))
                .toList();
    }

    /**
     * An accepted request with the time that its covers still have ahead, wherever the handover has moved since.
     * Empty when a side has none, when some has been passed on, or when one of the two has left.
     */
    Optional<Swap> reversible(Swap swap) {
        Roster roster = around(swap.pieces());
        List<Shift> shifts = Shifts.of(roster);
        PersonId taker = requireNonNull(swap.taker());
        List<Swap.Piece> given = left(covered(roster, swap.given()));
        List<Swap.Piece> returned = left(covered(roster, swap.returned()));
        boolean whole = !given.isEmpty()
                && returned.isEmpty() == swap.returned().isEmpty()
                && Stream.of(swap.asker(), taker)
                        .noneMatch(it -> roster.lineup().person(it).removed())
                && holds(shifts, taker, given)
                && holds(shifts, swap.asker(), returned);
        return whole ? Optional.of(swap.withPieces(given, returned)) : Optional.empty();
    }

    /** Takes pieces from {@link #reversible}. */
    void giveBack(List<Swap.Piece> pieces, PersonId to) {
        for (Swap.Piece piece : pieces) {
            long cover = requireNonNull(piece.cover());
            if (covered(day(piece).roster(), List.of(piece)).get(0).start().isBefore(now)) {
                covers.end(team, cover, now);
            } else {
                covers.remove(team, List.of(cover));
            }
            // Other covers may lie above or below this one.
            DutyDay after = day(piece);
            if (!holds(after.shifts(), to, List.of(piece))) {
                after.cover(covers, to, piece.start(), piece.endExclusive());
            }
        }
    }

    void tidy(Swap swap) {
        swap.pieces().forEach(piece -> day(piece).dropIdleCovers(covers));
    }

    private static List<Swap.Piece> covered(Roster roster, List<Swap.Piece> pieces) {
        return pieces.stream()
                .flatMap(piece -> roster.covers().stream()
                        .filter(cover -> Objects.equals(piece.cover(), cover.id()) && cover.duty() == piece.duty())
                        .map(cover -> {
                            Shifts.Span whole = Shifts.span(
                                    roster,
                                    roster.plan().stream()
                                            .filter(it -> it.id() == piece.duty())
                                            .findFirst()
                                            .orElseThrow());
                            return piece.between(
                                    later(whole.start(), requireNonNullElse(cover.start(), Instant.MIN)),
                                    earlier(
                                            whole.endExclusive(),
                                            requireNonNullElse(cover.endExclusive(), Instant.MAX)));
                        }))
                .toList();
    }

    private List<Swap.Piece> left(List<Swap.Piece> pieces) {
        return pieces.stream()
                .map(it -> it.between(later(it.start(), now), it.endExclusive()))
                .filter(it -> it.start().isBefore(it.endExclusive()))
                .toList();
    }

    private static boolean holds(List<Shift> shifts, @Nullable PersonId person, List<Swap.Piece> pieces) {
        return pieces.stream()
                .allMatch(piece -> shifts.stream()
                        .anyMatch(it -> it.id().entry() == piece.duty()
                                && it.person().id().equals(person)
                                && it.contains(piece.start())
                                && !it.endExclusive().isBefore(piece.endExclusive())));
    }

    private List<Shift> shiftsOf(Person person, List<Swap.Piece> pieces) {
        return pieces.isEmpty()
                ? List.of()
                : Shifts.of(around(pieces)).stream()
                        .filter(it -> it.person().id().equals(person.id()))
                        .toList();
    }

    Roster around(List<Swap.Piece> pieces) {
        List<LocalDate> days = pieces.stream().map(Swap.Piece::day).toList();
        return rosters.load(
                team,
                new Days(
                        Collections.min(days).minusDays(3),
                        Collections.max(days).plusDays(3)));
    }

    private DutyDay day(Swap.Piece piece) {
        return DutyDay.find(rosters, covers, team, piece.duty()).orElseThrow();
    }

    private static boolean isIn(Shift shift, RotaId rota) {
        return shift.rota() != null && shift.rota().id().equals(rota);
    }

    private static Instant later(Instant a, Instant b) {
        return a.isAfter(b) ? a : b;
    }

    private static Instant earlier(Instant a, Instant b) {
        return a.isBefore(b) ? a : b;
    }
}
