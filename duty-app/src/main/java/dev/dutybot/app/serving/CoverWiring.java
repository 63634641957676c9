package dev.dutybot.app.serving;

import dev.dutybot.app.wiring.Installation;
import dev.dutybot.core.cover.Answering;
import dev.dutybot.core.cover.Asking;
import dev.dutybot.core.cover.SwapDesk;
import dev.dutybot.core.cover.SwapWatcher;
import dev.dutybot.core.timeoff.TimeOff;
import dev.dutybot.core.watch.Watcher;
import dev.dutybot.persistence.Storage;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.cover.Away;
import dev.dutybot.telegram.cover.SwapButtons;
import dev.dutybot.telegram.cover.SwapDialogue;
import dev.dutybot.telegram.cover.SwapWriter;
import dev.dutybot.web.api.SwapRoutes;
import dev.dutybot.web.api.TimeOffRoutes;
import dev.dutybot.web.http.Area;
import java.util.List;

/** Puts together cover, swaps and time off. */
record CoverWiring(Installation duty) {
    Feature feature() {
        List<Feature> features = List.of(
                new SwapDialogue(new Asking(desk()), duty.roster().views()),
                new SwapButtons(new Answering(desk())),
                new Away(timeOff(), duty.roster().views()));
        return routes -> features.forEach(feature -> feature.addTo(routes));
    }

    Area area() {
        List<Area> areas =
                List.of(new SwapRoutes(new Asking(desk()), new Answering(desk())), new TimeOffRoutes(timeOff()));
        return routes -> areas.forEach(area -> area.addTo(routes));
    }

    Watcher watcher(Voice voice) {
        return new SwapWatcher(desk(), duty.storage().ofWatch().log(), new SwapWriter(voice.post(), voice.callers()));
    }

    private SwapDesk desk() {
        Storage.OfRosters stores = duty.storage().ofRosters();
        return new SwapDesk(
                duty.team().edits(), duty.team().access(), stores.rosters(), stores.covers(), stores.swaps());
    }

    private TimeOff timeOff() {
        Storage.OfRosters stores = duty.storage().ofRosters();
        return new TimeOff(duty.team().edits(), duty.team().access(), stores.rosters(), stores.ownAbsences());
    }
}
