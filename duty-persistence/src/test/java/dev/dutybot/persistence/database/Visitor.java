package dev.dutybot.persistence.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** Another process that has the embedded database open until its standard input ends. */
final class Visitor {
    private Visitor() {}

    public static void main(String[] args) throws IOException {
        try (Database database = Database.embedded(Path.of(args[0]))) {
            System.out.println(database.isReachable());
            System.in.readAllBytes();
        }
    }

    static Process start(Path dataDir) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", Visitor.class.getName(), dataDir.toString());
        builder.environment().putAll(Map.of("CLASSPATH", System.getProperty("java.class.path"), "PGPORT", "wrong"));
        return builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    }

    static Process inside(Process visitor) throws IOException {
        BufferedReader output = visitor.inputReader(UTF_8);
        assertThat(output.readLine()).isEqualTo("true");
        return visitor;
    }

    static void leave(Process visitor) throws IOException {
        visitor.getOutputStream().close();
        assertThat(visitor.onExit().join().exitValue()).isZero();
    }

    static void kill(Process visitor) {
        visitor.destroyForcibly().onExit().join();
    }
}
