package dev.dutybot.app.wiring;

import dev.dutybot.app.settings.Settings;
import dev.dutybot.app.settings.StorageSettings;
import dev.dutybot.app.settings.TeamSettings;
import dev.dutybot.core.cover.Assignments;
import dev.dutybot.core.joining.Founding;
import dev.dutybot.core.operating.Overview;
import dev.dutybot.core.operating.Suspensions;
import dev.dutybot.core.team.Owners;
import dev.dutybot.core.team.Team;
import dev.dutybot.persistence.Storage;
import dev.dutybot.persistence.database.Database;
import java.time.Clock;

/** Every use case, on one open database. The command line, the bot and the web server all start from here. */
public record Installation(
        Database database, Storage storage, Clock clock, TeamSettings settings, TeamParts team, RosterParts roster)
        implements AutoCloseable {

    /** Opens the database that the settings name. */
    public static Installation open(Settings settings, Clock clock) {
        Database database = database(settings.storage());
        try {
            return on(database, settings.owners(), settings.teams(), clock);
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    public static Database database(StorageSettings settings) {
        return settings.databaseUrl().map(Database::external).orElseGet(() -> Database.embedded(settings.dataDir()));
    }

    /** Takes the database over, and makes sure that the team {@code main} exists. */
    public static Installation on(Database database, Owners owners, TeamSettings teams, Clock clock) {
        Storage storage = Storage.on(database);
        storage.ofTeams().teams().ensure(Team.MAIN, teams.zone().orElse(null), teams.language());
        TeamParts team = TeamParts.wire(storage, owners, teams, clock);
        return new Installation(database, storage, clock, teams, team, RosterParts.wire(storage, team));
    }

    public JoiningParts joining() {
        return JoiningParts.wire(storage, team, people());
    }

    public Founding founding() {
        return new Founding(
                team.edits(),
                team.access(),
                team.roles(),
                storage.ofTeams().teams(),
                storage.ofTeams().foundings(),
                settings.hosting());
    }

    public Overview overview() {
        return new Overview(
                team.access(), storage.ofOperating().census(), storage.ofTeams().audit(), settings.hosting());
    }

    public Suspensions suspensions() {
        return new Suspensions(
                team.edits(),
                team.access(),
                storage.ofTeams().teams(),
                storage.ofOutgoing().queue());
    }

    public Assignments assignments() {
        return new Assignments(
                team.edits(), storage.ofRosters().rosters(), storage.ofRosters().covers());
    }

    public SignInParts signIn() {
        return SignInParts.wire(storage, team, clock);
    }

    public PeopleParts people() {
        return PeopleParts.wire(storage, team);
    }

    @Override
    public void close() {
        database.close();
    }
}
