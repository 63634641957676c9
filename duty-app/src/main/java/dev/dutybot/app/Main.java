package dev.dutybot.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dutybot.app.cli.Commands;
import dev.dutybot.app.cli.Context;
import dev.dutybot.app.logging.Logs;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;

/** Hands the process's own environment, clock and streams to the command line. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Logs.install(List.of());
        Context context = new Context(
                System.getenv(),
                Path.of("").toAbsolutePath(),
                Clock.systemUTC(),
                new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8),
                new PrintWriter(System.err, true, UTF_8),
                Logs::install);
        System.exit(Commands.run(context, arguments));
    }
}
