package dev.dutybot.app.serving;

import dev.dutybot.app.settings.Settings;
import dev.dutybot.app.wiring.CalendarParts;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.app.wiring.OutgoingParts;
import dev.dutybot.core.PublicAddress;
import dev.dutybot.persistence.OutgoingRunner;
import dev.dutybot.persistence.TimerRunner;
import dev.dutybot.telegram.Bot;
import dev.dutybot.web.Web;
import dev.dutybot.web.http.Api;
import dev.dutybot.web.metrics.Metrics;
import dev.dutybot.web.miniapp.MiniApp;
import io.helidon.webserver.http.HttpRules;
import java.lang.System.Logger.Level;
import java.time.Clock;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Duty, running. Closing it finishes the work in hand, in the reverse order of starting. */
public final class Server implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(Server.class.getName());

    private final Deque<Runnable> stops = new ArrayDeque<>();
    private final Installation installation;
    private final CompletableFuture<PublicAddress> address = new CompletableFuture<>();
    private final AtomicReference<@Nullable Bot> bot = new AtomicReference<>();
    private final Api api;
    private final Web web;
    private final TimerRunner timers;
    private final OutgoingRunner outgoing;

    public Server(Settings settings, Clock clock) {
        this(settings, clock, (duty, routes) -> {});
    }

    /** Also serves the routes that the last argument adds. */
    public Server(Settings settings, Clock clock, BiConsumer<Installation, HttpRules> more) {
        try {
            installation = Installation.open(settings, clock);
            stops.push(installation::close);
            Metrics metrics = new Metrics(
                    installation.storage().upkeep(), installation.team().access(), clock);
            Voice voice = Voice.of(installation);
            api = new ApiWiring(installation, settings, voice, this::address, this::botUsername).api(metrics);
            web = Web.start(
                    settings.http().host(), settings.http().port(), installation.database()::isReachable, routes -> {
                        WebhookWiring.route(installation, settings.telegram()).ifPresent(route -> route.addTo(routes));
                        MiniApp.page(settings.web().loginWidget()).addAsHomeTo(routes);
                        more.accept(installation, routes);
                        api.addTo(routes);
                    });
            address.complete(settings.web()
                    .address()
                    .orElse(PublicAddress.listening(settings.http().host(), web.port())));
            stops.push(web::close);
            Optional<String> token = settings.telegram().token();
            if (token.isPresent()) {
                Bot started = BotWiring.start(installation, settings, voice, token.get(), address(), metrics);
                stops.push(started::close);
                bot.set(started);
            } else {
                LOG.log(Level.INFO, "BOT_TOKEN is not set, so the web server runs without the bot");
            }
            timers = WatchWiring.start(
                    installation,
                    voice,
                    this::botUsername,
                    OutgoingParts.of(installation, settings).watcher(),
                    CalendarParts.refresh(installation, settings.holidays()));
            stops.push(timers::close);
            outgoing = OutgoingParts.of(installation, settings).start();
            stops.push(outgoing::close);
            LOG.log(Level.INFO, "Serving at http://" + settings.http().host() + ":" + web.port());
        } catch (RuntimeException e) {
            stop(stops);
            throw e;
        }
    }

    public Installation installation() {
        return installation;
    }

    /** Does at once what has become due because the clock was put forward. */
    public void catchUp() {
        timers.fireDueNow();
        outgoing.fireDueNow();
    }

    public PublicAddress address() {
        return address.join();
    }

    public Api api() {
        return api;
    }

    private Optional<String> botUsername() {
        return Optional.ofNullable(bot.get()).flatMap(Bot::username);
    }

    public int port() {
        return web.port();
    }

    @Override
    public void close() {
        stop(stops);
    }

    private static void stop(Deque<Runnable> stops) {
        synchronized (stops) {
            while (!stops.isEmpty()) {
                stops.pop().run();
            }
        }
    }
}
