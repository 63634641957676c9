package dev.dutybot.app.wiring;

import dev.dutybot.core.planning.Extension;
import dev.dutybot.core.planning.Planner;
import dev.dutybot.persistence.Storage;

/** The use cases about generating a roster. */
public record PlanningParts(Planner planner, Extension extension) {
    public static PlanningParts of(Installation duty) {
        Storage.OfRosters stores = duty.storage().ofRosters();
        Planner planner = new Planner(
                duty.team().edits(),
                duty.storage().ofTeams().teams(),
                stores.rosters(),
                stores.people(),
                stores.changes(),
                CalendarParts.of(duty).holidays(),
                stores.recipes());
        return new PlanningParts(planner, new Extension(duty.team().edits(), planner, stores.recipes()));
    }
}
