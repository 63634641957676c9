package dev.dutybot.app.stories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.OnDuty;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.team.Actor;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AssigningTest {
    @RegisterExtension
    final Story story = new Story("2027-01-11T12:00:00Z");

    @BeforeEach
    void aRoster() {
        story.imports("10:00 UTC", "2027-01-11", "Anna:xx.", "Boris:..x");
    }

    private List<Shift> shifts() {
        return story.duty()
                .roster()
                .views()
                .shifts(
                        Actor.OPERATOR,
                        story.team(),
                        new Days(LocalDate.of(2027, 1, 11), LocalDate.of(2027, 1, 13)),
                        null);
    }

    private Shift assign(Shift shift, Person to) {
        return story.duty()
                .assignments()
                .assign(
                        Actor.OPERATOR,
                        story.team(),
                        Shift.Id.parse(shift.id().toString()).orElseThrow(),
                        to.id());
    }

    @Test
    void aCoverOfAWholeShiftKeepsItsIdAndFollowsTheHandover() {
        List<Shift> planned = shifts();
        assertThat(assign(planned.get(1), planned.get(2).person()).id())
                .isEqualTo(planned.get(1).id());
        story.imports("09:00", "2027-01-11", "Anna:xx.", "Boris:..x");
        OnDuty onDuty = story.duty()
                .roster()
                .views()
                .onDuty(Actor.OPERATOR, story.team(), Instant.parse("2027-01-12T09:30:00Z"), null);
        assertThat(onDuty.current()).extracting(it -> it.person().name()).containsExactly("Boris");
    }

    @Test
    void aRunningShiftChangesHandsFromNow() {
        List<Shift> planned = shifts();
        Shift taken = assign(planned.get(0), planned.get(2).person());
        assertThat(taken.start()).isBetween("2027-01-11T12:00:00Z", "2027-01-11T12:05:00Z");
        assertThat(shifts()).extracting(it -> it.person().name()).containsExactly("Anna", "Boris", "Anna", "Boris");
        assertThat(assign(planned.get(0), planned.get(2).person()))
                .as("the same request again")
                .isEqualTo(taken);
        Person clara = story.duty().people().naming().add(Actor.OPERATOR, story.team(), "Clara");
        assertThatThrownBy(() -> assign(planned.get(0), clara)).hasMessage("shift_moved_on");
        assertThat(assign(taken, planned.get(0).person()).endExclusive())
                .isEqualTo(planned.get(0).endExclusive());
    }

    @Test
    void handingAShiftBackLeavesNothingInTheWayOfUndo() {
        List<Shift> planned = shifts();
        assign(planned.get(1), planned.get(2).person());
        assertThatThrownBy(() -> story.duty().roster().undo().last(Actor.OPERATOR, story.team()))
                .hasMessage("undo_conflict");
        assign(planned.get(1), planned.get(0).person());
        assertThat(shifts()).isEqualTo(planned);
        assertThat(story.duty()
                        .roster()
                        .undo()
                        .last(Actor.OPERATOR, story.team())
                        .removed())
                .isEqualTo(3);
    }
}
