package dev.dutybot.app.wiring;

import dev.dutybot.core.people.Directories;
import dev.dutybot.core.people.Holdings;
import dev.dutybot.core.people.Links;
import dev.dutybot.core.people.Merges;
import dev.dutybot.core.people.Naming;
import dev.dutybot.core.people.Removals;
import dev.dutybot.persistence.Storage;

/** The use cases about the people of a roster. */
public record PeopleParts(Directories directories, Links links, Naming naming, Merges merges, Removals removals) {
    static PeopleParts wire(Storage storage, TeamParts team) {
        Storage.OfRosters stores = storage.ofRosters();
        Holdings holdings = storage.ofPeople().holdings();
        return new PeopleParts(
                new Directories(team.access(), stores.rosters()),
                new Links(team.edits(), team.access(), stores.rosters(), stores.people()),
                new Naming(team.edits(), stores.rosters(), stores.people()),
                new Merges(team.edits(), stores.rosters(), stores.people(), holdings, stores.changes()),
                new Removals(
                        team.edits(),
                        team.access(),
                        team.roles(),
                        stores.rosters(),
                        stores.people(),
                        holdings,
                        stores.changes()));
    }
}
