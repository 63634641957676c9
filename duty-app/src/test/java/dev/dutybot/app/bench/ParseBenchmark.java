package dev.dutybot.app.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dutybot.app.wiring.Installation;
import dev.dutybot.importer.DutyScheduleParseError;
import dev.dutybot.importer.DutySchedules;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** From a file's bytes to its schedule, warm: 366 days, with a third of the cells marked. */
final class ParseBenchmark implements Benchmark {
    private static final int DAYS = 366;
    private static final int ROUNDS = 10;
    private static final LocalDate START = LocalDate.of(2028, 1, 1);

    @Override
    public List<Figure> measure(Installation duty) throws Exception {
        List<Figure> figures = new ArrayList<>();
        for (String format : List.of("JSON", "CSV", "XLSX")) {
            byte[] smallFile = file(format, 500);
            byte[] largeFile = file(format, 5_000);
            double small = 0;
            double large = 0;
            // Means of equal work, in turns: a median of short runs would leave out their share of garbage collection.
            for (int round = -ROUNDS; round < ROUNDS; round++) {
                double tenSmall = millis(smallFile, 500, 10);
                double oneLarge = millis(largeFile, 5_000, 1);
                if (round >= 0) {
                    small += tenSmall / 10 / ROUNDS;
                    large += oneLarge / ROUNDS;
                }
            }
            figures.add(new Figure(
                    format + ", 500 people",
                    small,
                    format.equals("XLSX") ? 500 : format.equals("CSV") ? 100 : 50,
                    "ms"));
            figures.add(new Figure(format + ", ten times the rows", large / small, 12, "x"));
        }
        return figures;
    }

    private static double millis(byte[] file, int people, int runs) throws DutyScheduleParseError {
        long start = System.nanoTime();
        for (int run = 0; run < runs; run++) {
            int entries = DutySchedules.parse(file).entries().size();
            if (entries != people * DAYS / 3) {
                throw new IllegalStateException("The file was misread: " + entries + " entries");
            }
        }
        return (System.nanoTime() - start) / 1e6;
    }

    private static Stream<String> marks(int person) {
        return IntStream.range(0, DAYS)
                .mapToObj(day ->
                        (person + day) % 3 == 0 ? List.of("В", "В", "Н", "О").get(day % 4) : "");
    }

    private static byte[] file(String format, int people) throws IOException {
        if (format.equals("XLSX")) {
            return workbook(people);
        }
        boolean json = format.equals("JSON");
        Stream<String> rows = IntStream.range(0, people).mapToObj(person -> {
            String cells = marks(person).collect(Collectors.joining(";"));
            return json
                    ? "{\"name\": \"Person " + person + "\", \"duty\": \"" + cells + "\"}"
                    : "Person " + person + ";" + cells;
        });
        String header = START.datesUntil(START.plusDays(DAYS))
                .map(LocalDate::toString)
                .collect(Collectors.joining(";", "Name;", "\n"));
        String body = rows.collect(Collectors.joining(json ? "," : "\n"));
        String meta = "{\"meta\": {\"start_date\": \"" + START + "\"}, \"schedule\": [";
        return (json ? meta + body + "]}" : header + body).getBytes(UTF_8);
    }

    private static byte[] workbook(int people) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Duty", "1.0");
                Worksheet sheet = workbook.newWorksheet("Roster")) {
            sheet.value(0, 0, "Name");
            for (int day = 0; day < DAYS; day++) {
                sheet.value(0, day + 1, START.plusDays(day));
                sheet.style(0, day + 1).format("yyyy-mm-dd").set();
            }
            for (int person = 0; person < people; person++) {
                sheet.value(person + 1, 0, "Person " + person);
                List<String> marks = marks(person).toList();
                for (int day = 0; day < DAYS; day++) {
                    if (!marks.get(day).isEmpty()) {
                        sheet.value(person + 1, day + 1, marks.get(day));
                    }
                }
            }
        }
        return bytes.toByteArray();
    }
}
