package dev.dutybot.app.wiring;

import dev.dutybot.core.importing.Imports;
import dev.dutybot.core.importing.RotaSetup;
import dev.dutybot.core.importing.Undo;
import dev.dutybot.core.roster.RosterViews;
import dev.dutybot.core.team.Teams;
import dev.dutybot.persistence.Storage;

/** The use cases about the roster. */
public record RosterParts(RosterViews views, RotaSetup rotas, Imports imports, Undo undo) {

    static RosterParts wire(Storage storage, TeamParts team) {
        Teams teams = storage.ofTeams().teams();
        Storage.OfRosters stores = storage.ofRosters();
        return new RosterParts(
                new RosterViews(team.access(), stores.rosters()),
                new RotaSetup(team.edits(), stores.rosters(), stores.changes()),
                new Imports(team.edits(), teams, stores.rosters(), stores.people(), stores.changes()),
                new Undo(team.edits(), teams, stores.rosters(), stores.people(), stores.changes()));
    }
}
