package dev.dutybot.app.cli;

import dev.dutybot.app.demo.Demo;
import dev.dutybot.app.logging.Logs;
import dev.dutybot.core.roster.Zones;
import dev.dutybot.web.WebException;
import java.io.IOException;
import java.time.ZoneId;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Shows a sample team in the browser. Needs no settings, and keeps nothing.")
final class DemoCommand implements Callable<Integer> {
    private final Context context;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description = "The port on 127.0.0.1. Default: HTTP_PORT, else any free one.")
    private @Nullable Integer port;

    DemoCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Map<String, String> environment = context.environment();
        ZoneId zone = Stream.of("DUTY_DISPLAY_TZ", "TZ")
                .flatMap(name -> Zones.parse(environment.getOrDefault(name, "")).stream())
                .findFirst()
                .orElse(ZoneId.of("Europe/Berlin"));
        String inEnvironment = environment.getOrDefault("HTTP_PORT", "");
        int chosen = port != null ? port : inEnvironment.matches("\\d{1,5}") ? Integer.parseInt(inEnvironment) : 0;
        Logs.hush();
        Demo demo = start(chosen, zone);
        Runtime.getRuntime().addShutdownHook(new Thread(demo::close, "shutdown"));
        context.out().println(demo.link());
        context.out().flush();
        context.err().println("Open that link. Ctrl-C ends the demo and deletes its data.");
        new CountDownLatch(1).await();
        return 0;
    }

    private Demo start(int chosen, ZoneId zone) throws IOException {
        try {
            return new Demo(chosen, zone, context.clock().instant());
        } catch (WebException e) {
            throw new Failure(
                    Failure.REFUSED,
                    "cannot_serve",
                    "Port " + chosen + " is in use, or needs more privileges. Pick another with --port.");
        }
    }
}
