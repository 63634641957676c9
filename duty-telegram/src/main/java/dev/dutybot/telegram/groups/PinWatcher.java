package dev.dutybot.telegram.groups;

import dev.dutybot.core.groups.Group;
import dev.dutybot.core.groups.Groups;
import dev.dutybot.core.messaging.Outbox;
import dev.dutybot.core.watch.Scene;
import dev.dutybot.core.watch.Watcher;
import java.util.List;

/** Queues a pin letter for each group that shows something else than it should. The letter itself holds no text. */
public final class PinWatcher implements Watcher {
    private final Groups groups;
    private final PinBoard board;
    private final Outbox outbox;

    public PinWatcher(Groups groups, PinBoard board, Outbox outbox) {
        this.groups = groups;
        this.board = board;
        this.outbox = outbox;
    }

    @Override
    public void look(Scene scene) {
        // The lock orders this comparison with the one that a courier makes as it records a step.
        List<Group> connected = groups.lockAll(scene.team().id());
        if (connected.isEmpty()) {
            return;
        }
        PinBoard.Wanted wanted = board.at(scene.team().id(), scene.now());
        wanted.onDuty().changesAt().ifPresent(scene::lookAgainAt);
        connected.stream()
                .filter(group -> wanted.stepFor(group).isPresent())
                .forEach(group -> outbox.add(PinCourier.letter(group.chat()), scene.now()));
    }

    @Override
    public boolean looksWhileSuspended() {
        return true;
    }
}
