package dev.dutybot.web.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.dutybot.core.team.TeamId;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TeamTurnsTest {
    private static final TeamId BUSY = new TeamId(1);
    private static final Reply DONE = Reply.empty(204);

    private final TeamTurns turns = new TeamTurns();

    @Test
    void aBusyTeamHoldsUpItsOwnRequestsAlone() throws Exception {
        FutureTask<Reply> second = new FutureTask<>(() -> turns.take(BUSY, () -> DONE));

        turns.take(BUSY, () -> {
            Thread waiter = Thread.ofPlatform().daemon().start(second);
            while (waiter.isAlive() && waiter.getState() != Thread.State.WAITING) {
                Thread.onSpinWait();
            }
            assertThat(turns.take(new TeamId(2), () -> DONE)).isSameAs(DONE);
            assertThat(second).isNotDone();
            return DONE;
        });

        assertThat(second.get()).isSameAs(DONE);
    }

    @Test
    void aFailedRequestGivesUpItsTurn() {
        assertThatIllegalStateException()
                .isThrownBy(() -> turns.take(BUSY, () -> {
                    throw new IllegalStateException();
                }));

        assertThat(turns.take(BUSY, () -> DONE)).isSameAs(DONE);
    }
}
