package dev.dutybot.web.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.core.Refusal;
import org.junit.jupiter.api.Test;

class EnglishTest {
    @Test
    void everyRefusalHasASentence() {
        for (Refusal refusal : Refusal.values()) {
            assertThat(English.refusal(refusal.with("One", "Two")).message())
                    .as(refusal.code())
                    .matches("\\P{Ll}[^{}]+\\.");
        }
    }

    @Test
    void detailsStayText() {
        assertThat(English.refusal(Refusal.BOTH_LINKED.with("$1 {1}", "C:\\")).message())
                .isEqualTo("$1 {1} and C:\\ are linked to different accounts.");
        assertThat(English.refusal(Refusal.UNDO_CONFLICT.with("2027-01-11", "2027-01-12"))
                        .message())
                .endsWith("days: 2027-01-11, 2027-01-12.");
    }
}
