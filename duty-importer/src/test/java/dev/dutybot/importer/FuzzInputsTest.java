package dev.dutybot.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FuzzInputsTest {
    private static final Path FOLDER = Path.of("src/test/fuzz");

    static List<Path> inputs() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void everyKeptInputEndsInAScheduleOrAParseError(Path input) {
        assertThatNoException().isThrownBy(() -> FuzzedReaders.read(Files.readAllBytes(input)));
    }

    @Test
    void aColumnWithAnEqualsSignCanBeARota() throws IOException {
        assertThat(FuzzedReaders.read(Files.readAllBytes(FOLDER.resolve("equals-sign.csv")))
                        .orElseThrow()
                        .entries())
                .extracting(it -> it.rota())
                .contains("SLA=4h");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "grid.csv",
                "days.csv",
                "sheet.xml",
                "series.ics",
                "content.xml",
                "list.xls",
                "ticks.md",
                "pasted.txt"
            })
    void theSeedsReachTheEndOfTheirReaders(String seed) throws IOException {
        assertThat(FuzzedReaders.read(Files.readAllBytes(FOLDER.resolve(seed)))
                        .orElseThrow()
                        .entries())
                .isNotEmpty();
    }
}
