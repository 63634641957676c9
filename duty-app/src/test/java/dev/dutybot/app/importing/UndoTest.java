package dev.dutybot.app.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.Refused;
import dev.dutybot.core.importing.ImportSummary;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.Shift;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class UndoTest {
    @AutoClose
    private final StoredTeam team = new StoredTeam();

    @Test
    void undoingTheFirstImportLeavesAnEmptyTeam() {
        ImportSummary first = team.take("9 MSK", 1, "Ann:DV");
        assertThat(team.undo().removed()).isEqualTo(2);

        assertThat(team.lineup()).isEqualTo(new Lineup(Map.of(), List.of()));
        assertThat(team.team().chosenZone()).isNull();
        assertThatThrownBy(team::undo).hasMessage("nothing_to_undo");
        assertThatThrownBy(() -> team.undo(first)).hasMessage("already_undone");
    }

    @Test
    void undoNamesTheDaysThatALaterImportTouched() {
        ImportSummary first = team.take(1, "Ann:DDDD");
        team.take(2, "Ann:.D");
        assertConflict(first, "2025-02-02", "2025-02-03");
    }

    @Test
    void undoDoesNotTakeAwayALaterCover() {
        ImportSummary first = team.take(1, "Ann:DD", "Bob:");
        team.cover(2, "Bob");
        assertConflict(first, "2025-02-02");
    }

    @Test
    void undoDoesNotMoveAHandoverThatALaterImportConfirmed() {
        team.take("9", 1, "Ann:DD");
        ImportSummary moved = team.take("10", 1, "Ann:DD");
        team.take("10", 2, "Bob:D");
        assertConflict(moved, "2025-02-02");
    }

    @Test
    void anOlderImportCanBeUndoneWhereNothingTouchedItSince() {
        team.take("8", 1, "Ann:D");
        ImportSummary older = team.take("10", 1, "Ann:.", "Bob:D");
        team.take("11", 5, "Bob:D");
        team.undo(older);
        assertThat(team.shifts())
                .extracting(it -> it.person().name() + " " + it.start() + " " + it.endExclusive())
                .containsExactly(
                        "Ann 2025-02-01T08:00:00Z 2025-02-02T08:00:00Z",
                        "Bob 2025-02-05T11:00:00Z 2025-02-06T11:00:00Z");
    }

    @Test
    void aHandoverThatWasUndoneDoesNotReturnWithALaterUndo() {
        team.take("8", 1, "Ann:DDDD");
        Lineup before = team.lineup();
        ImportSummary older = team.take("10", 2, "Bob:D");
        team.take("11", 5, "Cy:D");
        team.undo(older);
        team.undo();
        assertThat(team.lineup()).isEqualTo(before);
    }

    @Test
    void anotherTeamsImportCannotBeUndone() {
        ImportSummary theirs = team.take(1, "Ann:D");
        team.startOver("other");
        assertThatThrownBy(() -> team.undo(theirs)).hasMessage("nothing_to_undo");
    }

    private void assertConflict(ImportSummary summary, String... days) {
        List<Shift> before = team.shifts();
        Refused refused = catchThrowableOfType(Refused.class, () -> team.undo(summary));
        assertThat(refused.refusal()).isEqualTo(Refusal.UNDO_CONFLICT);
        assertThat(refused.details()).containsExactly(days);
        assertThat(team.shifts()).isEqualTo(before);
    }
}
