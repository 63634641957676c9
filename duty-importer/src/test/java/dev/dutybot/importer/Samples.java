package dev.dutybot.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Problem;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;

/** Small files, and the two ways that reading one ends. */
final class Samples {
    static final LocalDate START = LocalDate.of(2027, 1, 4);

    private Samples() {}

    static String row(String name, String duty) {
        return "{\"name\": \"" + name + "\", \"duty\": \"" + duty + "\"}";
    }

    /** The rows start on line 2. */
    static String file(String... rows) {
        return starting(START.toString(), rows);
    }

    static String starting(String date, String... rows) {
        return "{\"meta\": {\"start_date\": \"" + date + "\"}, \"schedule\": [\n" + String.join(",\n", rows) + "]}";
    }

    static Schedule read(String json) throws DutyScheduleParseError {
        return read(json, ReadOptions.defaults());
    }

    static Schedule read(String json, ReadOptions options) throws DutyScheduleParseError {
        return DutySchedules.parse(json.getBytes(UTF_8), options);
    }

    static DutyScheduleParseError refusal(String json) {
        return refusal(json.getBytes(UTF_8));
    }

    static DutyScheduleParseError refusal(byte[] file) {
        return catchThrowableOfType(DutyScheduleParseError.class, () -> DutySchedules.parse(file));
    }

    static byte[] resource(String name) {
        try (InputStream file = Samples.class.getResourceAsStream(name)) {
            return file.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> codes(DutyScheduleParseError error) {
        return error.problems().stream().map(Problem::code).toList();
    }

    static Entry entry(String person, int day, Kind kind) {
        return new Entry(person, START.plusDays(day), kind);
    }
}
