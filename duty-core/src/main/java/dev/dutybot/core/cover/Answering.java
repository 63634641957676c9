package dev.dutybot.core.cover;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import java.util.function.Function;

/** Moving a request on. Each move holds the team's lock, so of two at once the second sees the first. */
public final class Answering {
    private final SwapDesk desk;

    public Answering(SwapDesk desk) {
        this.desk = desk;
    }

    /**
     * Returns the request afterwards; for {@code ASK_BACK}, the new one that reverses it. Accepting time in one's own
     * absence is refused with {@code AWAY_THEN}, unless that is confirmed.
     */
    public SwapCard make(Actor actor, TeamId team, long id, SwapCard.Move move, boolean despiteAbsence) {
        Role needed = move == SwapCard.Move.APPROVE || move == SwapCard.Move.REJECT ? Role.ADMIN : Role.USER;
        return desk.edits.call(actor, team, needed, edit -> {
            Swap swap = desk.swaps.find(team, id).orElseThrow(Refusal.UNKNOWN_SWAP::with);
            Function<Swap, SwapCard> reader = desk.reader(actor, team);
            require(reader.apply(swap), move);
            if (move == SwapCard.Move.ASK_BACK) {
                return askBack(edit, actor, swap);
            }
            Swap after = switch (move) {
                case ACCEPT -> accept(edit, actor, swap, despiteAbsence);
                case APPROVE -> carryOut(edit, checked(edit, swap)).moved(Swap.State.ACCEPTED, actor);
                case DECLINE -> swap.moved(Swap.State.DECLINED, actor);
                case REJECT -> swap.moved(Swap.State.REJECTED, actor);
                case WITHDRAW -> swap.moved(Swap.State.WITHDRAWN, actor);
                case TAKE_BACK, ASK_BACK -> takeBack(edit, swap).moved(Swap.State.TAKEN_BACK, actor);
            };
            desk.record(edit, move.code() + "_swap", swap, after);
            return reader.apply(after);
        });
    }

    private static void require(SwapCard card, SwapCard.Move move) {
        if (card.moves().contains(move)) {
            return;
        }
        boolean tooLate = switch (move) {
            case ACCEPT -> card.taker() != null;
            case DECLINE, WITHDRAW, APPROVE, REJECT -> card.state() == Swap.State.ACCEPTED;
            case TAKE_BACK, ASK_BACK -> false;
        };
        throw switch (card.state()) {
            case OPEN, AWAITING_APPROVAL, ACCEPTED ->
                tooLate ? Refusal.SWAP_TAKEN.with(requireNonNull(card.taker()).name()) : Refusal.NOT_YOUR_MOVE.with();
            case LAPSED -> Refusal.SWAP_LAPSED.with();
            case DECLINED, REJECTED, WITHDRAWN, TAKEN_BACK -> Refusal.SWAP_CLOSED.with();
        };
    }

    private Swap accept(TeamEdits.Edit edit, Actor actor, Swap swap, boolean despiteAbsence) {
        Person taker = desk.rosters.lineup(edit.team().id()).self(actor);
        Swap agreed = checked(edit, swap.takenBy(taker.id()));
        if (!despiteAbsence && ahead(edit).isAway(taker, swap.given())) {
            throw Refusal.AWAY_THEN.with();
        }
        return edit.team().options().swapApproval()
                ? agreed.moved(Swap.State.AWAITING_APPROVAL, actor)
                : carryOut(edit, agreed).moved(Swap.State.ACCEPTED, actor);
    }

    private Swap checked(TeamEdits.Edit edit, Swap swap) {
        TimeAhead ahead = ahead(edit);
        if (!ahead.stands(swap)) {
            throw Refusal.SWAP_LAPSED.with();
        }
        Lineup lineup = desk.rosters.lineup(edit.team().id());
        ahead.requireFree(lineup.person(requireNonNull(swap.taker())), swap.given(), swap.returned());
        ahead.requireFree(lineup.person(swap.asker()), swap.returned(), swap.given());
        return swap;
    }

    private Swap carryOut(TeamEdits.Edit edit, Swap swap) {
        TimeAhead ahead = ahead(edit);
        Swap done = swap.withPieces(
                ahead.hand(swap.given(), requireNonNull(swap.taker())), ahead.hand(swap.returned(), swap.asker()));
        ahead.tidy(done);
        return done;
    }

    private Swap takeBack(TeamEdits.Edit edit, Swap swap) {
        TimeAhead ahead = ahead(edit);
        Swap left = ahead.reversible(swap).orElseThrow(Refusal.SWAP_FINAL::with);
        Lineup lineup = desk.rosters.lineup(edit.team().id());
        PersonId taker = requireNonNull(swap.taker());
        ahead.requireFree(lineup.person(swap.asker()), left.given(), left.returned());
        ahead.requireFree(lineup.person(taker), left.returned(), left.given());
        ahead.giveBack(left.given(), swap.asker());
        ahead.giveBack(left.returned(), taker);
        ahead.tidy(left);
        return left;
    }

    private SwapCard askBack(TeamEdits.Edit edit, Actor actor, Swap swap) {
        Swap left = ahead(edit).reversible(swap).orElseThrow(Refusal.SWAP_FINAL::with);
        Lineup lineup = desk.rosters.lineup(edit.team().id());
        Asking asking = new Asking(desk);
        return lineup.self(actor).id().equals(swap.asker())
                ? asking.open(edit, actor, lineup.person(requireNonNull(swap.taker())), left.returned(), left.given())
                : asking.open(edit, actor, lineup.person(swap.asker()), left.given(), left.returned());
    }

    private TimeAhead ahead(TeamEdits.Edit edit) {
        return desk.ahead(edit.team().id(), edit.now());
    }
}
