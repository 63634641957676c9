package dev.dutybot.app.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.telegram.telegrambots.meta.api.methods.updatingmessages.EditMessageText;

class RateLimitsTest extends SimulatorFixture {
    @BeforeEach
    void enforce() {
        telegram.enforceRateLimits(true);
    }

    @Test
    void aChatTakesABurstOfThreeAndThenOneASecond() throws Exception {
        send(anna.id(), "1");
        int id = send(anna.id(), "2").getMessageId();
        call(EditMessageText.builder().chatId(anna.id()).messageId(id).text("3").build());
        assertRetryAfter(1, anna.id());
        pass(Duration.ofMillis(999));
        assertRetryAfter(1, anna.id());
        pass(Duration.ofMillis(1));
        send(anna.id(), "4");
        assertRetryAfter(1, anna.id());
    }

    @Test
    void aGroupTakesTwentyInAnyMinute() throws Exception {
        long group = withBot(telegram.group("Ops", anna)).id();
        for (int i = 0; i < 20; i++) {
            send(group, "Hello");
            pass(Duration.ofSeconds(1));
        }
        assertRetryAfter(40, group);
        pass(Duration.ofSeconds(40));
        send(group, "Hello");
        assertRetryAfter(1, group);
    }

    @Test
    void allChatsTogetherTakeThirtyInAnySecond() throws Exception {
        for (long id = 1; id <= 30; id++) {
            telegram.user(id, "User").says("/start");
            send(id, "Hello");
        }
        assertRetryAfter(1, anna.id());
        pass(Duration.ofSeconds(1));
        send(anna.id(), "Hello");
    }

    private void assertRetryAfter(int seconds, long chatId) {
        assertThat(assertRefused(429, "retry after " + seconds, () -> send(chatId, "More"))
                        .getParameters()
                        .getRetryAfter())
                .isEqualTo(seconds);
    }
}
