package dev.dutybot.core.billing;

import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.watch.Scene;
import dev.dutybot.core.watch.Watcher;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Tells a team's admins, once, that its plan has lapsed. */
public record LapseWatcher(Ledger ledger, BiConsumer<Team, Account> tell) implements Watcher {
    @Override
    public void look(Scene scene) {
        List<Payment> payments = ledger.of(scene.team().id());
        Optional<Payment> current = new Coverage(payments, scene.now()).current();
        if (current.isPresent()) {
            scene.lookAgainAt(current.get().lapsesAt());
        } else if (!payments.isEmpty() && ledger.noteLapse(scene.team().id())) {
            scene.admins().forEach(admin -> tell.accept(scene.team(), admin));
        }
    }
}
