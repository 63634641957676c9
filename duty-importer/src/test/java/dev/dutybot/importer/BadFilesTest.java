package dev.dutybot.importer;

import static dev.dutybot.importer.Samples.START;
import static dev.dutybot.importer.Samples.codes;
import static dev.dutybot.importer.Samples.file;
import static dev.dutybot.importer.Samples.read;
import static dev.dutybot.importer.Samples.refusal;
import static dev.dutybot.importer.Samples.row;
import static dev.dutybot.importer.Samples.starting;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.dutybot.core.schedule.Problem;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.Schedule;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BadFilesTest {
    static Stream<Arguments> badFiles() {
        return Stream.of(
                arguments("", "empty_file", "empty"),
                arguments("\uFEFF \r\n", "empty_file", "empty"),
                arguments("%PDF-1.7", "unsupported_format", "PDF"),
                arguments("{\\rtf1", "unsupported_format", "RTF"),
                arguments("\177ELF\2\1\1\0\0\0\0\0\3\0>", "unsupported_format", "binary"),
                arguments("Anna on Monday", "unsupported_format", "starts with {"),
                arguments("[]", "wrong_type", "not an array"),
                arguments("{\"meta\": {", "bad_json", "ends too early"),
                arguments("{\"meta\": {\"start_date\": \"20", "bad_json", "ends too early"),
                arguments("{“meta”: {}}", "bad_json", "straight double quotes"),
                arguments(file(row("A", "В") + ","), "bad_json", "line 2"),
                arguments(file(row("A\0", "В")), "bad_json", "U+0000"),
                arguments(file("\u00a0" + row("A", "В")), "bad_json", "U+00A0"),
                arguments(file() + file(), "trailing_content", "line 2, column 3"),
                arguments("{\"x\": " + "[".repeat(5000), "too_deep", "100 levels"),
                arguments("{\"schedule\": []}", "missing_field", "$.meta.start_date"),
                arguments(file("{\"name\": \"A\", \"name\": \"B\"}"), "duplicate_field", "$.schedule[0].name"),
                arguments(file(row("\\u200d\\u3164 ", "В")), "blank_name", "$.schedule[0].name"),
                arguments(file(row("я".repeat(201), "В")), "name_too_long", "200 characters"),
                arguments(file(row("A", ";В"), row("a", ";О")), "conflicting_marks", "2027-01-05: “В” and “О”"),
                arguments(starting("soon"), "bad_date", "YYYY-MM-DD"),
                arguments(starting("2027-02-29"), "bad_date", "no date"),
                arguments(starting("2027-01-31T21:00:00Z"), "bad_date", "midnight"),
                arguments(starting("0027-01-04"), "date_out_of_range", "1970 to 2100"),
                arguments(file(row("A", ";".repeat(3660))), "too_many_days", "3,660"),
                arguments(file(row("A", ";".repeat(2_000_000))), "value_too_long", "3,660 days"),
                arguments(people(10_001, "В"), "too_many_people", "10,000"),
                arguments(people(2_001, ";".repeat(2499)), "too_many_cells", "5,000,000"));
    }

    private static String people(int count, String duty) {
        return file(IntStream.range(0, count).mapToObj(i -> row("P" + i, duty)).toArray(String[]::new));
    }

    @ParameterizedTest(name = "{1}: {2}")
    @MethodSource("badFiles")
    void aBadFileGetsOneMessageThatNamesTheCause(String text, String code, String cause) {
        DutyScheduleParseError error = refusal(text);

        assertThat(codes(error)).containsExactly(code);
        assertThat(error).hasMessageContaining(cause);
    }

    @Test
    void aFileExactlyAtALimitIsRead() throws Exception {
        assertThat(read(people(10_000, ";".repeat(499))).people()).hasSize(10_000);
        assertThat(read(file(row("я".repeat(200), ";".repeat(3659)))).to()).isEqualTo(START.plusDays(3659));
    }

    @Test
    void anEndlessStreamIsRefused() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return ' ';
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                Arrays.fill(buffer, offset, offset + length, (byte) ' ');
                return length;
            }
        };

        assertThatThrownBy(() -> DutySchedules.parse(endless)).hasMessageContaining("20 MiB");
    }

    @Test
    void everyProblemComesWithItsPlace() {
        DutyScheduleParseError error = refusal(starting("x", "[1]", "{\"duty\": {}}", "{\"name\": 7}"));

        assertThat(error.problems())
                .extracting(Problem::code, Problem::at, Problem::line, Problem::column)
                .containsExactly(
                        tuple("bad_date", "$.meta.start_date", 1, 25),
                        tuple("wrong_type", "$.schedule[0]", 2, 1),
                        tuple("wrong_type", "$.schedule[1].duty", 3, 10),
                        tuple("missing_field", "$.schedule[1].name", 3, 1),
                        tuple("wrong_type", "$.schedule[2].name", 4, 10));
    }

    @Test
    void placesHoldFarIntoALongFile() {
        String padding = "{\"x\": \"" + "я".repeat(50_000) + "\",\n";

        assertThat(refusal(padding + "“")).hasMessageContaining("quote “ at line 2, column 1");
        assertThat(refusal(padding + "\"y\": 1")).hasMessageContaining("ends too early");
        assertThat(codes(refusal(padding + file().substring(1) + "x"))).containsExactly("trailing_content");
    }

    @Test
    void problemsAndWarningsAreBoundedButNoCellGoesUncounted() throws Exception {
        String marks = IntStream.range(0, 80).mapToObj(i -> "x" + i).collect(Collectors.joining(";"));
        Schedule schedule = read(file(row("A", marks + ";B")));

        assertThat(codes(refusal(file("1,".repeat(500) + "1")))).hasSize(101).endsWith("too_many_problems");
        assertThat(schedule.warnings()).hasSize(52);
        assertThat(schedule.warnings().get(51).message()).endsWith(": 30.");
        assertThat(schedule.doubts()).extracting(Question::subject).containsExactly("B");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1250,Michał Wałęsa,X",
        "KOI8-R,Анна Орлова,В",
        "IBM866,Анна Орлова,В",
        "KOI8-R,Анна,В;;В;;В;;В;;В;;В"
    })
    void anotherCodePageIsRefusedRatherThanGarbled(String charset, String name, String duty) {
        assertThat(codes(refusal(file(row(name, duty)).getBytes(Charset.forName(charset)))))
                .containsExactly("bad_encoding");
    }

    @Test
    void oneBadByteDoesNotTurnUtf8IntoWindows1251() {
        byte[] bytes = file(row("Анна Орлова#", "В")).getBytes(UTF_8);
        bytes[new String(bytes, ISO_8859_1).indexOf('#')] = (byte) 0xFF;

        assertThat(refusal(bytes)).hasMessageContaining("not valid UTF-8 at line 2, column 22");
    }
}
