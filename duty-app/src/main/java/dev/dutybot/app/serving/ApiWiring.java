package dev.dutybot.app.serving;

import dev.dutybot.app.settings.Settings;
import dev.dutybot.app.settings.WebSettings;
import dev.dutybot.app.wiring.CalendarParts;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.app.wiring.OutgoingParts;
import dev.dutybot.app.wiring.PeopleParts;
import dev.dutybot.app.wiring.PlanningParts;
import dev.dutybot.app.wiring.RosterParts;
import dev.dutybot.core.PublicAddress;
import dev.dutybot.core.people.Contacts;
import dev.dutybot.core.signin.Signatures;
import dev.dutybot.core.signin.Visitors;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.AuditTrail;
import dev.dutybot.persistence.Storage;
import dev.dutybot.telegram.signin.BotSignatures;
import dev.dutybot.telegram.team.InviteLinks;
import dev.dutybot.web.api.AddressRoutes;
import dev.dutybot.web.api.ArchiveRoutes;
import dev.dutybot.web.api.AuditRoutes;
import dev.dutybot.web.api.CoverRoutes;
import dev.dutybot.web.api.DutyRoutes;
import dev.dutybot.web.api.ExportRoutes;
import dev.dutybot.web.api.ImportRoutes;
import dev.dutybot.web.api.KeyRoutes;
import dev.dutybot.web.api.LoginRoutes;
import dev.dutybot.web.api.MeRoutes;
import dev.dutybot.web.api.MemberRoutes;
import dev.dutybot.web.api.OpenApi;
import dev.dutybot.web.api.OperatorRoutes;
import dev.dutybot.web.api.PeopleRoutes;
import dev.dutybot.web.api.PlanRoutes;
import dev.dutybot.web.feeds.FeedRoutes;
import dev.dutybot.web.feeds.HolidayRoutes;
import dev.dutybot.web.http.Api;
import dev.dutybot.web.http.Area;
import dev.dutybot.web.http.Gate;
import dev.dutybot.web.http.Site;
import dev.dutybot.web.metrics.Metrics;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Puts the API together. A new area is one line in {@link #areas}. */
record ApiWiring(
        Installation duty,
        Settings settings,
        Voice voice,
        Supplier<PublicAddress> address,
        Supplier<Optional<String>> botUsername) {
    Api api(Metrics metrics) {
        WebSettings web = settings.web();
        Signatures signatures =
                settings.telegram().token().<Signatures>map(BotSignatures::new).orElse(Signatures.NONE);
        Visitors visitors = new Visitors(
                duty.storage().ofSignIn().seats(),
                signatures,
                duty.team().profiles(),
                duty.team().access(),
                web.initDataMaxAge());
        return new Api(
                new Gate(visitors, new Site(address, web.trustedProxies()), web.rateLimit(), duty.clock()),
                Stream.concat(areas(signatures).stream(), Stream.of(metrics)).toList(),
                metrics);
    }

    private List<Area> areas(Signatures signatures) {
        Access access = duty.team().access();
        Storage.OfTeams teams = duty.storage().ofTeams();
        RosterParts roster = duty.roster();
        PeopleParts people = duty.people();
        Contacts contacts = new Contacts(access, duty.storage().ofRosters().rosters());
        return List.of(
                new DutyRoutes(roster.views()),
                new PlanRoutes(PlanningParts.of(duty).planner()),
                new CoverRoutes(duty.assignments()),
                new CoverWiring(duty).area(),
                new MeRoutes(access, teams.accounts(), roster.views(), duty.overview(), botUsername),
                new ImportRoutes(roster.intake(), roster.undo()),
                new ExportRoutes(roster.exports(), voice.exports(duty)),
                new ArchiveRoutes(new LeavingWiring(duty, voice).archives()),
                new PeopleRoutes(contacts, people.naming(), people.links(), people.merges(), people.removals()),
                new MemberRoutes(
                        people.directories(),
                        duty.team().roles(),
                        duty.joining().inviting(),
                        () -> botUsername.get().map(bot -> token -> InviteLinks.url(bot, token))),
                new FeedRoutes(CalendarParts.of(duty).feeds()),
                new HolidayRoutes(CalendarParts.of(duty).holidays()),
                new ReportWiring(duty, voice.post()).routes(),
                new KeyRoutes(duty.signIn().keys()),
                new AddressRoutes(
                        OutgoingParts.of(duty, settings).notices(),
                        OutgoingParts.of(duty, settings).holidays()),
                new AuditRoutes(new AuditTrail(access, teams.audit())),
                new OperatorRoutes(duty.overview(), duty.suspensions()),
                new LoginRoutes(
                        duty.signIn().logins(), signatures, settings.web().loginWidget(), botUsername),
                new OpenApi());
    }
}
