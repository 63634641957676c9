package dev.dutybot.web.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.core.Refusal;
import org.junit.jupiter.api.Test;

class EnglishTest {
    @Test
    void everyRefusalHasASentence() {
        for (Refusal refusal : Refusal.values()) {
            assertThat(English.refusal(refusal.with(1, 2)).message()).endsWith(".");
        }
    }
}
