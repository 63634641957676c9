package dev.dutybot.app.wiring;

import dev.dutybot.core.importing.ScheduleFiles;
import dev.dutybot.core.schedule.Inspection;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.importer.DutySchedules;
import dev.dutybot.importer.sheets.reading.Reading;
import java.util.Optional;
import java.util.concurrent.Semaphore;

/** Reads schedule files for core's use cases with the importer library. */
public final class ImporterFiles implements ScheduleFiles {
    /** Reading a file at the limits takes most of a small heap, and a usual one takes milliseconds. */
    private static final Semaphore TURN = new Semaphore(1, true);

    @Override
    public Reading read(byte[] file, ReadOptions options) {
        TURN.acquireUninterruptibly();
        try {
            Inspection inspection = DutySchedules.inspect(file, options);
            Optional<Schedule> schedule = inspection.schedule();
            if (schedule.isPresent()) {
                return new Read(schedule.get(), schedule.get().doubts(), inspection);
            }
            return inspection.questions().isEmpty()
                    ? new Unreadable(inspection.problems(), inspection)
                    : new Unclear(inspection.questions(), inspection);
        } finally {
            TURN.release();
        }
    }
}
