package dev.dutybot.importer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Schedule;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Random rosters, written in each layout, encoding, separator and date spelling, come back as they were. */
class RandomSheetsTest {
    private static final List<String> SPELLINGS = List.of(
            "uuuu-MM-dd", "dd.MM.uuuu", "d.M.uu", "M/d/uuuu", "d/M/uu", "EEE d MMM uuuu", "MMMM d, uuuu", "d-MMM-uu");
    private static final List<String> RUSSIAN = List.of("Орлова Анна", "Белов И.П.", "Ёлкин Пётр", "Ким Ян");
    private static final List<String> WESTERN = List.of("Jürgen Müller", "Zoë O'Neil", "Sam", "Ann-Marie Lee");

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1251", "windows-1252", "xlsx"})
    void aRosterComesBack(String encoding) throws DutyScheduleParseError {
        for (int seed = 0; seed < 120; seed++) {
            Random random = new Random(seed * 7919L);
            boolean russian =
                    encoding.equals("windows-1251") || (!encoding.equals("windows-1252") && random.nextBoolean());
            List<String> people = (russian ? RUSSIAN : WESTERN).subList(0, 1 + random.nextInt(4));
            LocalDate start = LocalDate.of(2026, 1, 1).plusDays(random.nextInt(900));
            DateTimeFormatter spelling = DateTimeFormatter.ofPattern(
                    SPELLINGS.get(random.nextInt(SPELLINGS.size())),
                    russian ? Locale.forLanguageTag("ru") : Locale.ENGLISH);
            int layout = seed % 3;
            List<List<String>> table = new ArrayList<>();
            table.add(
                    layout == 0
                            ? List.of("Date", "On call")
                            : Stream.concat(Stream.of(layout == 1 ? "Date" : "Name"), people.stream())
                                    .toList());
            Set<Entry> expected = new HashSet<>();
            for (LocalDate day :
                    start.datesUntil(start.plusDays(14 + random.nextInt(60))).toList()) {
                List<String> onDuty = people.stream()
                        .filter(person -> day.equals(start) || random.nextInt(3) == 0)
                        .toList();
                onDuty.forEach(person -> expected.add(new Entry(person, day, Kind.DUTY)));
                Stream<String> cells = layout == 0
                        ? Stream.of(String.join(", ", onDuty))
                        : people.stream().map(person -> onDuty.contains(person) ? (russian ? "В" : "duty") : "");
                table.add(Stream.concat(Stream.of(spelling.format(day)), cells).toList());
            }
            List<List<String>> rows = new ArrayList<>(layout == 2 ? turned(table) : table);
            if (random.nextBoolean()) {
                rows.add(1 + random.nextInt(rows.size()), List.of(""));
                rows.addAll(0, List.of(List.of("Support rota"), List.of("")));
            }

            Schedule schedule = DutySchedules.parse(write(rows, encoding, ",;\t|".charAt(random.nextInt(4))));

            assertThat(schedule.entries()).as("seed %d", seed).containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    static List<List<String>> turned(List<List<String>> table) {
        return IntStream.range(0, table.get(0).size())
                .mapToObj(column -> table.stream().map(row -> row.get(column)).toList())
                .toList();
    }

    private static byte[] write(List<List<String>> rows, String encoding, char separator) {
        if (encoding.equals("xlsx")) {
            return Sheets.workbook(
                    "S",
                    Sheets.rows(rows.stream().map(row -> String.join("|", row)).collect(Collectors.joining("\n"))));
        }
        return rows.stream()
                .map(row -> row.stream()
                        .map(cell -> cell.indexOf(separator) < 0 ? cell : '"' + cell + '"')
                        .collect(Collectors.joining(String.valueOf(separator))))
                .collect(Collectors.joining("\r\n"))
                .getBytes(Charset.forName(encoding));
    }
}
