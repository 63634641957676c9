package dev.dutybot.app.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.core.importing.ScheduleFiles;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.ReadOptions;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ImporterFilesTest {
    private static ScheduleFiles.Reading read(String date) {
        String json = """
                {"meta": {"start_date": "%s"}, "schedule": [{"name": "Anna", "duty": "B"}]}""".formatted(date);
        return new ImporterFiles().read(json.getBytes(StandardCharsets.UTF_8), ReadOptions.defaults());
    }

    @Test
    void aLookAlikeMarkIsADoubtOfAFileThatWasRead() {
        assertThat(read("2027-02-01"))
                .isInstanceOfSatisfying(
                        ScheduleFiles.Read.class,
                        read -> assertThat(read.doubts())
                                .extracting(Question::suggestion)
                                .containsExactly("B=duty"));
    }

    @Test
    void anAmbiguousFileIsUnclearAndAWrongOneUnreadable() {
        assertThat(read("01/02/2027")).isInstanceOf(ScheduleFiles.Unclear.class);
        assertThat(read("soon")).isInstanceOf(ScheduleFiles.Unreadable.class);
    }
}
