package dev.dutybot.app.settings;

import dev.dutybot.core.team.Owners;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Everything that the operator sets, checked. Reading fails with a {@link SettingsException}. */
public record Settings(
        TelegramSettings telegram,
        Owners owners,
        StorageSettings storage,
        HttpSettings http,
        WebSettings web,
        TeamSettings teams,
        OutgoingSettings outgoing,
        HolidaySettings holidays) {

    /**
     * Reads the environment over the {@code .env} file in the working directory, if there is one. A name that is
     * empty in the environment is unset, whatever the file says.
     */
    public static Settings load(Map<String, String> environment, Path workingDirectory) {
        Map<String, String> merged = new HashMap<>(EnvFile.read(workingDirectory.resolve(".env")));
        merged.putAll(environment);
        Values values = new Values(merged);
        return new Settings(
                TelegramSettings.from(values),
                OwnerLists.from(values),
                StorageSettings.from(values, workingDirectory),
                HttpSettings.from(values),
                WebSettings.from(values),
                TeamSettings.from(values),
                OutgoingSettings.from(values),
                HolidaySettings.from(values));
    }

    /** What the log has to mask. It finds the passwords in URLs by itself. */
    public List<String> secrets() {
        return Stream.of(
                        telegram.token(),
                        telegram.webhookSecret(),
                        storage.databaseUrl(),
                        holidays.url().map(URI::toString))
                .flatMap(Optional::stream)
                .toList();
    }
}
