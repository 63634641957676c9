package dev.dutybot.core.watch;

import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.roster.Shifts;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.TeamId;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells each person, in one message, how their coming shifts differ from those they last heard of. */
public final class ShiftChanges implements Watcher {
    private static final Duration REMINDED_WITHIN = Duration.ofDays(8);

    private final Rosters rosters;
    private final WatchLog log;
    private final Notices notices;

    public ShiftChanges(Rosters rosters, WatchLog log, Notices notices) {
        this.rosters = rosters;
        this.log = log;
        this.notices = notices;
    }

    @Override
    public void look(Scene scene) {
        TeamId team = scene.team().id();
        Map<AccountId, WatchLog.Known> known = new HashMap<>(log.known(team));
        if (!scene.teamChanged() && known.values().stream().noneMatch(WatchLog.Known::held)) {
            return;
        }
        List<Person> linked = scene.lineup().people().values().stream()
                .filter(it -> scene.accountOf(it).isPresent())
                .toList();
        Map<PersonId, List<WatchLog.Slot>> coming = linked.isEmpty() ? Map.of() : coming(scene);
        for (Person person : linked) {
            Account account = scene.accountOf(person).orElseThrow();
            WatchLog.Known before = known.remove(account.id());
            WatchLog.Known after = new WatchLog.Known(person.id(), coming.getOrDefault(person.id(), List.of()), false);
            // Being linked to a name is not a change to its shifts.
            if (before != null
                    && before.person().equals(person.id())
                    && account.preferences().changeNotices()) {
                after = tell(scene, account, before, after);
            }
            if (!after.equals(before)) {
                log.setKnown(team, account.id(), after);
            }
        }
        known.keySet().forEach(unlinked -> log.setKnown(team, unlinked, null));
    }

    /** Returns what the account knows afterwards. */
    private WatchLog.Known tell(Scene scene, Account account, WatchLog.Known before, WatchLog.Known after) {
        List<Notice.Change> changes = changes(scene, before.slots(), after.slots());
        if (changes.isEmpty()) {
            return after;
        }
        Optional<Instant> wakes = Quiet.at(scene.now(), account, scene.team()).map(Quiet::endExclusive);
        if (wakes.isPresent() && start(changes.get(0)).isAfter(wakes.get())) {
            scene.lookAgainAt(wakes.get());
            return new WatchLog.Known(before.person(), before.slots(), true);
        }
        notices.tell(scene.team(), account, new Notice.Changed(changes));
        for (Notice.Change change : changes) {
            WatchLog.Slot slot = change.after();
            if (slot != null && slot.start().isBefore(scene.now().plus(REMINDED_WITHIN))) {
                scene.once(Reminders.announced(account, slot.rota(), slot.start()));
            }
        }
        return after;
    }

    private static List<Notice.Change> changes(Scene scene, List<WatchLog.Slot> before, List<WatchLog.Slot> after) {
        Set<WatchLog.Slot> gone = new LinkedHashSet<>(before);
        gone.removeIf(slot -> !slot.endExclusive().isAfter(scene.now()));
        List<WatchLog.Slot> fresh =
                after.stream().filter(slot -> !gone.remove(slot)).toList();
        List<Notice.Change> changes = new ArrayList<>();
        for (WatchLog.Slot slot : fresh) {
            WatchLog.Slot earlier = gone.stream()
                    .filter(it -> it.rota().equals(slot.rota()) && it.date().equals(slot.date()))
                    .findFirst()
                    .orElse(null);
            gone.remove(earlier);
            changes.add(new Notice.Change(rota(scene, slot), earlier, slot));
        }
        gone.forEach(slot -> changes.add(new Notice.Change(rota(scene, slot), slot, null)));
        changes.sort(Comparator.comparing(ShiftChanges::start));
        return changes;
    }

    private static Instant start(Notice.Change change) {
        return Stream.of(change.before(), change.after())
                .filter(Objects::nonNull)
                .map(WatchLog.Slot::start)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private static @Nullable Rota rota(Scene scene, WatchLog.Slot slot) {
        return scene.lineup().lines().stream()
                .map(Lineup.Line::rota)
                .filter(it -> it.id().equals(slot.rota()))
                .findFirst()
                .orElse(null);
    }

    private Map<PersonId, List<WatchLog.Slot>> coming(Scene scene) {

        Map<PersonId, List<WatchLog.Slot>> slots = new HashMap<>();
        for (Shift shift : Shifts.of(rosters.load(scene.team().id(), Days.onwards(scene.now())))) {
            Rota rota = shift.rota();
            if (rota != null && shift.endExclusive().isAfter(scene.now())) {
                slots.computeIfAbsent(shift.person().id(), id -> new ArrayList<>())
                        .add(new WatchLog.Slot(rota.id(), shift.date(), shift.start(), shift.endExclusive()));
            }
        }
        return slots;
    }
}
