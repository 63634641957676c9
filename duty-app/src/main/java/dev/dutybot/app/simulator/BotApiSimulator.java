package dev.dutybot.app.simulator;

import java.net.URI;
import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Serves the Bot API to one bot, and lets a program play the people who talk to it. Every method, here and on the
 * users and groups, may be called from any thread.
 *
 * <p>Dates, rate limits and the ages of updates follow the given clock. Long polls, hangs and webhook retries follow
 * real time.
 */
public final class BotApiSimulator implements AutoCloseable {
    public static final String BOT_USERNAME = "duty_sample_bot";

    /** The name under which a file download is failed, counted and logged. */
    public static final String DOWNLOAD = "download";

    private final World world;
    private final Faults faults = new Faults();
    private final Journal<RefusedCall> refusals = new Journal<>();
    private final Menus menus;
    private final Stars stars;
    private final Webhook webhook;
    private final ApiServer server;

    private BotApiSimulator(String token, Clock clock, String pathPrefix) {
        if (!token.matches("[1-9]\\d{0,15}:[\\w-]+")) {
            throw new IllegalArgumentException("A token is the bot's id, a colon and a secret.");
        }
        if (!pathPrefix.matches("(/[\\w.-]+)*")) {
            throw new IllegalArgumentException("A path prefix is empty or looks like /tgapi, not " + pathPrefix);
        }
        long botId = Long.parseLong(token.substring(0, token.indexOf(':')));
        world = new World(new Profile(botId, true, "Duty", BOT_USERNAME, null), clock);
        menus = new Menus(world);
        stars = new Stars(world);
        webhook = new Webhook(world.updates, clock);
        server = new ApiServer(token, pathPrefix, new Methods(world, menus, webhook, stars), faults, refusals);
    }

    /** Listens on a free loopback port. */
    public static BotApiSimulator start(String token, Clock clock) {
        return start(token, clock, "");
    }

    /** Listens on a free loopback port, under a path such as {@code /tgapi}. */
    public static BotApiSimulator start(String token, Clock clock, String pathPrefix) {
        return new BotApiSimulator(token, clock, pathPrefix);
    }

    /** The value for {@code TELEGRAM_API_URL}. */
    public URI url() {
        return server.url();
    }

    public long botId() {
        return world.bot.id();
    }

    /** An English-speaking user with no username. */
    public SimulatedUser user(long id, String name) {
        return user(id, name, null, "en");
    }

    /** A user, whose name splits at its first space. The same id again is the same user with a changed profile. */
    public SimulatedUser user(long id, String name, @Nullable String username, @Nullable String language) {
        return new SimulatedUser(world, new Profile(id, false, name, username, language));
    }

    /** A basic group, which the bot has yet to be added to. */
    public SimulatedGroup group(String title, SimulatedUser owner) {
        return SimulatedGroup.create(world, ChatState.Type.GROUP, title, owner);
    }

    public SimulatedGroup supergroup(String title, SimulatedUser owner) {
        return SimulatedGroup.create(world, ChatState.Type.SUPERGROUP, title, owner);
    }

    /** A supergroup with topics. */
    public SimulatedGroup forum(String title, SimulatedUser owner) {
        return SimulatedGroup.create(world, ChatState.Type.FORUM, title, owner);
    }

    /** What is on its way to the bot. */
    public Updates updates() {
        return world.updates;
    }

    public Stars stars() {
        return stars;
    }

    /** What the bot did, in order. */
    public Journal<BotAction> actions() {
        return world.actions;
    }

    /** The calls that did not succeed, in order. */
    public Journal<RefusedCall> refusals() {
        return refusals;
    }

    /** Makes the next calls of a method, or of {@link #DOWNLOAD}, fail. Faults are used in the order given. */
    public void failNext(String method, Fault fault) {
        if (!server.knows(method)) {
            throw new IllegalArgumentException("The simulator has no method " + method);
        }
        faults.add(method, fault);
    }

    /** How many calls are still to fail. */
    public long pendingFaults() {
        return faults.pending();
    }

    public void clearFaults() {
        faults.clear();
    }

    /** Rate limits are on from the start. */
    public void enforceRateLimits(boolean enforced) {
        world.run(() -> world.rates.enforce(enforced));
    }

    /** The address that the bot registered, if any. */
    public Optional<URI> webhookUrl() {
        return webhook.url();
    }

    /** Plays a reverse proxy: the bot may register any HTTPS address, and its path is called on this loopback server. */
    public void routeWebhookTo(URI loopbackServer) {
        webhook.routeTo(loopbackServer);
    }

    /** The command menu that a user sees in a chat, from each command to its description. */
    public Map<String, String> commandMenu(SimulatedUser user, long chatId) {
        return world.get(() -> menus.commandsSeenBy(user.profile(), world.chat(chatId)));
    }

    /** The Mini App button beside a user's message box, if the bot set one. */
    public Optional<Button> menuButton(SimulatedUser user) {
        return world.get(() -> menus.buttonSeenBy(user.id()));
    }

    @Override
    public void close() {
        webhook.close();
        server.close();
    }
}
