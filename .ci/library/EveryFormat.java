import dev.dutybot.core.schedule.FileFormat;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.importer.DutyExports;
import dev.dutybot.importer.DutySchedules;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;

/** Takes a roster through every writer and reader, so that each dependency has to load, and none may print. */
public class EveryFormat {
    public static void main(String[] args) throws Exception {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream err = System.err;
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        System.setErr(System.out);
        try {
            readAndWrite(args);
        } finally {
            System.setErr(err);
        }
        if (printed.size() > 0) {
            throw new AssertionError("The library printed: " + printed.toString(StandardCharsets.UTF_8));
        }
    }

    private static void readAndWrite(String[] args) throws Exception {
        String refusal = DutySchedules.inspect(Files.readAllBytes(Path.of(args[1])), ReadOptions.defaults())
                .problems()
                .toString();
        if (!refusal.contains("Apache POI")) {
            throw new AssertionError("Without Apache POI, an .xls file gave " + refusal);
        }
        Schedule schedule = DutySchedules.parse(Path.of(args[0]));
        for (FileFormat format : FileFormat.values()) {
            Schedule back = DutySchedules.parse(DutyExports.write(schedule, format, Locale.ENGLISH).bytes());
            if (!Set.copyOf(back.entries()).equals(Set.copyOf(schedule.entries()))) {
                throw new AssertionError(format + " came back as " + back.entries());
            }
        }
    }
}
