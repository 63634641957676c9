package dev.dutybot.core.cover;

import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A request that somebody take the asker's time on duty, perhaps in return for some of their own.
 *
 * <p>It is open until a colleague agrees. It is then accepted, at once or when an admin approves, and only from then
 * on does the roster show it.
 *
 * @param colleague who was asked; null for the whole team
 * @param taker who agreed
 * @param returned what the asker takes from the colleague; empty for a plain cover
 * @param movedBy whose action brought it into its state, and so needs no telling
 */
public record Swap(
        long id,
        State state,
        PersonId asker,
        @Nullable PersonId colleague,
        @Nullable PersonId taker,
        List<Piece> given,
        List<Piece> returned,
        @Nullable AccountId movedBy) {

    public enum State {
        OPEN,
        AWAITING_APPROVAL,
        ACCEPTED,
        DECLINED,
        REJECTED,
        WITHDRAWN,
        LAPSED,
        TAKEN_BACK;

        public boolean isPending() {
            return this == OPEN || this == AWAITING_APPROVAL;
        }

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Time within one planned duty. Once accepted, it names the cover that it became. */
    public record Piece(
            long duty,
            RotaId rota,
            LocalDate day,
            Instant start,
            Instant endExclusive,
            @Nullable Long cover) {
        Piece between(Instant from, Instant until) {
            return new Piece(duty, rota, day, from, until, cover);
        }

        Piece withCover(@Nullable Long id) {
            return new Piece(duty, rota, day, start, endExclusive, id);
        }

        boolean overlaps(Instant from, Instant until) {
            return start.isBefore(until) && from.isBefore(endExclusive);
        }
    }

    List<Piece> pieces() {
        return Stream.concat(given.stream(), returned.stream()).toList();
    }

    /** When one side has no time left to hand over. */
    Instant deadline() {
        return Stream.of(given, returned)
                .flatMap(side -> side.stream().map(Piece::endExclusive).max(Comparator.naturalOrder()).stream())
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    Swap moved(State next, Actor actor) {
        return new Swap(
                id,
                next,
                asker,
                colleague,
                taker,
                given,
                returned,
                actor instanceof Actor.User user ? user.id() : null);
    }

    Swap takenBy(PersonId person) {
        return new Swap(id, state, asker, colleague, person, given, returned, movedBy);
    }

    Swap withPieces(List<Piece> newGiven, List<Piece> newReturned) {
        return new Swap(id, state, asker, colleague, taker, newGiven, newReturned, movedBy);
    }
}
