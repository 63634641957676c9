package dev.dutybot.core.watch;

import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.Stretch;
import dev.dutybot.core.team.Account;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** At a handover: asks the incoming to confirm, offers the outgoing a note, passes notes on, and tells admins of silence. */
public final class Handoffs implements Watcher {
    /** After a longer downtime the news is stale. It also keeps out starts that only mark the edge of what is loaded. */
    private static final Duration STILL_NEWS = Duration.ofHours(24);

    private final WatchLog log;
    private final Notices notices;

    public Handoffs(WatchLog log, Notices notices) {
        this.log = log;
        this.notices = notices;
    }

    @Override
    public void look(Scene scene) {
        for (Stretch stretch : scene.stretches()) {
            scene.lookAgainAt(stretch.start());
            scene.lookAgainAt(stretch.endExclusive());
            if (scene.justPassed(stretch.endExclusive())
                    && isNews(scene, stretch.endExclusive(), Duration.ofHours(1))) {
                scene.accountOf(stretch.person()).ifPresent(account -> ended(scene, account, stretch));
            }
        }
        Map<String, List<Stretch>> byHandover = new LinkedHashMap<>();
        for (Stretch stretch : scene.current()) {
            if (isNews(scene, stretch.start(), STILL_NEWS) && scene.once(begun(stretch))) {
                scene.accountOf(stretch.person())
                        .ifPresent(account -> notices.tell(scene.team(), account, new Notice.Begun(stretch)));
            }
            byHandover
                    .computeIfAbsent(confirmed(stretch), key -> new ArrayList<>())
                    .add(stretch);
        }
        byHandover.forEach((key, stretches) -> escalate(scene, key, stretches));
        log.notes(scene.team().id()).forEach((id, note) -> passOn(scene, id, note));
    }

    /** The mark that anyone's confirmation leaves for all who came on duty together. */
    static String confirmed(Stretch stretch) {
        return "confirmed " + stretch.rota().id().value() + " " + stretch.start();
    }

    private static String begun(Stretch stretch) {
        return "begun " + stretch.person().id().value() + " "
                + stretch.rota().id().value() + " " + stretch.start();
    }

    private void ended(Scene scene, Account account, Stretch stretch) {
        List<Stretch> later = scene.stretches().stream()
                .filter(it -> it.rota().equals(stretch.rota()) && !it.start().isBefore(stretch.endExclusive()))
                .toList();
        List<Stretch> next = later.stream()
                .filter(it ->
                        it.start().equals(later.get(0).start()) && !it.person().equals(stretch.person()))
                .toList();
        // The message is there for its offer of a note, so it needs somebody who could get one.
        if (next.stream().anyMatch(it -> scene.accountOf(it.person()).isPresent())) {
            notices.tell(scene.team(), account, new Notice.Ended(stretch, next));
        }
    }

    private void escalate(Scene scene, String confirmed, List<Stretch> stretches) {
        Duration within = scene.team().options().confirmWithin();
        Optional<Instant> asked = stretches.stream()
                .flatMap(it -> scene.markedAt(begun(it)).stream())
                .min(Comparator.naturalOrder());
        if (within == null || asked.isEmpty() || scene.markedAt(confirmed).isPresent()) {
            return;
        }
        Instant due = asked.get().plus(within);
        scene.lookAgainAt(due);
        if (scene.justPassed(due) && scene.once("not " + confirmed)) {
            scene.admins().forEach(admin -> notices.tell(scene.team(), admin, new Notice.Unconfirmed(stretches)));
        }
    }

    private void passOn(Scene scene, long id, WatchLog.Note note) {
        Person author = scene.lineup().person(note.author());
        List<Person> onDuty = scene.current().stream()
                .filter(it -> it.rota().id().equals(note.rota()))
                .map(Stretch::person)
                .toList();
        if (onDuty.isEmpty() || onDuty.contains(author)) {
            return;
        }
        List<Account> readers = onDuty.stream()
                .flatMap(person -> scene.accountOf(person).stream())
                .toList();
        readers.forEach(reader -> notices.tell(scene.team(), reader, new Notice.Note(author, note.text())));
        if (readers.isEmpty()) {
            scene.accountOf(author)
                    .ifPresent(account -> notices.tell(scene.team(), account, new Notice.NoteUndelivered(onDuty)));
        }
        log.removeNote(scene.team().id(), id);
    }

    private static boolean isNews(Scene scene, Instant happened, Duration within) {
        return happened.plus(within).isAfter(scene.now());
    }
}
