package dev.dutybot.core.cover;

import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.core.watch.Quiet;
import dev.dutybot.core.watch.Scene;
import dev.dutybot.core.watch.WatchLog;
import dev.dutybot.core.watch.Watcher;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Lapses the requests that no longer stand, and tells people of the others, wherever they were made or answered. It
 * has to look before {@link ShiftChanges}, which then leaves out what has been said here.
 */
public final class SwapWatcher implements Watcher {
    private final SwapDesk desk;
    private final WatchLog log;
    private final SwapNotices notices;

    public SwapWatcher(SwapDesk desk, WatchLog log, SwapNotices notices) {
        this.desk = desk;
        this.log = log;
        this.notices = notices;
    }

    @Override
    public void look(Scene scene) {
        TeamId team = scene.team().id();
        desk.swaps.watched(team).forEach((found, told) -> {
            Swap swap = lapseIfOvertaken(scene, found);
            Set<AccountId> offered = new HashSet<>(told.offered());
            if (swap.state().isPending()) {
                scene.lookAgainAt(swap.deadline());
            }
            if (swap.state() == Swap.State.OPEN) {
                offer(scene, swap, offered);
            } else if (swap.state() != told.state()) {
                report(scene, swap, offered);
            }
            Swaps.Told after = new Swaps.Told(swap.state(), offered);
            if (!after.equals(told)) {
                desk.swaps.setTold(team, swap.id(), after);
            }
        });
    }

    private Swap lapseIfOvertaken(Scene scene, Swap swap) {
        if (!swap.state().isPending()
                || desk.ahead(scene.team().id(), scene.now()).stands(swap)) {
            return swap;
        }
        Swap lapsed = swap.moved(Swap.State.LAPSED, Actor.OPERATOR);
        desk.edits.run(
                Actor.OPERATOR, scene.team().id(), Role.ADMIN, edit -> desk.record(edit, "lapse_swap", swap, lapsed));
        return lapsed;
    }

    private void offer(Scene scene, Swap swap, Set<AccountId> offered) {
        Instant start = swap.pieces().stream()
                .map(Swap.Piece::start)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        List<Account> asked = scene.lineup().people().values().stream()
                .filter(it -> swap.colleague() == null
                        ? !it.id().equals(swap.asker())
                        : it.id().equals(swap.colleague()))
                .flatMap(it -> scene.accountOf(it).stream())
                .filter(it -> !offered.contains(it.id()))
                .toList();
        for (Account account : asked) {
            Optional<Instant> wakes = Quiet.at(scene.now(), account, scene.team())
                    .map(Quiet::endExclusive)
                    .filter(start::isAfter);
            wakes.ifPresent(scene::lookAgainAt);
            if (wakes.isEmpty()) {
                offered.add(account.id());
                tell(scene, account, swap);
            }
        }
    }

    private void report(Scene scene, Swap swap, Set<AccountId> offered) {
        Map<AccountId, Account> readers = new LinkedHashMap<>();
        for (PersonId party : Stream.of(swap.asker(), swap.colleague(), swap.taker())
                .filter(Objects::nonNull)
                .distinct()
                .toList()) {
            scene.accountOf(scene.lineup().person(party)).ifPresent(account -> {
                if (party.equals(swap.asker()) || party.equals(swap.taker()) || offered.contains(account.id())) {
                    readers.put(account.id(), account);
                }
            });
        }
        if (swap.state() == Swap.State.ACCEPTED || swap.state() == Swap.State.TAKEN_BACK) {
            markAsKnown(scene, swap, readers.keySet());
        }
        if (swap.state() == Swap.State.AWAITING_APPROVAL) {
            scene.admins().forEach(admin -> readers.put(admin.id(), admin));
        }
        readers.remove(swap.movedBy());
        readers.values().forEach(account -> tell(scene, account, swap));
    }

    /** Moves just this request's time in what the two know, so that any other change is still news to them. */
    private void markAsKnown(Scene scene, Swap swap, Set<AccountId> accounts) {
        Map<AccountId, WatchLog.Known> all = log.known(scene.team().id());
        for (AccountId account : accounts) {
            WatchLog.Known known = all.get(account);
            if (known != null) {
                boolean loses = known.person().equals(swap.asker()) == (swap.state() == Swap.State.ACCEPTED);
                List<WatchLog.Slot> slots = new ArrayList<>(known.slots());
                (loses ? swap.given() : swap.returned()).forEach(piece -> cut(slots, piece));
                (loses ? swap.returned() : swap.given())
                        .forEach(piece -> add(slots, piece, scene.shifts(), known.person()));
                log.setKnown(scene.team().id(), account, new WatchLog.Known(known.person(), slots, known.held()));
            }
        }
    }

    private static void cut(List<WatchLog.Slot> slots, Swap.Piece piece) {
        for (WatchLog.Slot slot : List.copyOf(slots)) {
            if (isBeside(slot, piece) && piece.overlaps(slot.start(), slot.endExclusive())) {
                slots.remove(slot);
                Stream.of(
                                slot(piece, slot.start(), piece.start()),
                                slot(piece, piece.endExclusive(), slot.endExclusive()))
                        .filter(it -> it.start().isBefore(it.endExclusive()))
                        .forEach(slots::add);
            }
        }
    }

    private static void add(List<WatchLog.Slot> slots, Swap.Piece piece, List<Shift> near, PersonId person) {
        // A running shift that comes back joins the part that its holder served.
        Instant start = near.stream()
                .filter(it -> it.id().entry() == piece.duty()
                        && it.person().id().equals(person)
                        && it.contains(piece.start()))
                .map(Shift::start)
                .findFirst()
                .orElse(piece.start());
        Instant end = piece.endExclusive();
        for (WatchLog.Slot slot : List.copyOf(slots)) {
            if (isBeside(slot, piece)
                    && (slot.endExclusive().equals(piece.start())
                            || slot.start().equals(piece.endExclusive()))) {
                slots.remove(slot);
                start = slot.start().isBefore(start) ? slot.start() : start;
                end = slot.endExclusive().isAfter(end) ? slot.endExclusive() : end;
            }
        }
        slots.add(slot(piece, start, end));
    }

    private static boolean isBeside(WatchLog.Slot slot, Swap.Piece piece) {
        return slot.rota().equals(piece.rota()) && slot.date().equals(piece.day());
    }

    private static WatchLog.Slot slot(Swap.Piece piece, Instant start, Instant end) {
        return new WatchLog.Slot(piece.rota(), piece.day(), start, end);
    }

    private void tell(Scene scene, Account account, Swap swap) {
        notices.tell(
                scene.team(),
                account,
                desk.reader(new Actor.User(account.id()), scene.team().id()).apply(swap));
    }
}
