package dev.dutybot.importer;

import static dev.dutybot.importer.Samples.entry;
import static dev.dutybot.importer.Samples.file;
import static dev.dutybot.importer.Samples.read;
import static dev.dutybot.importer.Samples.row;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Schedule;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RandomFilesTest {
    private static final List<String> NAMES = List.of("Анна Орлова", "ИВАНОВ И.И.", "Ben", "Пётр Ёлкин", "ли", "Ігор");
    private static final List<String> CELLS = List.of("В", "в", " Б", "б ", "Н", "О", "", " ", "?");
    private static final List<Kind> KINDS =
            List.of(Kind.DUTY, Kind.DUTY, Kind.DUTY, Kind.DUTY, Kind.UNAVAILABLE, Kind.VACATION);

    @Property(tries = 200, seed = "2027")
    void aRosterReadsBackTheSameInEveryEncoding(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        List<Entry> expected = new ArrayList<>();
        List<String> rows = new ArrayList<>();
        for (String name : NAMES.subList(random.nextInt(NAMES.size()), NAMES.size())) {
            List<String> cells = new ArrayList<>();
            int days = random.nextInt(40);
            for (int day = 0; day < days; day++) {
                int cell = random.nextInt(CELLS.size());
                cells.add(CELLS.get(cell));
                if (cell < KINDS.size()) {
                    expected.add(entry(name, day, KINDS.get(cell)));
                }
            }
            rows.add(row(name, String.join(";", cells)));
        }
        String json = file(rows.toArray(String[]::new));
        Schedule clean = read(json);

        assertThat(clean.entries()).isEqualTo(expected);
        for (String charset : List.of("windows-1251", "UTF-16LE", "UTF-16BE")) {
            assertThat(DutySchedules.parse(json.getBytes(Charset.forName(charset))))
                    .as(charset)
                    .isEqualTo(clean);
        }
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            byte[] marked = ("\uFEFF" + json + "\r\n\0").getBytes(Charset.forName(charset));
            assertThat(DutySchedules.parse(new ByteArrayInputStream(marked)))
                    .as(charset)
                    .isEqualTo(clean);
        }
    }

    @Property(tries = 3000, seed = "2027")
    void aDamagedFileGivesAScheduleOrAParseErrorAndNothingElse(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] whole = file(row("Анна", "В;;Н;B"), row("Ben", "\\u0412;О")).getBytes(UTF_8);
        byte[] syntax = "{}[]\",:\\ 0e-n".getBytes(UTF_8);
        for (int i = random.nextInt(4); i >= 0; i--) {
            whole[random.nextInt(whole.length)] =
                    random.nextBoolean() ? (byte) random.nextInt() : syntax[random.nextInt(syntax.length)];
        }
        byte[] damaged = random.nextInt(4) == 0 ? Arrays.copyOf(whole, random.nextInt(whole.length)) : whole;

        try {
            Schedule schedule = DutySchedules.parse(damaged);
            assertThat(schedule.entries()).allMatch(made -> !made.date().isAfter(schedule.to()));
        } catch (DutyScheduleParseError e) {
            assertThat(e.problems()).isNotEmpty().allMatch(problem -> problem.line() >= 0 && problem.column() >= 0);
        }
    }
}
