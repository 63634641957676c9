package dev.dutybot.importer;

import dev.dutybot.core.schedule.Inspection;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.importer.reading.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads a schedule file, whose format and encoding are told from its content.
 *
 * <pre>{@code
 * Schedule schedule = DutySchedules.parse(Path.of("schedule.json"));
 * schedule.entries().forEach(entry -> System.out.println(entry.date() + " " + entry.person()));
 * }</pre>
 *
 * <p>Calls share no state and may run on any number of threads. A result depends on the bytes and the options alone,
 * never on the default locale, zone or charset. A file may have 20 MiB, 10,000 people, 3,660 days and 5 million cells.
 */
public final class DutySchedules {
    private DutySchedules() {}

    /**
     * {@return the schedule in a file's bytes, read with the default options}
     *
     * @param file the whole file
     * @throws DutyScheduleParseError when the file is wrong, ambiguous or past a limit
     */
    public static Schedule parse(byte[] file) throws DutyScheduleParseError {
        return parse(file, ReadOptions.defaults());
    }

    /**
     * {@return the schedule in a file's bytes}
     *
     * @param file the whole file
     * @param options the language of messages, and answers to what the file leaves open
     * @throws DutyScheduleParseError when the file is wrong, ambiguous or past a limit
     */
    public static Schedule parse(byte[] file, ReadOptions options) throws DutyScheduleParseError {
        Inspection inspection = inspect(file, options);
        return inspection
                .schedule()
                .orElseThrow(() -> new DutyScheduleParseError(inspection.problems(), inspection.questions()));
    }

    /**
     * {@return how a file reads: its schedule or its problems, and what each cell was taken for}
     *
     * @param file the whole file
     * @param options the language of messages, and answers to what the file leaves open
     */
    public static Inspection inspect(byte[] file, ReadOptions options) {
        return FileInspection.of(file, options);
    }

    /**
     * {@return the schedule in a stream, read with the default options}
     *
     * @param file read to its end or to just past the size limit, and left open
     * @throws IOException when the stream fails
     * @throws DutyScheduleParseError when the file is wrong, ambiguous or past a limit
     */
    public static Schedule parse(InputStream file) throws IOException, DutyScheduleParseError {
        return parse(file, ReadOptions.defaults());
    }

    /**
     * {@return the schedule in a stream}
     *
     * @param file read to its end or to just past the size limit, and left open
     * @param options the language of messages, and answers to what the file leaves open
     * @throws IOException when the stream fails
     * @throws DutyScheduleParseError when the file is wrong, ambiguous or past a limit
     */
    public static Schedule parse(InputStream file, ReadOptions options) throws IOException, DutyScheduleParseError {
        return parse(file.readNBytes(Limits.BYTES + 1), options);
    }

    /**
     * {@return the schedule in a file, read with the default options}
     *
     * @param file its name plays no part
     * @throws IOException when it cannot be opened or read
     * @throws DutyScheduleParseError when the file is wrong, ambiguous or past a limit
     */
    public static Schedule parse(Path file) throws IOException, DutyScheduleParseError {
        return parse(file, ReadOptions.defaults());
    }

    /**
     * {@return the schedule in a file}
     *
     * @param file its name plays no part
     * @param options the language of messages, and answers to what the file leaves open
     * @throws IOException when it cannot be opened or read
     * @throws DutyScheduleParseError when the file is wrong, ambiguous or past a limit
     */
    public static Schedule parse(Path file, ReadOptions options) throws IOException, DutyScheduleParseError {
        try (InputStream stream = Files.newInputStream(file)) {
            return parse(stream, options);
        }
    }
}
