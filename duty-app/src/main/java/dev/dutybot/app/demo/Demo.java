package dev.dutybot.app.demo;

import dev.dutybot.app.serving.Server;
import dev.dutybot.app.settings.Settings;
import dev.dutybot.app.simulator.BotApiSimulator;
import dev.dutybot.app.simulator.MovableClock;
import dev.dutybot.core.Tokens;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Stream;

/** A running demo. It listens on loopback alone, reads none of the operator's secrets, and leaves nothing behind. */
public final class Demo implements AutoCloseable {
    private final Path folder;
    private final MovableClock clock;
    private final BotApiSimulator telegram;
    private final SampleTeam team;
    private final Server server;

    /** Port 0 takes any free port. */
    public Demo(int port, ZoneId zone, Instant now) throws IOException {
        String token = "4200:" + Tokens.random();
        folder = Files.createTempDirectory("duty-demo-");
        clock = new MovableClock(now);
        telegram = BotApiSimulator.start(token, clock);
        team = new SampleTeam(telegram);
        Map<String, String> settings = Map.of(
                "BOT_TOKEN", token,
                "TELEGRAM_API_URL", telegram.url().toString(),
                "ADMIN_IDS", String.valueOf(SampleTeam.OWNER),
                "DUTY_DISPLAY_TZ", zone.getId(),
                "HTTP_PORT", String.valueOf(port),
                "RATE_LIMIT_PER_MINUTE", "0");
        Stage stage = new Stage(token, telegram, team, clock);
        try {
            server = new Server(
                    Settings.load(settings, folder),
                    clock,
                    (duty, routes) -> new DemoRoutes(stage, duty).addTo(routes));
        } catch (RuntimeException e) {
            telegram.close();
            delete(folder);
            throw e;
        }
        team.moveIn(server.installation());
    }

    public URI link() {
        return URI.create("http://127.0.0.1:" + server.port() + "/demo");
    }

    @Override
    public void close() {
        server.close();
        telegram.close();
        delete(folder);
    }

    private static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
