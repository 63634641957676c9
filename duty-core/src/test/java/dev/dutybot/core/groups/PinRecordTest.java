package dev.dutybot.core.groups;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PinRecordTest {
    @Test
    void aPostThatIsRecordedTwiceStillUnpinsTheMessageBeforeIt() {
        Pin pin =
                Pin.NONE.posted(1, false).with(Pin.Hold.PINNED).posted(2, true).posted(2, true);

        assertThat(pin.message()).isEqualTo(2);
        assertThat(pin.stale()).isEqualTo(1);
    }
}
