package dev.dutybot.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.dutybot.core.schedule.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Real layouts with cells, rows and roles moved at random: each must still end in a schedule, a question or an error. */
class ShuffledSheetsTest {
    private static final int ROUNDS = Integer.getInteger("shuffles", 600);
    private static final List<String> ROLES =
            List.of("dates", "people", "rotas", "marks", "hours", "ends", "handles", "headings", "ignore");
    private static final List<String> LAYOUTS = List.of("grid", "grid-down", "day-list", "day-list-across", "calendar");

    @Test
    void noChangeOfCellsOrRolesBreaksTheReader() throws IOException {
        List<String> sheets = new ArrayList<>(
                SheetLayoutsTest.cases().map(it -> (String) it.get()[2]).toList());
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/dev/dutybot/importer/misread"))) {
            files.map(it -> it.getFileName().toString())
                    .filter(name -> name.endsWith(".csv"))
                    .sorted()
                    .forEach(name -> sheets.add(new String(Samples.resource("misread/" + name), UTF_8)));
        }
        List<String> words = sheets.stream()
                .flatMap(sheet -> Stream.of(sheet.split("[,;\n]", -1)))
                .toList();
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed * 7919L);
            String csv = shuffled(
                    any(sheets, random) + (random.nextInt(4) == 0 ? "\n" + any(sheets, random) : ""), words, random);
            ReadOptions options = corrected(random);

            assertThatCode(() -> FuzzedReaders.read(csv.getBytes(UTF_8), options))
                    .as("seed %d:%n%s", seed, csv)
                    .doesNotThrowAnyException();
        }
    }

    private static String shuffled(String csv, List<String> words, Random random) {
        List<List<String>> rows = csv.lines()
                .<List<String>>map(line -> new ArrayList<>(List.of(line.split("[,;]", -1))))
                .collect(Collectors.toCollection(ArrayList::new));
        for (int changes = random.nextInt(5); changes > 0; changes--) {
            List<String> row = any(rows, random);
            switch (random.nextInt(5)) {
                case 0 -> rows.add(random.nextInt(rows.size()), new ArrayList<>(row));
                case 1 -> row.add(random.nextInt(row.size()), "");
                case 2 -> row.set(random.nextInt(row.size()), "");
                case 3 -> row.add(any(words, random));
                default -> row.set(random.nextInt(row.size()), any(words, random));
            }
        }
        return rows.stream().map(row -> String.join(",", row)).collect(Collectors.joining("\n"));
    }

    private static ReadOptions corrected(Random random) {
        ReadOptions options = ReadOptions.defaults();
        for (int answers = random.nextInt(4); answers > 0; answers--) {
            char column = (char) ('A' + random.nextInt(5));
            int row = 1 + random.nextInt(6);
            options = switch (random.nextInt(6)) {
                case 0 -> options.answer("layout", any(LAYOUTS, random));
                case 1 ->
                    options.answer(
                            "region",
                            "A" + (1 + random.nextInt(3)) + ":" + column + row
                                    + any(List.of("", "=read", "=ignore"), random));
                case 2 -> options.answer("person", "Ann");
                default ->
                    options.answer(
                            "role",
                            (random.nextBoolean() ? String.valueOf(column) : String.valueOf(row)) + "="
                                    + any(ROLES, random));
            };
        }
        return options;
    }

    private static <T> T any(List<T> all, Random random) {
        return all.get(random.nextInt(all.size()));
    }
}
