package dev.dutybot.app.stories;

import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.app.wiring.TeamParts;
import dev.dutybot.core.holidays.OwnHolidays;
import dev.dutybot.core.outgoing.Addresses;
import dev.dutybot.core.outgoing.Destination;
import dev.dutybot.core.outgoing.OutgoingNotices;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.persistence.Storage;

/** Sets teams up through the bot, as their admins would. Rosters start on 11 January 2027, and hand over at 09:00 UTC. */
public record Tenants(Story story) {
    /** Returns the message that asks for a file. */
    public ShownMessage signUp(SimulatedUser admin, String name) {
        story.press(admin, story.ask(admin, "/teams"), "Create a team");
        story.ask(admin, name);
        story.ask(admin, "UTC");
        return story.ask(admin, "9", "is ready");
    }

    /** Rows are as for {@link Story#schedule}. */
    public Team found(SimulatedUser admin, String name, String... rows) {
        signUp(admin, name);
        admin.sendsFile("roster.json", Story.schedule("2027-01-11", rows));
        story.reads(admin, "Imported");
        story.reads(admin, "The last step");
        return named(name);
    }

    public Team named(String name) {
        return story.duty().storage().ofTeams().teams().all().stream()
                .filter(it -> it.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Asks by the link of the admin's team, and returns the admin's question. */
    public ShownMessage asks(SimulatedUser user, SimulatedUser admin) {
        String link = story.ask(admin, "/team", "?start=join_").text();
        user.opensStartLink(link.substring(link.indexOf("join_")).split("\\s", -1)[0]);
        story.press(user, story.reads(user, "lets you ask"), "Ask for access", "with the admins");
        return story.reads(admin, "asks for access");
    }

    public void join(SimulatedUser user, SimulatedUser admin, String name) {
        story.press(admin, asks(user, admin), name, "is in");
        story.reads(user, "You are in");
    }

    public void link(SimulatedUser member, String team, String name) {
        TeamId id = named(team).id();
        PersonId person =
                story.duty().storage().ofRosters().people().spellings(id).get(Names.key(name));
        story.duty().people().links().link(Actor.OPERATOR, id, person, new AccountId(member.id()));
        story.settle();
    }

    /** Stores a notice address and a holiday calendar. Both are on loopback, which Duty does not call unless it is opened to the team. */
    public Destination addAddresses(Team team, String portAndPath) {
        TeamParts parts = story.duty().team();
        Storage storage = story.duty().storage();
        Addresses unchecked = (id, typed) -> new Addresses.Address(typed, "127.0.0.1/…");
        String url = "http://127.0.0.1" + portAndPath;
        new OwnHolidays(
                        parts.edits(),
                        parts.access(),
                        unchecked,
                        storage.ofOutgoing().calendars())
                .set(Actor.OPERATOR, team.id(), url);
        return new OutgoingNotices(
                        parts.edits(),
                        parts.access(),
                        storage.ofRosters().rosters(),
                        unchecked,
                        storage.ofOutgoing().destinations(),
                        null)
                .add(Actor.OPERATOR, team.id(), url, Destination.Format.JSON);
    }
}
