package dev.dutybot.app.cli;

import dev.dutybot.app.serving.LeavingWiring;
import dev.dutybot.app.settings.Settings;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.core.leaving.Archives;
import dev.dutybot.core.team.Team;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Writes everything that a team has to a ZIP file.")
final class TeamExportCommand implements Runnable {
    private final Context context;

    @Parameters(paramLabel = "SLUG", description = "The team.")
    private String slug = "";

    @Option(names = "--output", required = true, paramLabel = "FILE", description = "The ZIP file to write.")
    private String name = "";

    @Mixin
    private Output output = new Output();

    TeamExportCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        Settings settings = context.settings();
        long bytes;
        try (Installation duty = context.open(settings)) {
            bytes = write(LeavingWiring.of(duty).archives(), TeamOption.find(duty, slug));
        } catch (IOException | UncheckedIOException | InvalidPathException e) {
            throw new Failure(
                    Failure.REFUSED,
                    "unwritable_file",
                    "“" + name + "” cannot be written. Check that its folder exists, is yours and has room.");
        }
        output.print(
                context,
                json -> {
                    json.writeStartObject();
                    json.writeStringField("slug", slug);
                    json.writeStringField("file", name);
                    json.writeNumberField("bytes", bytes);
                    json.writeEndObject();
                },
                out -> Terminal.line(out, "Wrote the team " + slug + " to " + name + "."));
    }

    /** An earlier file of that name stays until the new one is whole. */
    private long write(Archives archives, Team team) throws IOException {
        Path file = context.workingDirectory().resolve(name).toAbsolutePath();
        Path draft = Files.createTempFile(Objects.requireNonNullElse(file.getParent(), file), ".duty-export", ".part");
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                archives.write(team.id(), out);
            }
            return Files.size(Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE));
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
