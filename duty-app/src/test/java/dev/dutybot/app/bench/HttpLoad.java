package dev.dutybot.app.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.helidon.webserver.WebServer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Loads routes with wrk, in turn with a bare Helidon that sends 1.5 kB of fixed bytes. */
final class HttpLoad {
    private static final Pattern RATE = Pattern.compile("Requests/sec:\\s+([\\d.]+)");
    private static final int ROUNDS = 3;
    private static final int SECONDS = Integer.getInteger("bench.seconds", 5);

    private HttpLoad() {}

    /** A request, and the least share of the bare server's rate that it must reach, in percent. */
    record Target(String name, String url, String authorization, double percent) {}

    /** One round warms up. Each figure is the median of the others' shares. */
    static List<Benchmark.Figure> shares(List<Target> targets) throws IOException, InterruptedException {
        byte[] fixed = "x".repeat(1500).getBytes(UTF_8);
        WebServer bare = WebServer.builder()
                .host("127.0.0.1")
                .port(0)
                .routing(routes -> routes.get("/", (request, response) -> response.send(fixed)))
                .build()
                .start();
        try {
            double[][] shares = new double[targets.size()][ROUNDS + 1];
            for (int round = 0; round <= ROUNDS; round++) {
                double floor = rate("bare Helidon", "http://127.0.0.1:" + bare.port() + "/", "none");
                for (int i = 0; i < targets.size(); i++) {
                    Target it = targets.get(i);
                    shares[i][round] = 100 * rate(it.name(), it.url(), it.authorization()) / floor;
                }
            }
            return IntStream.range(0, targets.size())
                    .mapToObj(i -> Benchmark.Figure.atLeast(
                            targets.get(i).name(),
                            Arrays.stream(shares[i]).skip(1).sorted().toArray()[ROUNDS / 2],
                            targets.get(i).percent(),
                            "%"))
                    .toList();
        } finally {
            bare.stop();
        }
    }

    static double rate(String name, String url, String authorization) throws IOException, InterruptedException {
        return rate(name, url, List.of("-H", "Authorization: " + authorization));
    }

    static double rate(String name, String url, List<String> options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("wrk", "-t2", "-c32", "-d" + SECONDS + "s"));
        command.addAll(options);
        command.add(url);
        Process wrk = new ProcessBuilder(command).redirectErrorStream(true).start();
        String report = new String(wrk.getInputStream().readAllBytes(), UTF_8);
        Matcher rate = RATE.matcher(report);
        if (wrk.waitFor() != 0 || report.contains("Non-2xx") || !rate.find()) {
            throw new IllegalStateException("Not every request was answered well:\n" + report);
        }
        System.err.println(name + ": " + rate.group(1) + " a second");
        return Double.parseDouble(rate.group(1));
    }
}
