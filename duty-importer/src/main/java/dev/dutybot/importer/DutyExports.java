package dev.dutybot.importer;

import dev.dutybot.core.schedule.FileFormat;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.core.schedule.WrittenFile;
import dev.dutybot.importer.writing.CalendarWriter;
import dev.dutybot.importer.writing.Grid;
import dev.dutybot.importer.writing.GridWriter;
import dev.dutybot.importer.writing.JsonWriter;
import dev.dutybot.importer.writing.Losses;
import dev.dutybot.importer.writing.WorkbookWriter;
import java.util.Locale;

/** Writes schedules in the formats that {@link DutySchedules} reads. It is thread-safe. */
public final class DutyExports {
    private DutyExports() {}

    /**
     * {@return the schedule as a file, with a warning for whatever the format cannot hold}
     *
     * @param schedule its days, people and entries are written
     * @param format the format
     * @param language of the warnings and of a grid's corner: English or Russian
     */
    public static WrittenFile write(Schedule schedule, FileFormat format, Locale language) {
        Losses losses = new Losses(language);
        byte[] file = switch (format) {
            case JSON -> JsonWriter.write(schedule, losses);
            case CSV -> GridWriter.csv(new Grid(schedule, language));
            case XLSX -> WorkbookWriter.write(new Grid(schedule, language));
            case ICS -> CalendarWriter.write(schedule, losses);
        };
        // Whatever else an odd name or rota does to a file, reading it back finds out.
        if (format != FileFormat.ICS
                && losses.all().isEmpty()
                && !schedule.entries().isEmpty()) {
            try {
                losses.compare(schedule, DutySchedules.parse(file));
            } catch (DutyScheduleParseError e) {
                losses.unreadable(e.problems().get(0));
            }
        }
        if (schedule.entries().stream().noneMatch(it -> it.kind() == Kind.DUTY)) {
            losses.noDuties();
        }
        return new WrittenFile(file, losses.all());
    }
}
