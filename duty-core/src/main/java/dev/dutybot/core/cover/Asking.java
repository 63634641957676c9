package dev.dutybot.core.cover;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asking for cover or a swap, and seeing what has been asked. */
public final class Asking {
    static final int MAX_DAYS = 92;
    private static final int MAX_PENDING = 20;

    private final SwapDesk desk;

    public Asking(SwapDesk desk) {
        this.desk = desk;
    }

    /** Asks the colleague, or with null the whole team. */
    public SwapCard cover(Actor actor, TeamId team, DutyTime time, @Nullable PersonId colleague) {
        return desk.edits.call(actor, team, Role.USER, edit -> {
            Lineup lineup = desk.rosters.lineup(team);
            Person asker = lineup.self(actor);
            return open(
                    edit,
                    actor,
                    colleague == null ? null : lineup.present(colleague),
                    desk.ahead(team, edit.now()).held(asker, time),
                    List.of());
        });
    }

    /** Refuses with {@code AWAY_THEN} when the asker would take time in their own absence, unless they confirm that. */
    public SwapCard swap(
            Actor actor, TeamId team, DutyTime time, PersonId colleague, DutyTime inReturn, boolean despiteAbsence) {
        return desk.edits.call(actor, team, Role.USER, edit -> {
            Lineup lineup = desk.rosters.lineup(team);
            Person asker = lineup.self(actor);
            Person other = lineup.present(colleague);
            TimeAhead ahead = desk.ahead(team, edit.now());
            List<Swap.Piece> given = ahead.held(asker, time);
            List<Swap.Piece> returned = ahead.held(other, inReturn);
            if (!despiteAbsence && ahead.isAway(asker, returned)) {
                throw Refusal.AWAY_THEN.with();
            }
            return open(edit, actor, other, given, returned);
        });
    }

    public DutyTime timeOf(Actor actor, TeamId team, Shift.Id shift) {
        desk.access.require(actor, team, Role.USER);
        return DutyDay.find(desk.rosters, desk.covers, team, shift.entry())
                .flatMap(day -> day.shift(shift))
                .map(DutyTime::of)
                .orElseThrow(Refusal.UNKNOWN_SHIFT::with);
    }

    /** Those whom the actor can ask, by name. */
    public List<Person> colleagues(Actor actor, TeamId team) {
        desk.access.require(actor, team, Role.USER);
        Lineup lineup = desk.rosters.lineup(team);
        Person self = lineup.self(actor);
        Set<AccountId> members =
                desk.access.members(team).stream().map(it -> it.account().id()).collect(Collectors.toSet());
        return lineup.people().values().stream()
                .filter(it -> !it.equals(self) && members.contains(it.account()))
                .sorted(Comparator.comparing(Person::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    /** The requests about which the actor can do something, oldest first. */
    public List<SwapCard> current(Actor actor, TeamId team, Instant now) {
        desk.access.require(actor, team, Role.USER);
        Function<Swap, SwapCard> reader = desk.reader(actor, team);
        TimeAhead ahead = desk.ahead(team, now);
        return desk.swaps.current(team, Days.around(now, now).first()).stream()
                .filter(it -> !reader.apply(it).moves().isEmpty())
                .flatMap(it ->
                        it.state().isPending() ? Stream.of(it).filter(ahead::stands) : ahead.reversible(it).stream())
                .map(reader)
                .toList();
    }

    SwapCard open(
            TeamEdits.Edit edit,
            Actor actor,
            @Nullable Person colleague,
            List<Swap.Piece> given,
            List<Swap.Piece> returned) {
        TeamId team = edit.team().id();
        Person asker = desk.rosters.lineup(team).self(actor);
        if (colleague == null
                ? colleagues(actor, team).isEmpty()
                : colleague.equals(asker) || !desk.isReachable(team, colleague)) {
            throw Refusal.NOBODY_TO_ASK.with();
        }
        if (colleague != null) {
            TimeAhead ahead = desk.ahead(team, edit.now());
            ahead.requireFree(colleague, given, returned);
            ahead.requireFree(asker, returned, given);
        }
        PersonId asked = colleague == null ? null : colleague.id();
        List<Swap> pending = desk.swaps.watched(team).keySet().stream()
                .filter(it -> it.state().isPending() && it.asker().equals(asker.id()))
                .toList();
        if (pending.stream()
                .anyMatch(it -> Objects.equals(it.colleague(), asked)
                        && overlap(it.given(), given)
                        && (overlap(it.returned(), returned) || (it.returned().isEmpty() && returned.isEmpty())))) {
            throw Refusal.ALREADY_ASKED.with();
        }
        if (pending.size() >= MAX_PENDING) {
            throw Refusal.TOO_MANY_SWAPS.with(MAX_PENDING);
        }
        Swap swap = new Swap(
                desk.swaps.open(team, asker.id(), asked),
                Swap.State.OPEN,
                asker.id(),
                asked,
                null,
                given,
                returned,
                asker.account());
        desk.record(edit, "ask_swap", null, swap);
        return desk.reader(actor, team).apply(swap);
    }

    private static boolean overlap(List<Swap.Piece> some, List<Swap.Piece> others) {
        return some.stream()
                .anyMatch(one -> others.stream()
                        .anyMatch(it -> it.duty() == one.duty() && it.overlaps(one.start(), one.endExclusive())));
    }
}
