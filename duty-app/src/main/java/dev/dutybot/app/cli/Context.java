package dev.dutybot.app.cli;

import dev.dutybot.app.settings.Settings;
import dev.dutybot.app.wiring.Installation;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * All that a command takes from the process around it.
 *
 * @param out for results; flushed when the command ends
 * @param err for warnings and failures
 * @param maskInLog is told the secrets once the settings have been read
 */
public record Context(
        Map<String, String> environment,
        Path workingDirectory,
        Clock clock,
        PrintWriter out,
        PrintWriter err,
        Consumer<List<String>> maskInLog) {

    Settings settings() {
        Settings settings = Settings.load(environment, workingDirectory);
        maskInLog.accept(settings.secrets());
        return settings;
    }

    /** Opens the database that the settings name. The caller closes the result. */
    Installation open(Settings settings) {
        return Installation.open(settings, clock);
    }

    /** The environment holds secrets, so it is left out. */
    @Override
    public String toString() {
        return "Context[" + workingDirectory + "]";
    }
}
