package dev.dutybot.app.cli;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.roster.Days;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The days that a command is about. */
final class DaysOption {
    @Option(names = "--from", required = true, paramLabel = "DATE", description = "The first day, such as 2025-02-03.")
    private @Nullable LocalDate from;

    @Option(names = "--to", required = true, paramLabel = "DATE", description = "The last day, included.")
    private @Nullable LocalDate to;

    Days days() {
        return Days.asked(requireNonNull(from), requireNonNull(to));
    }
}
