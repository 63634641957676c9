package dev.dutybot.app.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.simulator.BotApiSimulator;
import dev.dutybot.app.stories.Story;
import dev.dutybot.app.wiring.Installation;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Start-up times and resident memory of the package's own processes, with the bot on the simulator. */
final class ProcessBenchmark implements Benchmark {
    private final Map<String, String> settings = new HashMap<>();
    private Path folder;

    @Override
    public List<Figure> measure(Installation unused) throws Exception {
        folder = Path.of(System.getProperty(Benchmarks.FOLDER));
        try (Stream<Path> built = Files.list(Path.of("target"));
                BotApiSimulator telegram = BotApiSimulator.start(Story.TOKEN, Clock.systemUTC());
                HttpClient http = HttpClient.newHttpClient()) {
            Path archive = built.filter(it -> it.toString().endsWith(".tar.gz"))
                    .findFirst()
                    .orElseThrow();
            finish(new ProcessBuilder("tar", "xzf", archive.toString(), "--strip-components=1", "-C", folder.toString())
                    .start());
            int port;
            try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                port = free.getLocalPort();
            }
            settings.putAll(Map.of(
                    "BOT_TOKEN",
                    Story.TOKEN,
                    "TELEGRAM_API_URL",
                    telegram.url().toString(),
                    "ADMIN_IDS",
                    "1",
                    "HTTP_PORT",
                    "" + port,
                    "RATE_LIMIT_PER_MINUTE",
                    "999999999",
                    "XDG_CACHE_HOME",
                    folder.resolve("cache").toString()));
            LocalDate today = LocalDate.now(Clock.systemUTC());
            Files.write(folder.resolve("usual.json"), ScaleBenchmark.year(today.minusDays(30), 50));
            double[] checks = new double[6];
            for (int i = 0; i < checks.length; i++) {
                long start = System.nanoTime();
                finish(duty("check", "usual.json"));
                checks[i] = (System.nanoTime() - start) / 1e9;
            }
            finish(duty("import", "usual.json"));
            String key = "Bearer "
                    + finish(duty("key", "create", "bench", "--role", "user")).strip();

            String base = "http://127.0.0.1:" + port;
            double[] starts = new double[4];
            List<Figure> figures = new ArrayList<>();
            for (int i = 0; i < starts.length; i++) {
                long start = System.nanoTime();
                Process serve = duty("serve");
                try {
                    awaitHealth(http, base, serve);
                    starts[i] = (System.nanoTime() - start) / 1e9;
                    telegram.user(1, "Admin").says("/now");
                    assertThat(telegram.actions().take(Duration.ofSeconds(30))).isPresent();
                    if (i == starts.length - 1) {
                        Thread.sleep(10_000);
                        figures.add(new Figure("resident when idle", mebibytes(serve), 200, "MiB"));
                        for (int round = 0; round < 2; round++) {
                            HttpLoad.rate("now", base + "/api/now", key);
                            HttpLoad.rate(
                                    "a month", base + "/api/duties?from=" + today + "&to=" + today.plusDays(30), key);
                        }
                        figures.add(new Figure("resident after the load", mebibytes(serve), 256, "MiB"));
                    }
                } finally {
                    serve.destroy();
                    serve.waitFor();
                }
            }
            figures.add(new Figure("serve to /health, after the first", medianAfterFirst(starts), 2.5, "s"));
            figures.add(new Figure("check of a usual file, after the first", medianAfterFirst(checks), 0.6, "s"));
            return figures;
        }
    }

    private Process duty(String... arguments) throws IOException {
        ProcessBuilder process = new ProcessBuilder(
                        Stream.concat(Stream.of(folder.resolve("bin/duty").toString()), Stream.of(arguments))
                                .toList())
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        process.environment().remove("DATABASE_URL");
        process.environment().putAll(settings);
        return process.start();
    }

    private static String finish(Process process) throws IOException, InterruptedException {
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private static void awaitHealth(HttpClient http, String base, Process serve) throws InterruptedException {
        for (int tries = 0; tries < 3000 && serve.isAlive(); tries++) {
            try {
                if (http.send(
                                        HttpRequest.newBuilder(URI.create(base + "/health"))
                                                .build(),
                                        HttpResponse.BodyHandlers.discarding())
                                .statusCode()
                        == 200) {
                    return;
                }
            } catch (IOException notYet) {
                Thread.sleep(20);
            }
        }
        throw new IllegalStateException("serve did not come up");
    }

    private static double mebibytes(Process process) throws IOException {
        return Files.readAllLines(Path.of("/proc", "" + process.pid(), "status")).stream()
                .filter(line -> line.startsWith("VmRSS"))
                .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                .findFirst()
                .orElseThrow();
    }

    private static double medianAfterFirst(double[] values) {
        return Arrays.stream(values).skip(1).sorted().toArray()[(values.length - 1) / 2];
    }
}
