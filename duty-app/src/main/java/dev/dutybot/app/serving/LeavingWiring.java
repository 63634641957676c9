package dev.dutybot.app.serving;

import dev.dutybot.app.wiring.BillingParts;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.app.wiring.TeamParts;
import dev.dutybot.core.billing.Subscriptions;
import dev.dutybot.core.leaving.ArchiveReader;
import dev.dutybot.core.leaving.Archives;
import dev.dutybot.core.leaving.Erasure;
import dev.dutybot.core.leaving.Resignation;
import dev.dutybot.core.leaving.TeamDeletion;
import dev.dutybot.persistence.Storage;
import dev.dutybot.telegram.leaving.EraseMe;
import dev.dutybot.telegram.leaving.FarewellWriter;
import dev.dutybot.telegram.leaving.TeamExits;
import dev.dutybot.web.archive.ArchiveZip;
import java.util.List;

/** Puts together exporting, deleting, leaving and erasing. The command line uses it too, since a deletion tells people. */
public final class LeavingWiring {
    private final Installation duty;
    private final Voice voice;
    private final Storage storage;
    private final TeamParts team;
    private final Subscriptions subscriptions;

    LeavingWiring(Installation duty, Voice voice) {
        this.duty = duty;
        this.voice = voice;
        this.storage = duty.storage();
        this.team = duty.team();
        this.subscriptions = BillingParts.of(duty).subscriptions();
    }

    public static LeavingWiring of(Installation duty) {
        return new LeavingWiring(duty, Voice.of(duty));
    }

    public Archives archives() {
        ArchiveReader reader = new ArchiveReader(
                team.access(),
                storage.ofRosters().rosters(),
                duty.roster().exports(),
                storage.ofWatch().groups(),
                storage.ofTeams().audit(),
                storage.ofLeaving().records());
        return new Archives(
                team.edits(), reader, ArchiveZip::write, storage.ofMessaging().outbox());
    }

    public TeamDeletion deletion() {
        List<TeamDeletion.Hook> hooks = List.of(gone -> subscriptions.stopFor(gone.id()));
        return new TeamDeletion(
                team.edits(),
                team.access(),
                storage.ofTeams().teams(),
                storage.ofWatch().groups(),
                storage.ofTeams().audit(),
                storage.ofMessaging().outbox(),
                storage.ofLeaving().traces(),
                new FarewellWriter(voice.callers(), voice.post()),
                hooks);
    }

    TeamExits exits() {
        return new TeamExits(archives(), deletion(), resignation(), subscriptions, voice.callers(), voice.post());
    }

    EraseMe eraseMe() {
        List<Erasure.Hook> hooks = List.of(gone -> subscriptions.stopFor(gone.id()));
        Erasure erasure = new Erasure(
                storage.transactions(),
                team.access(),
                storage.ofTeams().teams(),
                storage.ofTeams().accounts(),
                storage.ofTeams().audit(),
                storage.ofLeaving().traces(),
                resignation(),
                duty.clock(),
                hooks);
        return new EraseMe(erasure, subscriptions, voice.post());
    }

    private Resignation resignation() {
        return new Resignation(
                team.edits(),
                team.access(),
                storage.ofTeams().teams(),
                storage.ofRosters().rosters());
    }
}
