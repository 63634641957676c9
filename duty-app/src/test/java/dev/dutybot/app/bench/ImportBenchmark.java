package dev.dutybot.app.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dutybot.app.wiring.Installation;
import dev.dutybot.core.importing.ImportRequest;
import dev.dutybot.core.importing.ImportSummary;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.importer.DutyScheduleParseError;
import dev.dutybot.importer.DutySchedules;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** From a file's bytes to the commit, for 366 days with a third of the cells marked. */
final class ImportBenchmark implements Benchmark {
    private static final int RUNS = 5;

    @Override
    public List<Figure> measure(Installation duty) throws DutyScheduleParseError {
        seconds(duty, "warm-up", 50, 0);
        double first = seconds(duty, "first", 500, 0);
        double[] large = new double[RUNS];
        double[] small = new double[RUNS];
        double[] again = new double[RUNS];
        double[] other = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            small[run] = seconds(duty, "small-" + run, 50, run);
            large[run] = seconds(duty, "large-" + run, 500, run);
            again[run] = seconds(duty, "large-" + run, 500, run);
            other[run] = seconds(duty, "large-" + run, 500, RUNS + run);
        }
        return List.of(
                new Figure("500 people, first of that size", first, 2, "s"),
                new Figure("500 people, empty team", median(large), 2, "s"),
                new Figure("500 people, the same file again", median(again), 2, "s"),
                new Figure("500 people, over a different plan", median(other), 2, "s"),
                new Figure("50 people, empty team", median(small), 0.2, "s"),
                new Figure("50 people as a share of 500", median(small) / median(large), 0.15, ""));
    }

    private static double seconds(Installation duty, String slug, int people, int seed) throws DutyScheduleParseError {
        TeamId team =
                duty.storage().ofTeams().teams().ensure(slug, null, Language.EN).id();
        byte[] file = file(people, new Random(seed));
        long start = System.nanoTime();
        Schedule schedule = DutySchedules.parse(file);
        ImportSummary summary = duty.roster()
                .imports()
                .apply(
                        Actor.OPERATOR,
                        team,
                        new ImportRequest(schedule, null, TypedHandover.parse("09:00 Europe/Moscow"), false));
        double seconds = (System.nanoTime() - start) / 1e9;
        if (summary.added().size() + summary.unchanged() < people * 366 * 0.3) {
            throw new IllegalStateException("The file's entries were not stored");
        }
        return seconds;
    }

    private static byte[] file(int people, Random random) {
        List<String> marks = List.of("В", "Н", "О", "", "", "", "", "", "");
        return IntStream.range(0, people)
                .mapToObj(person -> "{\"name\": \"Инженер " + person + "\", \"duty\": \""
                        + random.ints(366, 0, marks.size()).mapToObj(marks::get).collect(Collectors.joining(";"))
                        + "\"}")
                .collect(Collectors.joining(",", "{\"meta\": {\"start_date\": \"2028-01-01\"}, \"schedule\": [", "]}"))
                .getBytes(UTF_8);
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
