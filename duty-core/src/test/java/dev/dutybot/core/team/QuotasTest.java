package dev.dutybot.core.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dutybot.core.Refused;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class QuotasTest {
    @Test
    void anImportThatWouldNotFitTheHeapIsRefusedEvenToTheOperatorInMain() {
        Team main = new Team(new TeamId(1), Team.MAIN, "Main", null, Language.EN, 0);
        Quotas.Quota quota = new Quotas(new Hosting(false, 1, 1, 1, 1), 256 << 20, null, List.of())
                .of(Actor.OPERATOR, main, Instant.EPOCH);
        quota.requireImport(524_288);
        assertThatThrownBy(() -> quota.requireImport(524_289))
                .isInstanceOfSatisfying(
                        Refused.class, it -> assertThat(it.details()).containsExactly("524288"));
    }
}
