package dev.dutybot.app.wiring;

import dev.dutybot.core.people.Links;
import dev.dutybot.core.people.Naming;
import dev.dutybot.persistence.Storage;

/** The use cases about the people of a roster. */
public record PeopleParts(Links links, Naming naming) {
    static PeopleParts wire(Storage storage, TeamParts team) {
        Storage.OfRosters stores = storage.ofRosters();
        return new PeopleParts(
                new Links(team.edits(), team.access(), stores.rosters(), stores.people()),
                new Naming(team.edits(), stores.rosters(), stores.people()));
    }
}
