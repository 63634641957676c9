package dev.dutybot.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each case of hard-files.txt is a file, the options that it needs, and every entry that {@code check} must give. */
class HardFilesTest {
    private static final Path FILES = Path.of("../duty-importer/src/test/resources/dev/dutybot/importer/misread")
            .toAbsolutePath();
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int AMBIGUOUS = 3;

    @TempDir
    private Path folder;

    private record Run(int code, JsonNode json) {}

    static Stream<Arguments> cases() throws IOException {
        try (InputStream cases = HardFilesTest.class.getResourceAsStream("hard-files.txt")) {
            return Stream.of(new String(cases.readAllBytes(), UTF_8).split("(?m)^== ", -1))
                    .skip(1)
                    .map(text -> {
                        List<String> lines = text.lines().toList();
                        List<String> head = List.of(lines.get(0).split(" (?=--)", -1));
                        return Arguments.of(head.get(0), head.subList(1, head.size()), lines.subList(1, lines.size()));
                    });
        }
    }

    @Test
    void everyFileHasItsCase() throws IOException {
        try (Stream<Path> files = Files.list(FILES)) {
            assertThat(cases().map(it -> it.get()[0]))
                    .containsExactlyInAnyOrderElementsOf(
                            files.map(it -> it.getFileName().toString()).toList());
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void aFileReadsRightOrAsks(String file, List<String> options, List<String> expected) throws IOException {
        Run answered = check(file, options);
        assertThat(entries(answered.json())).isEqualTo(expected);

        Run bare = check(file, List.of());
        assertThat(bare.code() == AMBIGUOUS || entries(bare.json()).equals(expected))
                .as("with no option: %s", bare)
                .isTrue();

        Path reading = Files.writeString(
                folder.resolve("reading.json"), answered.json().toString());
        List<String> again = answered.json().get("reading").isNull() ? options : List.of("--reading " + reading);
        assertThat(check(file, again).json().get("entries"))
                .isEqualTo(answered.json().get("entries"));
    }

    private Run check(String file, List<String> options) throws IOException {
        StringWriter out = new StringWriter();
        Clock clock = Clock.fixed(Instant.parse("2027-01-04T06:00:00Z"), ZoneOffset.UTC);
        String[] arguments = Stream.concat(
                        Stream.of("check", FILES.resolve(file).toString(), "--json"),
                        options.stream().flatMap(it -> Stream.of(it.split(" ", 2))))
                .toArray(String[]::new);
        int code = Commands.run(
                new Context(
                        Map.of(),
                        folder,
                        clock,
                        new PrintWriter(out),
                        new PrintWriter(new StringWriter()),
                        secrets -> {}),
                arguments);
        return new Run(code, JSON.readTree(out.toString()));
    }

    /** A line for each person, kind, rota and hours, with its days. */
    private static List<String> entries(JsonNode checked) {
        Map<String, List<String>> days = new LinkedHashMap<>();
        for (JsonNode entry : checked.path("entries")) {
            String what = entry.get("rota").isNull()
                    ? entry.get("kind").asText()
                    : entry.get("rota").asText();
            String hours = entry.get("start_time").isNull()
                    ? ""
                    : " " + entry.get("start_time").asText() + "-"
                            + entry.get("end_time").asText();
            days.computeIfAbsent(entry.get("person").asText() + " | " + what + hours, key -> new ArrayList<>())
                    .add(entry.get("date").asText().replace("2027-", ""));
        }
        return days.entrySet().stream()
                .map(it -> it.getKey() + " | " + String.join(" ", it.getValue()))
                .toList();
    }
}
