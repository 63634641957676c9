package dev.dutybot.app.wiring;

import dev.dutybot.core.exporting.Exports;
import dev.dutybot.core.importing.HandleLinks;
import dev.dutybot.core.importing.Imports;
import dev.dutybot.core.importing.Intake;
import dev.dutybot.core.importing.RotaSetup;
import dev.dutybot.core.importing.Undo;
import dev.dutybot.core.roster.RosterViews;
import dev.dutybot.core.team.Teams;
import dev.dutybot.importer.DutyExports;
import dev.dutybot.persistence.Storage;

/** The use cases about the roster. */
public record RosterParts(
        RosterViews views,
        RotaSetup rotas,
        Imports imports,
        Undo undo,
        Intake intake,
        HandleLinks handles,
        Exports exports) {

    static RosterParts wire(Storage storage, TeamParts team) {
        Teams teams = storage.ofTeams().teams();
        Storage.OfRosters stores = storage.ofRosters();
        Imports imports = new Imports(team.edits(), teams, stores.rosters(), stores.people(), stores.changes());
        HandleLinks handles =
                new HandleLinks(stores.files(), team.access(), stores.rosters(), stores.people(), team.edits());
        RosterViews views = new RosterViews(team.access(), stores.rosters());
        return new RosterParts(
                views,
                new RotaSetup(team.edits(), stores.rosters(), stores.changes()),
                imports,
                new Undo(team.edits(), teams, stores.rosters(), stores.people(), stores.changes()),
                new Intake(new ImporterFiles(), imports, stores.files(), views, handles, team.edits(), team.access()),
                handles,
                new Exports(team.access(), stores.rosters(), DutyExports::write));
    }
}
