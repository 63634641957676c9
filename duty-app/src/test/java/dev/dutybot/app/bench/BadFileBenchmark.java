package dev.dutybot.app.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.wiring.Installation;
import dev.dutybot.importer.BadFiles;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/** The slowest of the importer's bad files, read one after another by a new JVM. */
final class BadFileBenchmark implements Benchmark {
    @Override
    public List<Figure> measure(Installation unused) throws Exception {
        BadFiles files = new BadFiles(Path.of(System.getProperty(Benchmarks.FOLDER)));
        List<BadFiles.Outcome> outcomes = files.read();
        assertThat(outcomes).extracting(BadFiles.Outcome::text).isEqualTo(files.expected());
        return outcomes.stream()
                .sorted(Comparator.comparingDouble(BadFiles.Outcome::seconds).reversed())
                .limit(3)
                .map(it -> new Figure(it.text(), it.seconds(), 2, "s"))
                .toList();
    }
}
