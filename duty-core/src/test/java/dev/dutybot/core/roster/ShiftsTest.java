package dev.dutybot.core.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShiftsTest {
    @Test
    void aShiftOverTheAutumnClockChangeLasts25Hours() {
        Sketch roster =
                new Sketch().handover("2026-10-31", "09:00 America/Chicago").plan("2026-10-31", "AB");
        assertThat(roster.spans()).first().isEqualTo("A 2026-10-31T14:00:00Z 2026-11-01T15:00:00Z");
        assertThat(roster.onDutyAt("2026-11-01T14:30:00Z")).containsExactly("A");
    }

    @Test
    void aShiftOverTheSpringClockChangeLasts23Hours() {
        assertThat(new Sketch()
                        .handover("2026-10-31", "09:00 America/Chicago")
                        .plan("2027-03-13", "A")
                        .spans())
                .containsExactly("A 2027-03-13T15:00:00Z 2027-03-14T14:00:00Z");
    }

    @Test
    void inTheSecondOfTheHandoverOnlyTheIncomingPersonIsOnDuty() {
        Sketch roster = new Sketch().handover("2025-02-03", "9").plan("2025-02-03", "AB");
        assertThat(roster.onDutyAt("2025-02-04T08:59:59Z")).containsExactly("A");
        assertThat(roster.onDutyAt("2025-02-04T09:00:00Z")).containsExactly("B");
    }

    @ParameterizedTest
    @CsvSource({"2025-03-30, 2025-03-30T01:30:00Z", "2025-10-26, 2025-10-26T00:30:00Z"})
    void aMissingTimeMovesForwardAndARepeatedOneIsTheFirst(String day, Instant start) {
        assertThat(new Sketch()
                        .handover(day, "02:30 Europe/Berlin")
                        .plan(day, "A")
                        .shifts())
                .extracting(Shift::start)
                .containsExactly(start);
    }

    @Test
    void aNightShiftEndsTheNextMorning() {
        assertThat(new Sketch()
                        .handover("2025-02-03", "21:00-09:00")
                        .plan("2025-02-03", "A")
                        .spans())
                .containsExactly("A 2025-02-03T21:00:00Z 2025-02-04T09:00:00Z");
    }

    @ParameterizedTest
    @CsvSource({"9, 07", "9, 12", "21-9, 08"})
    void whereTwoHandoversMeetTheEarlierShiftEndsAsTheLaterStarts(String before, String hour) {
        List<Shift> shifts = new Sketch()
                .handover("2025-02-03", before)
                .handover("2025-02-04", hour)
                .plan("2025-02-03", "AB")
                .shifts();
        assertThat(shifts.get(0).endExclusive())
                .isEqualTo(shifts.get(1).start())
                .isEqualTo("2025-02-04T" + hour + ":00:00Z");
    }

    @Test
    void aWholeCoverFollowsTheHandover() {
        Sketch roster = new Sketch()
                .handover("2025-02-03", "10")
                .plan("2025-02-03", "A")
                .cover('B', null, null);
        assertThat(roster.handover("2025-02-03", "9").onDutyAt("2025-02-03T09:30:00Z"))
                .containsExactly("B");
        assertThat(roster.shifts())
                .extracting(it -> it.id().toString(), it -> it.coverFor().name())
                .containsExactly(tuple("1", "A"));
    }

    @Test
    void aLaterCoverCutsAnEarlierOneAndEachPartHasItsOwnId() {
        Sketch roster = new Sketch()
                .handover("2025-02-03", "13:00-01:00")
                .plan("2025-02-03", "A")
                .cover('B', "2025-02-03T21:00:00Z", null)
                .cover('C', "2025-02-03T22:00:00Z", "2025-02-03T23:00:00Z");
        assertThat(roster.spans())
                .containsExactly(
                        "A 2025-02-03T13:00:00Z 2025-02-03T21:00:00Z",
                        "B 2025-02-03T21:00:00Z 2025-02-03T22:00:00Z",
                        "C 2025-02-03T22:00:00Z 2025-02-03T23:00:00Z",
                        "B 2025-02-03T23:00:00Z 2025-02-04T01:00:00Z");
        assertThat(roster.shifts()).extracting(Shift::id).doesNotHaveDuplicates();
    }

    @Test
    void aCoverOutsideItsShiftChangesNothing() {
        assertThat(new Sketch()
                        .handover("2025-02-03", "9-17")
                        .plan("2025-02-03", "A")
                        .cover('B', "2025-02-03T17:00:00Z", null)
                        .spans())
                .containsExactly("A 2025-02-03T09:00:00Z 2025-02-03T17:00:00Z");
    }

    @Test
    void onlyBackToBackShiftsAreOneStretch() {
        Sketch roster = new Sketch().handover("2025-02-03", "9").plan("2025-02-03", "AAB.B");
        assertThat(Stretch.of(roster.shifts()))
                .extracting(it -> it.person().name() + " " + it.endExclusive())
                .containsExactly("A 2025-02-05T09:00:00Z", "B 2025-02-06T09:00:00Z", "B 2025-02-08T09:00:00Z");
        assertThat(Stretch.of(roster.handover("2025-02-03", "9-21").shifts())).hasSize(4);
    }
}
