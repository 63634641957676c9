package dev.dutybot.core.watch;

import dev.dutybot.core.roster.RotaId;
import dev.dutybot.core.roster.Stretch;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.Team;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Reminds people before a stretch. Several reminders that are due together make one message. */
public final class Reminders implements Watcher {
    private final Notices notices;

    public Reminders(Notices notices) {
        this.notices = notices;
    }

    @Override
    public void look(Scene scene) {
        for (Stretch stretch : scene.stretches()) {
            if (stretch.start().isAfter(scene.now())) {
                scene.accountOf(stretch.person()).ifPresent(account -> remind(scene, account, stretch));
            }
        }
    }

    private void remind(Scene scene, Account account, Stretch stretch) {
        Optional<Instant> quietUntil =
                Quiet.at(scene.now(), account, scene.team()).map(Quiet::endExclusive);
        boolean due = false;
        for (Duration lead : account.preferences().reminders()) {
            Instant at = moved(stretch.start().minus(lead), stretch, account, scene.team());
            if (at.isAfter(scene.now())) {
                scene.lookAgainAt(at);
            } else if (quietUntil.filter(stretch.start()::isAfter).isPresent()) {
                scene.lookAgainAt(quietUntil.get());
            } else if (scene.once("reminded " + key(account, stretch.rota().id(), stretch.start()) + " " + lead)) {
                // Whoever has just heard of a new shift needs no reminder that was due before they heard.
                due |= scene.markedAt(announced(account, stretch.rota().id(), stretch.start()))
                        .filter(at::isBefore)
                        .isEmpty();
            }
        }
        if (due && !scene.wasSuspended()) {
            notices.tell(scene.team(), account, new Notice.Reminder(stretch));
        }
    }

    /** Out of quiet hours: to their end if the stretch starts later, or else to just before they begin. */
    private static Instant moved(Instant at, Stretch stretch, Account account, Team team) {
        return Quiet.at(at, account, team)
                .map(quiet -> quiet.endExclusive().isBefore(stretch.start())
                        ? quiet.endExclusive()
                        : quiet.start().minusSeconds(60))
                .orElse(at);
    }

    /** The mark that a notice of changes leaves for a shift that it named. */
    static String announced(Account account, RotaId rota, Instant start) {
        return "announced " + key(account, rota, start);
    }

    private static String key(Account account, RotaId rota, Instant start) {
        return account.id().value() + " " + rota.value() + " " + start;
    }
}
