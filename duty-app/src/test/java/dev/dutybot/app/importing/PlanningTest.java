package dev.dutybot.app.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dutybot.app.wiring.PlanningParts;
import dev.dutybot.core.importing.ImportSummary;
import dev.dutybot.core.importing.PlanChange;
import dev.dutybot.core.planning.Plan;
import dev.dutybot.core.planning.PlanRequest;
import dev.dutybot.core.planning.PlanRules;
import dev.dutybot.core.planning.Planner;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.team.Actor;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PlanningTest {
    private final StoredTeam team = new StoredTeam();
    private final Planner planner = PlanningParts.of(team.duty).planner();

    @AfterEach
    void close() {
        team.close();
    }

    private static PlanRequest request(
            int first, int last, String rota, String handover, boolean replace, String... people) {
        return new PlanRequest(
                new Days(StoredTeam.FIRST.plusDays(first - 1L), StoredTeam.FIRST.plusDays(last - 1L)),
                List.of(people),
                List.of(rota),
                PlanRules.usual(DayOfWeek.MONDAY),
                handover == null ? null : TypedHandover.parse(handover),
                replace);
    }

    private Plan apply(PlanRequest request) {
        return planner.apply(
                Actor.OPERATOR,
                team.id,
                request,
                planner.preview(Actor.OPERATOR, team.id, request).fingerprint());
    }

    @Test
    void emptyDaysGoToWhoeverHasServedLeastAndAnImpossibleDayIsNamed() {
        team.take(1, "Ann:DD..V.", "Bob:...VV.");
        Plan plan = apply(request(1, 6, "main", null, false));
        assertThat(team.days())
                .filteredOn(it -> !it.endsWith("vacation"))
                .containsExactly("1 Ann", "2 Ann", "3 Bob", "4 Ann", "6 Bob");
        assertThat(plan.warnings())
                .contains(
                        new Plan.Warning(Plan.Concern.UNFILLED, "main", List.of(LocalDate.of(2025, 2, 5))),
                        new Plan.Warning(Plan.Concern.ENDS_IN_ABSENCE, "Ann", List.of(LocalDate.of(2025, 2, 4))));
        assertThat(plan.loads()).containsExactly(new Plan.Load("Ann", 1, 0, 2, 2), new Plan.Load("Bob", 2, 0, 0, 0));
    }

    @Test
    void aCoverOnARotaWithOtherHoursKeepsItsHolderOffBothDaysThatItTouches() {
        team.take("21:00", 2, "Ann:D", "Bob:.");
        team.cover(2, "Bob");
        Plan plan = apply(request(1, 4, "backup", "09:00", false, "Bob"));
        assertThat(plan.entries()).extracting(it -> it.date().getDayOfMonth()).containsExactly(1, 4);
    }

    @Test
    void replacingLeavesCoversAloneAndUndoBringsTheRestBack() {
        team.take(1, "Ann:DDDD", "Bob:....", "Cy:....");
        team.cover(2, "Cy");
        List<Shift> before = team.shifts();
        assertThat(apply(request(1, 4, "main", null, false)).change()).isNull();
        assertThat(apply(request(1, 4, "main", null, true, "Bob")).replaced()).isEqualTo(3);
        assertThat(team.days()).containsExactly("1 Bob", "2 Cy", "3 Bob", "4 Bob");
        assertThat(team.undo().origin()).isEqualTo(PlanChange.Origin.PLAN);
        assertThat(team.shifts()).isEqualTo(before);
    }

    @Test
    void aPlanThatIsNoLongerThePreviewedOneIsRefused() {
        PlanRequest request = request(1, 2, "main", null, false, "Ann", "Bob");
        String fingerprint = planner.preview(Actor.OPERATOR, team.id, request).fingerprint();
        team.take(1, "Ann:V", "Bob:.");
        assertThatThrownBy(() -> planner.apply(Actor.OPERATOR, team.id, request, fingerprint))
                .hasMessage("plan_changed");
        assertThat(team.days()).containsExactly("1 Ann vacation");
    }

    @Test
    void plannedDaysKeepTheirHoursWhenTheImportThatSetThemIsUndone() {
        ImportSummary imported = team.take("10:00", 1, "Ann:D");
        apply(request(2, 2, "main", null, false));
        team.undo(imported);
        assertThat(team.shifts()).extracting(Shift::start).containsExactly(Instant.parse("2025-02-02T10:00:00Z"));
    }
}
