package dev.dutybot.app.bench;

import dev.dutybot.app.logging.Logs;
import dev.dutybot.app.settings.TeamSettings;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.core.team.Owners;
import dev.dutybot.persistence.database.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Runs each benchmark in a new JVM with a 256 MB heap, on an embedded database as people run it: fsync is on. */
public final class Benchmarks {
    /** The system property that names a folder which is deleted after the benchmark. */
    static final String FOLDER = "bench.folder";

    private static final Map<String, Benchmark> ALL = new TreeMap<>(Map.ofEntries(
            Map.entry("api", new ApiBenchmark()),
            Map.entry("bad", new BadFileBenchmark()),
            Map.entry("plan", new PlanBenchmark()),
            Map.entry("feed", new FeedBenchmark()),
            Map.entry("import", new ImportBenchmark()),
            Map.entry("parse", new ParseBenchmark()),
            Map.entry("process", new ProcessBenchmark()),
            Map.entry("takeover", new TakeoverBenchmark()),
            Map.entry("scale", new ScaleBenchmark()),
            Map.entry("handover", new HandoverBenchmark()),
            Map.entry("reply", new ReplyBenchmark())));

    private Benchmarks() {}

    /** Takes a benchmark's name or {@code all}, and exits with 1 when a target is missed. */
    public static void main(String[] arguments) throws Exception {
        String picked = arguments[0];
        if (!picked.equals("all") && !ALL.containsKey(picked)) {
            System.err.println("There is no benchmark '" + picked + "'. Pick one of " + ALL.keySet() + ".");
            System.exit(2);
        }
        boolean met = true;
        for (String name : picked.equals("all") ? ALL.keySet() : Set.of(picked)) {
            met &= fork(name);
        }
        System.exit(met ? 0 : 1);
    }

    private static boolean fork(String name) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("duty-bench-");
        try {
            String java =
                    Path.of(System.getProperty("java.home"), "bin", "java").toString();
            return new ProcessBuilder(
                                    java,
                                    "-Xmx256m",
                                    "-XX:+UseSerialGC",
                                    "-D" + FOLDER + "=" + folder,
                                    "-cp",
                                    System.getProperty("java.class.path"),
                                    Fork.class.getName(),
                                    name,
                                    folder.toString())
                            .inheritIO()
                            .start()
                            .waitFor()
                    == 0;
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    /** The JVM of one benchmark. */
    public static final class Fork {
        private Fork() {}

        public static void main(String[] arguments) throws Exception {
            Logs.install(List.of());
            List<Benchmark.Figure> figures;
            try (Installation duty = Installation.on(
                    Database.embedded(Path.of(arguments[1], "installation")),
                    new Owners(Set.of(), Set.of(), Set.of()),
                    TeamSettings.DEFAULT,
                    Clock.systemUTC())) {
                figures = ALL.get(arguments[0]).measure(duty);
            }
            for (Benchmark.Figure it : figures) {
                System.out.printf(
                        Locale.ROOT,
                        "%s: %-44s %6.2f %-2s target %6.2f  %s%n",
                        arguments[0],
                        it.name(),
                        it.value(),
                        it.unit(),
                        it.target(),
                        it.isMet() ? "met" : "MISSED");
            }
            System.exit(figures.stream().allMatch(Benchmark.Figure::isMet) ? 0 : 1);
        }
    }
}
