package dev.dutybot.app.wiring;

import dev.dutybot.core.joining.Admissions;
import dev.dutybot.core.joining.FirstOwner;
import dev.dutybot.core.joining.Inviting;
import dev.dutybot.persistence.Storage;

/** The use cases that let people in. */
public record JoiningParts(Admissions admissions, Inviting inviting, FirstOwner firstOwner) {
    static JoiningParts wire(Storage storage, TeamParts team, PeopleParts people) {
        Storage.OfPeople stores = storage.ofPeople();
        return new JoiningParts(
                new Admissions(
                        team.edits(),
                        team.access(),
                        storage.ofTeams().accounts(),
                        team.roles(),
                        people.links(),
                        people.naming(),
                        stores.requests()),
                new Inviting(
                        team.edits(),
                        team.access(),
                        team.roles(),
                        storage.ofRosters().rosters(),
                        people.links(),
                        stores.invites()),
                new FirstOwner(
                        team.edits(),
                        storage.ofTeams().teams(),
                        team.roles(),
                        team.access().owners(),
                        stores.ownerClaims()));
    }
}
