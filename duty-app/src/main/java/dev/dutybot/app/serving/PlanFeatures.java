package dev.dutybot.app.serving;

import dev.dutybot.app.wiring.Installation;
import dev.dutybot.app.wiring.PlanningParts;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.planning.PlanButtons;
import dev.dutybot.telegram.planning.PlanForm;
import dev.dutybot.telegram.settings.ExtensionPage;
import java.util.List;

/** Puts together the parts of the bot that plan a roster. */
final class PlanFeatures {
    private PlanFeatures() {}

    static Feature of(Installation duty) {
        PlanningParts planning = PlanningParts.of(duty);
        List<Feature> features = List.of(
                new PlanForm(duty.roster().views()),
                new PlanButtons(planning.planner(), duty.roster().undo()),
                new ExtensionPage(planning.extension()));
        return routes -> features.forEach(feature -> feature.addTo(routes));
    }
}
