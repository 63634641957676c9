package dev.dutybot.core.importing;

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
    sealed interface Reading {}

    /** A schedule. Its doubts are marks that read as nothing but were probably meant as something. */
    record Read(Schedule schedule, List<Question> doubts) implements Reading {}

    /** No schedule until these questions have answers. */
    record Unclear(List<Question> questions) implements Reading {}

    /** No schedule, whatever the options. */
    record Unreadable(List<Problem> problems) implements Reading {}
}
