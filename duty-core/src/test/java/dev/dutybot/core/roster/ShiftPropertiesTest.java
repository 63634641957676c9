package dev.dutybot.core.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.TreeSet;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class ShiftPropertiesTest {
    @Provide
    Arbitrary<Handover> handovers() {
        Arbitrary<ZoneId> zones =
                Arbitraries.of(new TreeSet<>(ZoneId.getAvailableZoneIds())).map(ZoneId::of);
        // Clocks change at night, so half of the handovers fall there.
        Arbitrary<Integer> quarters = Arbitraries.oneOf(
                Arbitraries.integers().between(0, 16), Arbitraries.integers().between(0, 95));
        return Combinators.combine(zones, quarters)
                .as((zone, quarter) -> new Handover(LocalTime.MIDNIGHT.plusMinutes(15L * quarter), null, zone));
    }

    @Provide
    Arbitrary<List<Handover>> changes() {
        return handovers().list();
    }

    @Property(seed = "1", tries = 3000)
    void shiftsAroundAClockChangeNeitherOverlapNorLeaveAGap(
            @ForAll("handovers") Handover handover, @ForAll @IntRange(max = 60 * 365) int day) {
        Instant after =
                LocalDate.EPOCH.plusDays(day).atStartOfDay(ZoneOffset.UTC).toInstant();
        ZoneOffsetTransition change = handover.zone().getRules().nextTransition(after);
        LocalDate first = LocalDate.ofInstant(change == null ? after : change.getInstant(), handover.zone())
                .minusDays(3);

        List<Shift> shifts = new Sketch()
                .handover(first, handover)
                .plan(first.toString(), "ABCDEFG")
                .shifts();

        // A zone that crosses the date line skips a day.
        assertThat(shifts).hasSizeBetween(6, 7);
        assertSeamless(shifts);
        for (Shift shift : shifts) {
            LocalDateTime local = shift.date().atTime(handover.start());
            List<ZoneOffset> offsets = handover.zone().getRules().getValidOffsets(local);
            if (!offsets.isEmpty()) {
                assertThat(shift.start()).isEqualTo(local.toInstant(offsets.get(0)));
            }
        }
    }

    @Property(seed = "2", tries = 2000)
    void shiftsStaySeamlessWhenTheHandoverChangesEveryDay(
            @ForAll("changes") @Size(min = 2, max = 8) List<Handover> changes, @ForAll @IntRange(max = 365) int day) {
        LocalDate first = LocalDate.of(2025, 1, 1).plusDays(day);
        Sketch roster = new Sketch().plan(first.toString(), "ABCDEFGHIJKL");
        for (int i = 0; i < changes.size(); i++) {
            roster.handover(first.plusDays(i), changes.get(i));
        }
        assertThat(roster.shifts()).hasSizeGreaterThan(4);
        assertSeamless(roster.shifts());
    }

    @Property(seed = "3", tries = 500)
    void coversOnlyShareOutTheShift(@ForAll @Size(max = 5) List<@IntRange(max = 899) Integer> covers) {
        Sketch roster = new Sketch().handover("2025-02-03", "3").plan("2025-02-03", "A");
        for (int cover : covers) {
            Instant start = Instant.parse("2025-02-03T00:00:00Z").plus(Duration.ofHours(cover / 30));
            roster.cover(
                    (char) ('A' + cover % 4),
                    start.toString(),
                    start.plus(Duration.ofHours(1 + cover % 30)).toString());
        }
        List<Shift> shifts = roster.shifts();
        assertSeamless(shifts);
        assertThat(shifts.get(0).start()).isEqualTo("2025-02-03T03:00:00Z");
        assertThat(shifts.get(shifts.size() - 1).endExclusive()).isEqualTo("2025-02-04T03:00:00Z");
    }

    @Property(seed = "4", tries = 2000)
    void aHandoverReadsBackFromItsOwnText(@ForAll("handovers") Handover handover) {
        Handover read = TypedHandover.parse(handover.toString()).in(ZoneOffset.UTC);
        assertThat(read.start()).isEqualTo(handover.start());
        assertThat(read.zone().getRules()).isEqualTo(handover.zone().getRules());
    }

    private static void assertSeamless(List<Shift> shifts) {
        for (int i = 1; i < shifts.size(); i++) {
            assertThat(shifts.get(i).start())
                    .isEqualTo(shifts.get(i - 1).endExclusive())
                    .isBefore(shifts.get(i).endExclusive());
        }
    }
}
