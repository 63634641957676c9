package dev.dutybot.importer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.core.schedule.FileFormat;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ManyThreadsTest {
    @Test
    void callsThatRunTogetherGiveWhatEachGivesAlone() throws Exception {
        List<Callable<Object>> calls = new ArrayList<>();
        for (Locale language : List.of(Locale.ENGLISH, Locale.forLanguageTag("ru"))) {
            ReadOptions shared = ReadOptions.defaults().withLanguage(language);
            for (String sample : List.of("schedule.json", "calendar.ics")) {
                Schedule schedule = DutySchedules.parse(Path.of("../docs/examples", sample));
                calls.add(() -> DutySchedules.parse(Path.of("../docs/examples", sample), shared));
                for (FileFormat format : FileFormat.values()) {
                    calls.add(() -> DutySchedules.parse(
                            DutyExports.write(schedule, format, language).bytes(), shared));
                }
            }
            calls.add(() -> Samples.read(Samples.file(Samples.row("Anna", "B;?")), shared));
        }
        List<Object> alone = new ArrayList<>();
        for (Callable<Object> call : calls) {
            alone.add(call.call());
        }

        ExecutorService threads = Executors.newFixedThreadPool(8);
        try {
            List<Future<Object>> together = threads.invokeAll(IntStream.range(0, 20 * calls.size())
                    .mapToObj(i -> calls.get(i % calls.size()))
                    .toList());
            for (int i = 0; i < together.size(); i++) {
                assertThat(together.get(i).get()).isEqualTo(alone.get(i % calls.size()));
            }
        } finally {
            threads.shutdownNow();
        }
    }
}
