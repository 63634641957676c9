package dev.dutybot.app.serving;

import dev.dutybot.app.settings.Settings;
import dev.dutybot.app.wiring.CalendarParts;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.app.wiring.OutgoingParts;
import dev.dutybot.app.wiring.RosterParts;
import dev.dutybot.app.wiring.TeamParts;
import dev.dutybot.core.PublicAddress;
import dev.dutybot.core.leaving.Archives;
import dev.dutybot.core.messaging.BotMeters;
import dev.dutybot.persistence.Storage;
import dev.dutybot.telegram.Bot;
import dev.dutybot.telegram.addresses.HolidayAddress;
import dev.dutybot.telegram.addresses.NoticeAddresses;
import dev.dutybot.telegram.api.ApiFailure;
import dev.dutybot.telegram.api.BotApi;
import dev.dutybot.telegram.basics.Help;
import dev.dutybot.telegram.basics.MenuUpkeep;
import dev.dutybot.telegram.basics.SetPhone;
import dev.dutybot.telegram.chat.Callers;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Post;
import dev.dutybot.telegram.delivery.Courier;
import dev.dutybot.telegram.delivery.FileCourier;
import dev.dutybot.telegram.feeds.CalendarLink;
import dev.dutybot.telegram.groups.PinCourier;
import dev.dutybot.telegram.hosting.SignUp;
import dev.dutybot.telegram.importing.ImportDialogue;
import dev.dutybot.telegram.importing.UndoButton;
import dev.dutybot.telegram.notices.HandoffButtons;
import dev.dutybot.telegram.roster.DutyBoard;
import dev.dutybot.telegram.roster.My;
import dev.dutybot.telegram.roster.Now;
import dev.dutybot.telegram.roster.Week;
import dev.dutybot.telegram.settings.PersonalPages;
import dev.dutybot.telegram.settings.RotaPages;
import dev.dutybot.telegram.settings.TeamPages;
import dev.dutybot.telegram.signin.CalendarButton;
import dev.dutybot.telegram.signin.WebLogin;
import dev.dutybot.telegram.team.SetRole;
import dev.dutybot.telegram.team.Start;
import dev.dutybot.web.feeds.FeedRoutes;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Puts the bot together. A new command is one line in {@link #features}. */
final class BotWiring {
    private static final System.Logger LOG = System.getLogger(BotWiring.class.getName());
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    private BotWiring() {}

    static Bot start(
            Installation duty, Settings settings, Voice voice, String token, PublicAddress address, BotMeters meters) {
        BotApi api = new BotApi(
                settings.telegram().apiUrl(),
                token,
                PATIENCE,
                kind -> meters.telegramFailed(kind.name().toLowerCase(Locale.ROOT)));
        TeamFeatures.offerOwnerLink(duty, greet(api));
        Storage.OfMessaging stores = duty.storage().ofMessaging();
        GroupWiring groups = new GroupWiring(duty, voice);
        Map<String, Courier> couriers = new HashMap<>(new BillingWiring(duty, voice).couriers(api));
        couriers.put(Post.FILE, new FileCourier(api));
        couriers.put(Archives.LETTER, new FileCourier(api));
        couriers.put(PinCourier.KIND, groups.courier(api, settings));
        return new Bot(
                api,
                new Bot.Stores(
                        duty.storage().transactions(),
                        stores.inbox(),
                        stores.outbox(),
                        duty.storage().ofOperating().errors(),
                        stores.dialogues(),
                        stores.buttons(),
                        stores.leadership(),
                        meters),
                voice.callers(),
                voice.post(),
                new Bot.Abilities(
                        features(duty, OutgoingParts.of(duty, settings), voice, groups, api, address),
                        couriers,
                        groups.life()),
                WebhookWiring.address(settings.telegram()),
                duty.clock());
    }

    private static List<Feature> features(
            Installation duty,
            OutgoingParts outgoing,
            Voice voice,
            GroupWiring groups,
            BotApi api,
            PublicAddress address) {
        Post post = voice.post();
        Callers callers = voice.callers();
        TeamParts team = duty.team();
        RosterParts roster = duty.roster();
        return List.of(
                new Start(duty.founding().isOpen() ? SignUp::key : null),
                new Now(roster.views(), new DutyBoard(team.access())),
                new Week(roster.views()),
                new My(roster.views(), team.access()),
                new ReportWiring(duty, post).command(),
                new CoverWiring(duty).feature(),
                new WebLogin(duty.signIn().logins(), address),
                new CalendarButton(
                        api.botId(),
                        address,
                        duty.storage().ofMessaging().menus(),
                        duty.storage().transactions(),
                        callers,
                        post),
                new CalendarLink(CalendarParts.of(duty).feeds(), token -> FeedRoutes.url(address, token)),
                new PersonalPages(team.personal(), callers),
                new TeamPages(team.setup(), callers),
                new RotaPages(roster.rotas(), roster.views()),
                new SetPhone(team.profiles(), team.access(), post),
                voice.exports(duty),
                new ImportDialogue(roster.intake(), roster.views(), address),
                new UndoButton(roster.undo()),
                PlanFeatures.of(duty),
                groups.life(),
                groups.list(),
                new HandoffButtons(WatchWiring.replies(duty)),
                TeamFeatures.of(duty, api, post, callers),
                HostingFeatures.of(duty, voice),
                new SetRole(team.roles(), team.profiles()),
                new BillingWiring(duty, voice).feature(),
                new NoticeAddresses(outgoing.notices()),
                new HolidayAddress(outgoing.holidays()),
                new MenuUpkeep(
                        api.botId(),
                        duty.storage().ofMessaging().menus(),
                        duty.storage().transactions(),
                        callers,
                        post),
                new Help());
    }

    /** Returns the bot's name. A wrong token stops the start. Telegram being away does not: the bot keeps trying. */
    private static Optional<String> greet(BotApi api) {
        try {
            LOG.log(Level.INFO, "The bot is @" + api.username());
            return Optional.of(api.username());
        } catch (ApiFailure e) {
            if (e.kind() == ApiFailure.Kind.UNAUTHORIZED) {
                api.close();
                throw new StartFailure(
                        "Telegram does not accept BOT_TOKEN (" + e.getMessage() + "). Copy it again from @BotFather.");
            }
            LOG.log(Level.WARNING, "Telegram cannot be reached yet (" + e.getMessage() + "). The bot keeps trying.");
            return Optional.empty();
        }
    }
}
