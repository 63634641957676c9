package dev.dutybot.core.exporting;

import dev.dutybot.core.schedule.FileFormat;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.core.schedule.WrittenFile;
import java.util.Locale;

/** The port to the writers of schedule files. */
public interface ScheduleWriter {
    WrittenFile write(Schedule schedule, FileFormat format, Locale language);
}
