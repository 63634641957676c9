package dev.dutybot.app.settings;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Where the data lives. The URL is checked when the database is opened, so commands that need none still work. */
public record StorageSettings(Optional<String> databaseUrl, Path dataDir) {
    static StorageSettings from(Values values, Path workingDirectory) {
        String folder = values.text("DATA_DIR").orElse("data");
        if (folder.equals("~") || folder.startsWith("~/")) {
            folder = values.text("HOME").orElse(System.getProperty("user.home")) + folder.substring(1);
        }
        try {
            return new StorageSettings(
                    values.text("DATABASE_URL"),
                    workingDirectory.resolve(folder).normalize());
        } catch (InvalidPathException e) {
            throw new SettingsException("DATA_DIR must be the path of a folder.");
        }
    }

    /** False while the embedded database has never been started. */
    public boolean exists() {
        return databaseUrl.isPresent() || Files.isDirectory(dataDir.resolve("postgres"));
    }

    @Override
    public String toString() {
        return "StorageSettings[" + (databaseUrl.isPresent() ? "DATABASE_URL" : dataDir) + "]";
    }
}
