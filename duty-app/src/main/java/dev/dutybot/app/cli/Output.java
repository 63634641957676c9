package dev.dutybot.app.cli;

import dev.dutybot.web.json.JsonBody;
import java.io.PrintWriter;
import java.util.function.Consumer;
import picocli.CommandLine.Option;

/** The choice between JSON and text. */
final class Output {
    @Option(names = "--json", description = "Print JSON, also for a failure.")
    private boolean json;

    void print(Context context, JsonBody body, Consumer<PrintWriter> text) {
        if (json) {
            Terminal.json(context.out(), body);
        } else {
            text.accept(context.out());
        }
    }
}
