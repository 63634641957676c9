import dev.dutybot.core.schedule.FileFormat;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.importer.DutyExports;
import dev.dutybot.importer.DutySchedules;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;

/** Takes a roster through every writer and reader, so that each of the library's dependencies has to load. */
public class EveryFormat {
    public static void main(String[] args) throws Exception {
        Schedule schedule = DutySchedules.parse(Path.of(args[0]));
        for (FileFormat format : FileFormat.values()) {
            Schedule back = DutySchedules.parse(DutyExports.write(schedule, format, Locale.ENGLISH).bytes());
            if (!Set.copyOf(back.entries()).equals(Set.copyOf(schedule.entries()))) {
                throw new AssertionError(format + " came back as " + back.entries());
            }
        }
    }
}
