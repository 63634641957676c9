package dev.dutybot.app.cli;

import static java.util.Objects.requireNonNullElse;

import dev.dutybot.app.serving.StartFailure;
import dev.dutybot.app.settings.SettingsException;
import dev.dutybot.core.Refused;
import dev.dutybot.core.StorageAway;
import dev.dutybot.persistence.backup.BackupFailure;
import dev.dutybot.persistence.database.DatabaseException;
import dev.dutybot.web.WebException;
import dev.dutybot.web.json.English;
import dev.dutybot.web.json.ProblemJson;
import java.lang.System.Logger.Level;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ended a command into a message and an exit code. Only a bug gets a stack trace, in the log. */
final class Failures implements IParameterExceptionHandler, IExecutionExceptionHandler {
    private final Context context;
    private final boolean json;

    Failures(Context context, boolean json) {
        this.context = context;
        this.json = json;
    }

    @Override
    public int handleParseException(ParameterException wrong, String[] arguments) {
        CommandLine command = wrong.getCommandLine();
        int code = report(new Failure(Failure.USAGE, "usage", requireNonNullElse(wrong.getMessage(), "Wrong usage")));
        if (arguments.length == 0) {
            command.usage(context.err());
        } else if (!json) {
            UnmatchedArgumentException.printSuggestions(wrong, context.err());
            context.err().println("See: " + command.getCommandSpec().qualifiedName() + " --help");
        }
        return code;
    }

    @Override
    public int handleExecutionException(Exception thrown, CommandLine command, ParseResult parsed) {
        return report(
                switch (thrown) {
                    case Failure failure -> failure;
                    case Refused refused -> new Failure(Failure.REFUSED, List.of(English.refusal(refused)));
                    case SettingsException e -> told("bad_setting", e);
                    case DatabaseException e -> told("database_unavailable", e);
                    case BackupFailure e -> told(e.code(), e);
                    case StorageAway e -> told("database_unavailable", e);
                    case WebException e -> told("cannot_serve", e);
                    case StartFailure e -> told("cannot_serve", e);
                    default -> {
                        System.getLogger(Failures.class.getName()).log(Level.ERROR, "The command failed", thrown);
                        yield new Failure(
                                Failure.REFUSED,
                                "internal_error",
                                "Duty failed unexpectedly. The log has the details.");
                    }
                });
    }

    private static Failure told(String code, RuntimeException cause) {
        return new Failure(Failure.REFUSED, code, requireNonNullElse(cause.getMessage(), code));
    }

    private int report(Failure failure) {
        if (json) {
            Terminal.json(context.out(), ProblemJson.failure(failure.problems()));
        } else {
            Terminal.problems(context.err(), "duty", failure.problems());
        }
        return failure.exitCode();
    }
}
