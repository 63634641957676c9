package dev.dutybot.core.watch;

import dev.dutybot.core.Transactions;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.core.team.Teams;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/**
 * Looks at a team after each change and whenever something is due. A look, all that it says and the timer for the
 * next one commit together, so a look may be repeated or late and each thing is still said once.
 */
public final class Watch {
    private static final Duration MEMORY = Duration.ofDays(30);

    private final Transactions transactions;
    private final Teams teams;
    private final Access access;
    private final Rosters rosters;
    private final WatchLog log;
    private final Timers timers;

    public Watch(Transactions transactions, Teams teams, Access access, Rosters rosters, WatchLog log, Timers timers) {
        this.transactions = transactions;
        this.teams = teams;
        this.access = access;
        this.rosters = rosters;
        this.log = log;
        this.timers = timers;
    }

    public void look(TeamId team, Clock clock, List<Watcher> watchers) {
        transactions.run(() -> {
            teams.lock(team);
            if (teams.find(team).isEmpty()) {
                return;
            }
            WatchLog.Look last = log.lastLook(team).orElse(null);
            Instant read = clock.instant().truncatedTo(ChronoUnit.MICROS);
            // Another instance's clock may be a little ahead, and time must not run backwards between looks.
            Instant now = last != null && last.at().isAfter(read) && last.at().isBefore(read.plusSeconds(300))
                    ? last.at()
                    : read;
            Scene scene = new Scene(team, now, last, rosters, access, log);
            boolean suspended = scene.team().tenancy().suspended();
            watchers.stream()
                    .filter(watcher -> !suspended || watcher.looksWhileSuspended())
                    .forEach(watcher -> watcher.look(scene));
            if (scene.isMorning()) {
                log.forgetMarksBefore(team, now.minus(MEMORY));
            }
            log.looked(team, new WatchLog.Look(now, scene.team().revision(), suspended));
            timers.lookAt(team, scene.next());
        });
    }
}
