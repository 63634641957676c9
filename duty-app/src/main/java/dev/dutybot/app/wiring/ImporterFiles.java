package dev.dutybot.app.wiring;

import dev.dutybot.core.importing.ScheduleFiles;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.importer.DutyScheduleParseError;
import dev.dutybot.importer.DutySchedules;
import java.util.concurrent.Semaphore;

/** Reads schedule files for core's use cases with the importer library. */
public final class ImporterFiles implements ScheduleFiles {
    /** Reading a file at the limits takes most of a small heap, and a usual one takes milliseconds. */
    private static final Semaphore TURN = new Semaphore(1, true);

    @Override
    public Reading read(byte[] file, ReadOptions options) {
        TURN.acquireUninterruptibly();
        try {
            Schedule schedule = DutySchedules.parse(file, options);
            return new Read(schedule, schedule.doubts());
        } catch (DutyScheduleParseError e) {
            return e.questions().isEmpty() ? new Unreadable(e.problems()) : new Unclear(e.questions());
        } finally {
            TURN.release();
        }
    }
}
