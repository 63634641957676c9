package dev.dutybot.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SmallHeapTest {
    @Test
    void everyBadFileEndsInAnErrorThatNamesTheCauseOrInABoundedResult(@TempDir Path folder) throws Exception {
        BadFiles files = new BadFiles(folder);
        assertThat(files.read()).extracting(BadFiles.Outcome::text).isEqualTo(files.expected());
    }
}
