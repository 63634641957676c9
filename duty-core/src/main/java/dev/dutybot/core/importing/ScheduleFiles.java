package dev.dutybot.core.importing;

import dev.dutybot.core.schedule.Inspection;
import dev.dutybot.core.schedule.Problem;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import java.util.List;

/** The port to the readers of schedule files. */
public interface ScheduleFiles {
    /** The largest file that is read, which is also the largest that Telegram lets a bot download. */
    int MAX_BYTES = 20 * 1024 * 1024;

    Reading read(byte[] file, ReadOptions options);

    /** How reading a file ended. */
    sealed interface Reading {
        /** What was read as what, for showing to the file's owner. */
        Inspection inspection();
    }

    /** A schedule. Its doubts are questions that did not stop the reading. */
    record Read(Schedule schedule, List<Question> doubts, Inspection inspection) implements Reading {}

    /** No schedule until these questions have answers. */
    record Unclear(List<Question> questions, Inspection inspection) implements Reading {}

    /** No schedule, and no question that would lead to one. */
    record Unreadable(List<Problem> problems, Inspection inspection) implements Reading {}
}
