package dev.dutybot.app.stories;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads a feed with ical.js, which shares no code with the writer. The web module's build installs it. */
final class IcalJs {
    private static final Path PACKAGES = Path.of("../duty-web/src/main/miniapp/node_modules");

    /** An alarm is in seconds from the start. */
    record Event(
            String uid,
            String title,
            String description,
            String start,
            String end,
            boolean busy,
            List<Integer> alarms) {}

    private IcalJs() {}

    static List<Event> read(String feed) throws IOException, InterruptedException {
        boolean required = "true".equals(System.getenv("CI"));
        assumeTrue(
                required || Files.isDirectory(PACKAGES.resolve("ical.js")), "ical.js is not installed in " + PACKAGES);
        ProcessBuilder command = new ProcessBuilder("node", "src/test/resources/dev/dutybot/app/stories/read-feed.cjs");
        command.environment().put("NODE_PATH", PACKAGES.toAbsolutePath().toString());
        command.environment().put("TZ", "Pacific/Chatham");
        Process node;
        try {
            node = command.redirectErrorStream(true).start();
        } catch (IOException e) {
            assumeTrue(required, "Node.js is not on the PATH, so ical.js cannot read the feed");
            throw e;
        }
        try (OutputStream input = node.getOutputStream()) {
            input.write(feed.getBytes(UTF_8));
        }
        String output = new String(node.getInputStream().readAllBytes(), UTF_8);
        assertThat(node.waitFor()).as(output).isZero();
        return List.of(new ObjectMapper().readValue(output, Event[].class));
    }
}
