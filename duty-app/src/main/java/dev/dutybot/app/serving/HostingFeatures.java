package dev.dutybot.app.serving;

import dev.dutybot.app.wiring.Installation;
import dev.dutybot.core.watch.Watcher;
import dev.dutybot.telegram.chat.Callers;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.hosting.GroupPrompt;
import dev.dutybot.telegram.hosting.SignUp;
import dev.dutybot.telegram.hosting.TeamMenu;
import dev.dutybot.telegram.leaving.TeamExits;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Puts together the parts of the bot that only an installation with several teams shows. */
final class HostingFeatures {
    private HostingFeatures() {}

    static Feature of(Installation duty, Voice voice) {
        Callers callers = voice.callers();
        LeavingWiring leaving = new LeavingWiring(duty, voice);
        TeamExits exits = leaving.exits();
        List<Feature> features = List.of(
                new SignUp(duty.founding(), duty.roster().rotas(), callers),
                new TeamMenu(
                        duty.team().access(),
                        duty.team().roles(),
                        duty.founding(),
                        callers,
                        List.of(BillingWiring.teamRow(duty), exits::keys)),
                exits,
                leaving.eraseMe());
        return routes -> features.forEach(feature -> feature.addTo(routes));
    }

    static Watcher groupPrompt(Installation duty, Voice voice, Supplier<Optional<String>> botName) {
        return new GroupPrompt(
                duty.storage().ofTeams().foundings(),
                duty.storage().ofWatch().groups(),
                botName,
                voice.callers(),
                voice.post());
    }
}
