package dev.dutybot.app.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dutybot.app.wiring.Installation;
import dev.dutybot.importer.DutyScheduleParseError;
import dev.dutybot.importer.DutySchedules;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** From a file's bytes to its schedule, warm: 366 days, with a third of the cells marked. */
final class ParseBenchmark implements Benchmark {
    private static final int DAYS = 366;
    private static final LocalDate START = LocalDate.of(2028, 1, 1);

    @Override
    public List<Figure> measure(Installation duty) throws Exception {
        List<Figure> figures = new ArrayList<>();
        for (String format : List.of("JSON", "CSV", "XLSX")) {
            double small = millis(file(format, 500), 500, 31);
            double large = millis(file(format, 5_000), 5_000, 7);
            figures.add(new Figure(format + ", 500 people", small, format.equals("XLSX") ? 500 : 50, "ms"));
            figures.add(new Figure(format + ", ten times the rows", large / small, 12, "x"));
        }
        return figures;
    }

    /** The median of that many runs, after as many to warm up. */
    private static double millis(byte[] file, int people, int runs) throws DutyScheduleParseError {
        double[] times = new double[2 * runs];
        for (int run = 0; run < times.length; run++) {
            long start = System.nanoTime();
            int entries = DutySchedules.parse(file).entries().size();
            times[run] = (System.nanoTime() - start) / 1e6;
            if (entries != people * DAYS / 3) {
                throw new IllegalStateException("The file was misread: " + entries + " entries");
            }
        }
        Arrays.sort(times, runs, times.length);
        return times[runs + runs / 2];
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
