package dev.dutybot.core.cover;

import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Rota;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request as one reader sees it, with what they can do about it. Pieces that touch are joined. */
public record SwapCard(
        long id,
        Swap.State state,
        Person asker,
        @Nullable Person colleague,
        @Nullable Person taker,
        List<Span> given,
        List<Span> returned,
        List<Move> moves) {

    /** {@code ASK_BACK} stands in for {@code TAKE_BACK} where that would give somebody else a shift unasked. */
    public enum Move {
        ACCEPT,
        DECLINE,
        WITHDRAW,
        APPROVE,
        REJECT,
        TAKE_BACK,
        ASK_BACK;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The rota is null once it has been removed. */
    public record Span(@Nullable Rota rota, Instant start, Instant endExclusive) {}

    static SwapCard of(Swap swap, Lineup lineup, @Nullable PersonId reader, boolean admin) {
        return new SwapCard(
                swap.id(),
                swap.state(),
                lineup.person(swap.asker()),
                swap.colleague() == null ? null : lineup.person(swap.colleague()),
                swap.taker() == null ? null : lineup.person(swap.taker()),
                spans(swap.given(), lineup),
                spans(swap.returned(), lineup),
                moves(swap, reader, admin));
    }

    private static List<Move> moves(Swap swap, @Nullable PersonId reader, boolean admin) {
        boolean asker = swap.asker().equals(reader);
        boolean asked = reader != null && reader.equals(swap.colleague());
        boolean taker = reader != null && reader.equals(swap.taker());
        boolean open = swap.state() == Swap.State.OPEN;
        boolean awaiting = swap.state() == Swap.State.AWAITING_APPROVAL;
        boolean accepted = swap.state() == Swap.State.ACCEPTED;
        boolean atOnce = admin || (asker && swap.returned().isEmpty());
        return Stream.of(Move.values())
                .filter(move -> switch (move) {
                    case ACCEPT -> open && (asked || (reader != null && !asker && swap.colleague() == null));
                    case DECLINE -> (open && asked) || (awaiting && taker);
                    case WITHDRAW -> (open || awaiting) && asker;
                    case APPROVE, REJECT -> awaiting && admin;
                    case TAKE_BACK -> accepted && atOnce;
                    case ASK_BACK -> accepted && !atOnce && (asker || taker);
                })
                .toList();
    }

    static List<Span> spans(List<Swap.Piece> pieces, Lineup lineup) {
        List<Span> spans = new ArrayList<>();
        for (Swap.Piece piece : pieces) {
            boolean goesOn = !spans.isEmpty()
                    && spans.get(spans.size() - 1).endExclusive().equals(piece.start());
            spans.add(new Span(
                    lineup.find(piece.rota()).map(Lineup.Line::rota).orElse(null),
                    goesOn ? spans.remove(spans.size() - 1).start() : piece.start(),
                    piece.endExclusive()));
        }
        return spans;
    }
}
