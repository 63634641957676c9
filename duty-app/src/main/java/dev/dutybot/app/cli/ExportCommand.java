package dev.dutybot.app.cli;

import dev.dutybot.core.exporting.Export;
import dev.dutybot.core.exporting.Exports;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.schedule.FileFormat;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Language;
import dev.dutybot.web.json.ExportJson;
import java.io.IOException;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Writes some days to a file that import reads back.")
final class ExportCommand implements Runnable {
    private final Context context;

    @Mixin
    private DaysOption range = new DaysOption();

    @Option(
            names = "--output",
            required = true,
            paramLabel = "FILE",
            description = "Its extension picks the format: xlsx, csv, ics or json.")
    private String name = "";

    @Option(names = "--rota", paramLabel = "NAME", description = "One rota's duties alone. Default: all.")
    private @Nullable String rota;

    @Mixin
    private TeamOption team = new TeamOption();

    @Mixin
    private Output output = new Output();

    ExportCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        Days days = range.days();
        FileFormat format = FileFormat.ofExtension(name.substring(name.lastIndexOf('.') + 1))
                .orElseThrow(
                        () -> new Failure(Failure.USAGE, "usage", "--output must end in .xlsx, .csv, .ics or .json."));
        Export export = team.call(
                context,
                (duty, found) -> duty.roster()
                        .exports()
                        .export(Actor.OPERATOR, found.id(), new Exports.Request(days, rota, format, Language.EN)));
        try {
            Files.write(context.workingDirectory().resolve(name), export.file().bytes());
        } catch (IOException | java.nio.file.InvalidPathException e) {
            throw new Failure(
                    Failure.REFUSED,
                    "unwritable_file",
                    "“" + name + "” cannot be written. Check that its folder exists and is yours.");
        }
        output.print(context, ExportJson.notes(export), out -> {
            Terminal.line(out, "Wrote " + Times.shown(days) + " to " + name + ".");
            if (export.handover() != null) {
                Terminal.line(
                        out,
                        "To import it again, add --handover \"" + export.handover() + "\""
                                + (rota == null ? "" : " --rota \"" + rota + "\"") + ".");
            }
            if (export.covers() > 0) {
                out.println("Covered shifts, written under the name of whoever stands in: " + export.covers());
            }
            Terminal.problems(out, "Warning", export.file().warnings());
        });
    }
}
