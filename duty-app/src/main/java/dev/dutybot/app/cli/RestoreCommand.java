package dev.dutybot.app.cli;

import dev.dutybot.app.wiring.Installation;
import dev.dutybot.persistence.backup.Restore;
import dev.dutybot.persistence.database.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Loads a backup into a database that has no data.")
final class RestoreCommand implements Runnable {
    private final Context context;

    @Parameters(paramLabel = "FILE", description = "The backup.")
    private String name = "";

    @Mixin
    private Output output = new Output();

    RestoreCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        try (Restore restore = new Restore(context.workingDirectory().resolve(name));
                Database database = Installation.database(context.settings().storage())) {
            long rows = restore.into(database);
            output.print(
                    context,
                    BackupCommand.rows(rows),
                    out -> Terminal.line(out, "Restored " + rows + " rows from " + name + "."));
        }
    }
}
