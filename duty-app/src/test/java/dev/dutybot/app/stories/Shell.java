package dev.dutybot.app.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.cli.Commands;
import dev.dutybot.app.cli.Context;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;

/** The command line, on a story's database and clock. */
record Shell(Story story, Path folder) {
    /** Returns all that it printed. */
    String run(int exitCode, String... arguments) {
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said);
        int code = Commands.run(new Context(story.settings, folder, story.clock, out, out, secrets -> {}), arguments);
        assertThat(code).as(said.toString()).isEqualTo(exitCode);
        return said.toString();
    }
}
