package dev.dutybot.app.wiring;

import dev.dutybot.core.signin.ApiKeys;
import dev.dutybot.core.signin.BrowserLogins;
import dev.dutybot.persistence.Storage;
import java.time.Clock;

/** The use cases that hand out credentials. */
public record SignInParts(ApiKeys keys, BrowserLogins logins) {
    static SignInParts wire(Storage storage, TeamParts team, Clock clock) {
        return new SignInParts(
                new ApiKeys(team.edits(), team.access(), storage.ofSignIn().keys()),
                new BrowserLogins(
                        storage.transactions(),
                        storage.ofSignIn().passes(),
                        storage.ofTeams().accounts(),
                        team.profiles(),
                        clock));
    }
}
