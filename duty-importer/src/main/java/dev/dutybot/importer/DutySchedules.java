package dev.dutybot.importer;

import dev.dutybot.core.library.FileRoster;
import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Inspection;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.importer.reading.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;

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

    /**
     * {@return the duties that run at an instant, in every rota, by start and then name} The bot gives the same answer
     * once the schedule is imported with that handover.
     *
     * @param schedule as {@link #parse} gave it
     * @param handover when duties with no hours of their own start and end; with equal times, each lasts until the next.
     *     Its zone, which must not be null, is also that of hours which name none.
     * @param instant the start of a duty belongs to it, and its end does not
     * @throws IllegalArgumentException when the handover has no zone
     */
    public static List<Entry> onDuty(Schedule schedule, Hours handover, Instant instant) {
        ZoneId zone = handover.zone();
        if (zone == null) {
            throw new IllegalArgumentException("The handover needs a zone");
        }
        return FileRoster.onDuty(schedule, handover, zone, instant);
    }
}
