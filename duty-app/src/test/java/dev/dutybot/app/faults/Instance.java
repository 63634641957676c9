package dev.dutybot.app.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.cli.Commands;
import dev.dutybot.app.cli.Context;
import dev.dutybot.app.logging.Logs;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** A process that runs {@code duty serve} under a {@link SharedClock}. */
public record Instance(Process process, Path logFile) {
    private static final Pattern SERVING = Pattern.compile("Serving at (\\S+)");

    public static void main(String[] arguments) throws IOException {
        Logs.install(List.of());
        PrintWriter out = new PrintWriter(System.err, true, UTF_8);
        Clock clock = new SharedClock(Path.of(arguments[0]));
        System.exit(Commands.run(
                new Context(System.getenv(), Path.of("").toAbsolutePath(), clock, out, out, Logs::install),
                new String[] {"serve"}));
    }

    static Instance start(Path folder, String classPath, String cacheOption, Map<String, String> settings)
            throws IOException {
        Path log = Files.createTempFile(folder, "serve-", ".log");
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-XX:-UsePerfData",
                        "-Xlog:disable",
                        cacheOption,
                        "-cp",
                        classPath,
                        Instance.class.getName(),
                        "clock")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().clear();
        builder.environment().putAll(settings);
        return new Instance(builder.start(), log);
    }

    /** This JVM's class path with its folders packed, since a class-data cache takes only jars. */
    static String packClassPath(Path folder) {
        List<String> jars = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(":", -1)) {
            Path jar = Path.of(entry).toAbsolutePath();
            if (!entry.isEmpty() && Files.isDirectory(jar)) {
                jar = folder.resolve(jars.size() + ".jar");
                assertThat(ToolProvider.findFirst("jar")
                                .orElseThrow()
                                .run(System.out, System.err, "c0f", jar.toString(), "-C", entry, "."))
                        .isZero();
            }
            if (Files.isRegularFile(jar)) {
                jars.add(jar.toString());
            }
        }
        return String.join(":", jars);
    }

    String log() {
        try {
            return new String(Files.readAllBytes(logFile), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Optional<String> address() {
        Matcher serving = SERVING.matcher(log());
        return serving.find() ? Optional.of(serving.group(1)) : Optional.empty();
    }

    boolean leads() {
        String log = log();
        return process.isAlive() && log.lastIndexOf("leads the bot") > log.lastIndexOf("with it the lead");
    }

    /** SIGKILL. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** SIGTERM. */
    void terminate() {
        process.destroy();
        Fleet.await("the process to end", () -> !process.isAlive());
    }
}
