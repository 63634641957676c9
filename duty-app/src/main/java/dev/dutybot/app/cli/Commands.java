package dev.dutybot.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The list of commands, and the way into them. */
@Command(
        name = "duty",
        description = "Keeps a team's duty roster.",
        mixinStandardHelpOptions = true,
        versionProvider = Commands.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        synopsisSubcommandLabel = "COMMAND")
public final class Commands {
    private Commands() {}

    /** Returns the exit code. */
    public static int run(Context context, String... arguments) {
        Failures failures = new Failures(context, List.of(arguments).contains("--json"));
        int code = new CommandLine(new Commands())
                .addSubcommand(new DemoCommand(context))
                .addSubcommand(new ServeCommand(context))
                .addSubcommand(new CheckCommand(context))
                .addSubcommand(new ImportCommand(context))
                .addSubcommand(new PlanCommand(context))
                .addSubcommand(new UndoCommand(context))
                .addSubcommand(new NowCommand(context))
                .addSubcommand(new ShiftsCommand(context))
                .addSubcommand(new ExportCommand(context))
                .addSubcommand(TeamCommand.of(context))
                .addSubcommand(KeyCommand.of(context))
                .addSubcommand(new PaymentsCommand(context))
                .addSubcommand(new BackupCommand(context))
                .addSubcommand(new RestoreCommand(context))
                .addSubcommand(new DoctorCommand(context))
                .registerConverter(LocalDate.class, Times::date)
                .registerConverter(Instant.class, Times::instant)
                .setExpandAtFiles(false)
                .setOut(context.out())
                .setErr(context.err())
                .setParameterExceptionHandler(failures)
                .setExecutionExceptionHandler(failures)
                .execute(arguments);
        if (context.out().checkError() && code == 0) {
            context.err().println("duty: The command ran, but not all of its output could be written.");
            code = Failure.REFUSED;
        }
        context.err().flush();
        return code;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            try (InputStream text = requireNonNull(Commands.class.getResourceAsStream("version.txt"))) {
                return new String[] {new String(text.readAllBytes(), UTF_8).strip()};
            }
        }
    }
}
