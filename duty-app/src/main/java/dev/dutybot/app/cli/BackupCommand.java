package dev.dutybot.app.cli;

import dev.dutybot.app.settings.StorageSettings;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.persistence.backup.Backup;
import dev.dutybot.persistence.database.Database;
import dev.dutybot.web.json.JsonBody;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Writes all data to one file, also while serve runs.")
final class BackupCommand implements Runnable {
    private final Context context;

    @Parameters(paramLabel = "FILE", description = "The backup. One that exists is replaced once the new one is whole.")
    private String name = "";

    @Mixin
    private Output output = new Output();

    BackupCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        StorageSettings storage = context.settings().storage();
        // A job that runs in the wrong folder must not replace a good backup with an empty one.
        if (!storage.exists()) {
            throw new Failure(
                    Failure.REFUSED,
                    "no_database",
                    "There is no database in " + storage.dataDir() + ". Check DATA_DIR.");
        }
        try (Database database = Installation.database(storage)) {
            long rows = Backup.write(database, context.workingDirectory().resolve(name));
            output.print(context, rows(rows), out -> Terminal.line(out, "Wrote " + rows + " rows to " + name + "."));
        }
    }

    static JsonBody rows(long count) {
        return json -> {
            json.writeStartObject();
            json.writeNumberField("rows", count);
            json.writeEndObject();
        };
    }
}
