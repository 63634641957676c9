package dev.dutybot.persistence;

import dev.dutybot.core.Transactions;
import dev.dutybot.core.billing.Ledger;
import dev.dutybot.core.cover.Covers;
import dev.dutybot.core.cover.Swaps;
import dev.dutybot.core.feeds.FeedLinks;
import dev.dutybot.core.groups.Groups;
import dev.dutybot.core.holidays.HolidayCopies;
import dev.dutybot.core.holidays.OwnCalendars;
import dev.dutybot.core.importing.FileMemory;
import dev.dutybot.core.importing.PlanChanges;
import dev.dutybot.core.joining.AccessRequests;
import dev.dutybot.core.joining.Foundings;
import dev.dutybot.core.joining.Invites;
import dev.dutybot.core.joining.OwnerClaims;
import dev.dutybot.core.leaving.TeamRecords;
import dev.dutybot.core.leaving.Traces;
import dev.dutybot.core.messaging.Buttons;
import dev.dutybot.core.messaging.CommandMenus;
import dev.dutybot.core.messaging.DeliveryErrors;
import dev.dutybot.core.messaging.Dialogues;
import dev.dutybot.core.messaging.Inbox;
import dev.dutybot.core.messaging.Leadership;
import dev.dutybot.core.messaging.Outbox;
import dev.dutybot.core.messaging.Upkeep;
import dev.dutybot.core.operating.Census;
import dev.dutybot.core.outgoing.Destinations;
import dev.dutybot.core.outgoing.NoticeQueue;
import dev.dutybot.core.people.Holdings;
import dev.dutybot.core.planning.Recipes;
import dev.dutybot.core.roster.People;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.signin.Keys;
import dev.dutybot.core.signin.Passes;
import dev.dutybot.core.signin.Seats;
import dev.dutybot.core.team.Accounts;
import dev.dutybot.core.team.AuditLog;
import dev.dutybot.core.team.Teams;
import dev.dutybot.core.timeoff.OwnAbsences;
import dev.dutybot.core.watch.Timers;
import dev.dutybot.core.watch.WatchLog;
import dev.dutybot.persistence.database.Database;
import org.jooq.DSLContext;

/** Every store of one database. They share the calling thread's transaction. */
public record Storage(
        Transactions transactions,
        Upkeep upkeep,
        Ledger ledger,
        OfTeams ofTeams,
        OfRosters ofRosters,
        OfPeople ofPeople,
        OfLeaving ofLeaving,
        OfSignIn ofSignIn,
        OfMessaging ofMessaging,
        OfCalendars ofCalendars,
        OfOutgoing ofOutgoing,
        OfOperating ofOperating,
        OfWatch ofWatch) {

    public record OfWatch(WatchLog log, Timers timers, Groups groups) {}

    public record OfOperating(Census census, DeliveryErrors errors) {}

    public record OfCalendars(HolidayCopies holidays, FeedLinks feeds) {}

    public record OfOutgoing(Destinations destinations, NoticeQueue queue, OwnCalendars calendars) {}

    public record OfTeams(Teams teams, Accounts accounts, AuditLog audit, Foundings foundings) {}

    public record OfRosters(
            Rosters rosters,
            People people,
            PlanChanges changes,
            Recipes recipes,
            Covers covers,
            Swaps swaps,
            OwnAbsences ownAbsences,
            FileMemory files) {}

    public record OfPeople(Holdings holdings, AccessRequests requests, Invites invites, OwnerClaims ownerClaims) {}

    public record OfLeaving(TeamRecords records, Traces traces) {}

    public record OfSignIn(Seats seats, Keys keys, Passes passes) {}

    public record OfMessaging(
            Inbox inbox,
            Outbox outbox,
            Dialogues dialogues,
            Buttons buttons,
            Leadership leadership,
            CommandMenus menus) {}

    public static Storage on(Database database) {
        ThreadTransactions transactions = new ThreadTransactions(database.dataSource());
        DSLContext sql = transactions.sql();
        StoredTeams teams = new StoredTeams(sql);
        return new Storage(
                transactions,
                new StoredUpkeep(sql),
                new StoredLedger(sql),
                new OfTeams(teams, new StoredAccounts(sql), new StoredAudit(sql), new StoredFoundings(sql)),
                new OfRosters(
                        new StoredRosters(sql, teams),
                        new StoredPeople(sql),
                        new StoredPlanChanges(sql),
                        new StoredRecipes(sql),
                        new StoredCovers(sql),
                        new StoredSwaps(sql),
                        new StoredOwnAbsences(sql),
                        new StoredFileMemory(sql)),
                new OfPeople(
                        new StoredHoldings(sql),
                        new StoredAccessRequests(sql),
                        new StoredInvites(sql),
                        new StoredOwnerClaims(sql)),
                new OfLeaving(new StoredTeamRecords(sql), new StoredTraces(sql)),
                new OfSignIn(new StoredSeats(sql), new StoredKeys(sql), new StoredPasses(sql)),
                new OfMessaging(
                        new StoredInbox(sql),
                        new StoredOutbox(sql),
                        new StoredDialogues(sql),
                        new StoredButtons(sql),
                        new LockLeadership(database),
                        new StoredCommandMenus(sql)),
                new OfCalendars(new StoredHolidays(sql), new StoredFeedLinks(sql)),
                new OfOutgoing(new StoredDestinations(sql), new StoredNoticeQueue(sql), new StoredOwnCalendars(sql)),
                new OfOperating(new StoredCensus(sql), new StoredDeliveryErrors(sql)),
                new OfWatch(new StoredWatchLog(sql), new StoredTimers(sql), new StoredGroups(sql)));
    }
}
