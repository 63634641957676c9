package dev.dutybot.app.wiring;

import dev.dutybot.app.settings.TeamSettings;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Accounts;
import dev.dutybot.core.team.Owners;
import dev.dutybot.core.team.PersonalSettings;
import dev.dutybot.core.team.Profiles;
import dev.dutybot.core.team.Quotas;
import dev.dutybot.core.team.Roles;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamSetup;
import dev.dutybot.core.team.Teams;
import dev.dutybot.persistence.Storage;
import java.time.Clock;

/** The use cases about teams and access. */
public record TeamParts(
        Access access, TeamEdits edits, TeamSetup setup, PersonalSettings personal, Roles roles, Profiles profiles) {

    static TeamParts wire(Storage storage, Owners owners, TeamSettings settings, Clock clock) {
        Teams teams = storage.ofTeams().teams();
        Accounts accounts = storage.ofTeams().accounts();
        Access access = new Access(teams, accounts, owners);
        TeamEdits edits = new TeamEdits(
                storage.transactions(),
                teams,
                accounts,
                access,
                storage.ofTeams().audit(),
                new Quotas(
                        settings.hosting(),
                        Runtime.getRuntime().maxMemory(),
                        storage.ofTeams().audit(),
                        BillingParts.growth(storage, settings)),
                clock);
        return new TeamParts(
                access,
                edits,
                new TeamSetup(edits, teams),
                new PersonalSettings(storage.transactions(), accounts, access, edits),
                new Roles(edits, teams, accounts, access),
                new Profiles(storage.transactions(), accounts, access, edits, owners));
    }
}
