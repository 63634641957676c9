package dev.dutybot.app.importing;

import static dev.dutybot.app.importing.StoredTeam.FIRST;
import static dev.dutybot.app.importing.StoredTeam.file;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.dutybot.core.importing.ImportRequest;
import dev.dutybot.core.importing.ImportSummary;
import dev.dutybot.core.importing.ImportWarning;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.OnDuty;
import dev.dutybot.core.roster.Stretch;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamId;
import java.text.Normalizer;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ImportTest {
    @AutoClose
    private final StoredTeam team = new StoredTeam();

    @Test
    void aFileReplacesOnlyItsOwnPeopleOnItsOwnDays() {
        team.take(1, "Ann:DDVD", "Bob:.D..");
        ImportSummary summary = team.take(2, "Ann:.D");

        assertThat(team.days()).containsExactly("1 Ann", "2 Bob", "3 Ann", "4 Ann");
        assertThat(summary.added()).hasSize(1);
        assertThat(summary.removed()).hasSize(2);
        assertThat(summary.warnings()).containsExactly(new ImportWarning.MissingPeople(List.of("Bob")));
    }

    @Test
    void replaceAllClearsThoseWhoAreMissingWithinTheRange() {
        team.take(1, "Bob:DDD");
        assertThat(team.take(new ImportRequest(file(2, "Ann:D"), null, null, true))
                        .warnings())
                .isEmpty();
        assertThat(team.days()).containsExactly("1 Bob", "2 Ann", "3 Bob");
    }

    @Test
    void otherRotasAndOtherTeamsAreUntouched() {
        team.take(1, "Ann:D.");
        team.take(new ImportRequest(file(1, "Ann:.D"), "Backup", null, true));
        assertThat(team.take(new ImportRequest(file(1, "Ann:.D"), "backup", null, true))
                        .change())
                .isNull();
        TeamId first = team.id;
        team.startOver("other");
        team.take(new ImportRequest(file(1, "Ann:.."), null, null, true));
        team.id = first;

        assertThat(team.shifts()).extracting(it -> it.rota().name()).containsExactly("main", "Backup");
    }

    @Test
    void aDayListSpeaksForItsDaysAndLeavesAbsencesAlone() {
        team.take(1, "Bob:DDD", "Ann:V");
        team.take(new ImportRequest(file(Schedule.Scope.DAYS, 1, "Ann:.D"), null, null, false));
        assertThat(team.days()).containsExactly("1 Ann vacation", "2 Ann", "3 Bob");
    }

    @Test
    void aCalendarsAbsencesDoNotWidenTheDutiesThatItReplaces() {
        team.take(1, "Bob:DDDDD");
        team.take(new ImportRequest(file(Schedule.Scope.EVENTS, 1, "Ann:V.D.V"), null, null, false));
        assertThat(team.days())
                .containsExactly("1 Ann vacation", "1 Bob", "2 Bob", "3 Ann", "4 Bob", "5 Ann vacation", "5 Bob");
    }

    @Test
    void aCalendarOfAbsencesAloneReplacesNoDuty() {
        team.take(1, "Bob:DD");
        team.take(new ImportRequest(file(Schedule.Scope.EVENTS, 1, "Ann:VV"), null, null, false));
        assertThat(team.days()).containsExactly("1 Ann vacation", "1 Bob", "2 Ann vacation", "2 Bob");
        team.undo();
        assertThat(team.days()).containsExactly("1 Bob", "2 Bob");
    }

    @Test
    void aCoverLastsAsLongAsTheDutyUnderItAndReturnsWithUndo() {
        team.take(1, "Ann:DD", "Bob:");
        team.cover(1, "Bob");
        team.cover(2, "Bob");

        assertThat(team.take("8", 1, "Ann:D.").warnings())
                .containsExactly(new ImportWarning.CoverLost("Bob", "Ann", FIRST.plusDays(1)));
        assertThat(team.days()).containsExactly("1 Bob");
        team.undo();
        assertThat(team.days()).containsExactly("1 Bob", "2 Bob");
    }

    @Test
    void absencesThatPeopleEnteredSurvive() {
        team.take(1, "Ann:V");
        team.sql(
                "insert into absence (team_id, person_id, day, kind) select team_id, id, '2025-02-01', 'unavailable' from person");

        assertThat(team.take(new ImportRequest(file(1, "Ann:D"), null, null, true))
                        .warnings())
                .containsExactly(new ImportWarning.DutyWhileAway("Ann", FIRST));
        assertThat(team.days()).containsExactly("1 Ann unavailable", "1 Ann");
    }

    @Test
    void namesMatchWhateverTheirCaseSpacingOrForm() {
        team.take(1, "Пётр Йошкин:D");
        ImportSummary summary = team.take(1, Normalizer.normalize(" ПЕТР   ЙОШКИН:D", Normalizer.Form.NFD));
        assertThat(summary.change()).isNull();
        assertThat(summary.people()).containsExactly("Пётр Йошкин");
    }

    @Test
    void aNearNameIsANewPersonWithAWarning() {
        team.take(1, "Ivanov Ivan:D");
        ImportSummary summary = team.take(2, "Ivanov Iван:D");
        assertThat(summary.newPeople()).containsExactly("Ivanov Iван");
        assertThat(summary.warnings()).containsExactly(new ImportWarning.NearName("Ivanov Iван", "Ivanov Ivan"));
    }

    @Test
    void aHandoverHoldsForTheFilesDaysAndLaterOnesWithoutAPlan() {
        team.take("9", 1, "Ann:DDD");
        assertThat(team.take("11", 2, "Ann:D").handoverMoved()).isTrue();
        team.take(4, "Ann:D");

        assertThat(team.shifts())
                .extracting(
                        it -> it.start().atZone(ZoneOffset.UTC).getHour(),
                        it -> it.endExclusive().atZone(ZoneOffset.UTC).getHour())
                .containsExactly(tuple(9, 11), tuple(11, 9), tuple(9, 11), tuple(11, 11));
    }

    @Test
    void theFirstHandoverGivesTheTeamItsZone() {
        team.take("9 MSK", 1, "Ann:V");
        team.take("9 Asia/Tokyo", 2, "Ann:D");
        assertThat(team.shifts().getFirst().start()).isEqualTo("2025-01-31T21:00:00Z");
    }

    @Test
    void aStretchIsFollowedToItsEndHoweverFarThatIs() {
        team.take(1, "Ann:" + "D".repeat(200), "Bob:" + ".".repeat(250) + "D");
        OnDuty answer =
                team.duty.roster().views().onDuty(Actor.OPERATOR, team.id, Instant.parse("2025-02-01T09:00:00Z"), null);
        assertThat(answer.current())
                .extracting(Stretch::endExclusive)
                .containsExactly(Instant.parse("2025-08-20T09:00:00Z"));
        assertThat(answer.next()).extracting(it -> it.person().name()).containsExactly("Bob");
    }

    @Test
    void anEmptyScheduleTakesNothingAway() {
        team.take(1, "Ann:D");
        assertThat(team.take(new ImportRequest(file(1), null, TypedHandover.parse("7"), true))
                        .change())
                .isNull();
        assertThat(team.take(1, "Ann:", "Bob:").newPeople()).containsExactly("Bob");
        team.undo();
        assertThat(team.days()).containsExactly("1 Ann");
        assertThat(team.lineup().people()).hasSize(1);
    }

    @Test
    void aFailureAtTheLastStepLeavesNothingBehind() {
        team.sql("alter table audit add check (action <> 'import')");
        assertThatThrownBy(() -> team.take("9 MSK", 1, "Ann:DV")).hasMessageContaining("audit");
        assertThat(team.lineup()).isEqualTo(new Lineup(Map.of(), List.of()));
        assertThat(team.team().chosenZone()).isNull();
    }

    @Test
    void onlyAnAdminImports() {
        AccountId user = new AccountId(7);
        team.duty.team().roles().set(Actor.OPERATOR, team.id, user, Role.USER);
        assertThatThrownBy(() -> team.duty
                        .roster()
                        .imports()
                        .apply(new Actor.User(user), team.id, new ImportRequest(file(1, "Ann:D"), null, null, false)))
                .hasMessage("not_admin");
        assertThatThrownBy(() -> team.duty.roster().undo().last(new Actor.User(user), team.id))
                .hasMessage("not_admin");
    }

    @Test
    void importsAndUndosAreAudited() {
        team.take(1, "Ann:D.");
        team.take(1, "Ann:.D");
        team.undo();
        assertThat(team.sql(
                        "select concat_ws('|', actor, action, before->>'entries', after->>'entries') from audit where at = '"
                                + StoredTeam.NOW + "' order by id"))
                .containsExactly(
                        "operator|import||2025-02-01 duty:main Ann",
                        "operator|import|2025-02-01 duty:main Ann|2025-02-02 duty:main Ann",
                        "operator|undo");
    }

    @Test
    void racingImportsTakeTurnsAndReadersSeeOnlyWholeOnes() throws Exception {
        team.take("9", 1, "Ann:DD", "Bob:VV");
        try (ExecutorService threads = Executors.newFixedThreadPool(2)) {
            Future<?> one =
                    threads.submit(() -> IntStream.range(0, 15).forEach(i -> team.take("9", 1, "Ann:DD", "Bob:VV")));
            Future<?> other =
                    threads.submit(() -> IntStream.range(0, 15).forEach(i -> team.take("10", 1, "Ann:VV", "Bob:DD")));
            do {
                assertThat(team.shifts().stream()
                                .map(it -> it.person().name()
                                        + it.start().atZone(ZoneOffset.UTC).getHour())
                                .collect(Collectors.joining(" ")))
                        .isIn("Bob0 Ann9 Bob0 Ann9", "Ann0 Bob10 Ann0 Bob10");
            } while (!one.isDone() || !other.isDone());
            one.get();
            other.get();
        }
    }
}
