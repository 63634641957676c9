package dev.dutybot.app.serving;

import dev.dutybot.app.wiring.Installation;
import dev.dutybot.app.wiring.PlanningParts;
import dev.dutybot.core.holidays.HolidayRefresh;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.watch.HandoffReplies;
import dev.dutybot.core.watch.Handoffs;
import dev.dutybot.core.watch.MorningRound;
import dev.dutybot.core.watch.Notices;
import dev.dutybot.core.watch.Reminders;
import dev.dutybot.core.watch.ShiftChanges;
import dev.dutybot.core.watch.SuspensionNews;
import dev.dutybot.core.watch.Watch;
import dev.dutybot.core.watch.WatchLog;
import dev.dutybot.core.watch.Watcher;
import dev.dutybot.persistence.Storage;
import dev.dutybot.persistence.TimerRunner;
import dev.dutybot.telegram.notices.NoticeWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Puts together what happens by itself. Watchers look in the order of the list. */
final class WatchWiring {
    private WatchWiring() {}

    static TimerRunner start(
            Installation duty,
            Voice voice,
            Supplier<Optional<String>> botName,
            Watcher outgoing,
            HolidayRefresh holidays) {
        Storage storage = duty.storage();
        Rosters rosters = storage.ofRosters().rosters();
        WatchLog log = storage.ofWatch().log();
        Notices notices = new NoticeWriter(
                voice.post(), voice.callers(), storage.ofWatch().groups());
        List<Watcher> watchers = List.of(
                scene -> duty.roster()
                        .handles()
                        .linkMembers(Actor.OPERATOR, scene.team().id()),
                new SuspensionNews(notices),
                new GroupWiring(duty, voice).watcher(),
                new CoverWiring(duty).watcher(voice),
                new ShiftChanges(rosters, log, notices),
                new Handoffs(log, notices),
                outgoing,
                new Reminders(notices),
                PlanningParts.of(duty).extension(),
                new MorningRound(notices),
                new BillingWiring(duty, voice).watcher(),
                HostingFeatures.groupPrompt(duty, voice, botName));
        Watch watch = new Watch(
                storage.transactions(),
                storage.ofTeams().teams(),
                duty.team().access(),
                rosters,
                log,
                storage.ofWatch().timers());
        holidays.begin();
        return new TimerRunner(
                duty.database(),
                duty.clock(),
                storage.upkeep(),
                team -> watch.look(team, duty.clock(), watchers),
                holidays::run);
    }

    static HandoffReplies replies(Installation duty) {
        return new HandoffReplies(
                duty.team().edits(),
                duty.storage().ofRosters().rosters(),
                duty.storage().ofWatch().log());
    }
}
