package dev.dutybot.app.wiring;

import dev.dutybot.core.importing.ScheduleFiles;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.importer.DutyScheduleParseError;
import dev.dutybot.importer.DutySchedules;

/** Reads schedule files for core's use cases with the importer library. */
public final class ImporterFiles implements ScheduleFiles {
    @Override
    public Reading read(byte[] file, ReadOptions options) {
        try {
            Schedule schedule = DutySchedules.parse(file, options);
            return new Read(schedule, schedule.doubts());
        } catch (DutyScheduleParseError e) {
            return e.questions().isEmpty() ? new Unreadable(e.problems()) : new Unclear(e.questions());
        }
    }
}
