package dev.dutybot.app.importing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.stories.Story;
import dev.dutybot.core.exporting.Export;
import dev.dutybot.core.exporting.Exports;
import dev.dutybot.core.importing.ImportRequest;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.roster.Stretch;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.schedule.FileFormat;
import dev.dutybot.core.schedule.Problem;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.importer.DutyScheduleParseError;
import dev.dutybot.importer.DutySchedules;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExportTest {
    private static final Days DAYS = new Days(LocalDate.of(2027, 10, 25), LocalDate.of(2027, 11, 3));
    private static final List<String> NAMES =
            List.of("=1+1", "Müller, Hans", "Орлова \"Аня\"", "@SUM(A1)", "-2+3; x", "李雷");

    @RegisterExtension
    final Story story = new Story("2027-01-01T00:00:00Z");

    private TeamId newTeam(String slug) {
        return story.duty()
                .storage()
                .ofTeams()
                .teams()
                .ensure(slug, ZoneId.of("Europe/Berlin"), Language.EN)
                .id();
    }

    private Export export(TeamId team, FileFormat format) {
        return story.duty()
                .roster()
                .exports()
                .export(Actor.OPERATOR, team, new Exports.Request(DAYS, null, format, Language.EN));
    }

    private List<Shift> shifts(TeamId team) {
        return story.duty()
                .roster()
                .views()
                .shifts(
                        Actor.OPERATOR,
                        team,
                        new Days(DAYS.first().minusDays(2), DAYS.last().plusDays(2)),
                        null);
    }

    /** Who serves from when to when, and who is away. */
    private Set<String> gist(TeamId team) {
        List<Shift> shifts = shifts(team);
        return Stream.concat(
                        Stretch.of(shifts).stream()
                                .map(it -> it.person().name() + " " + it.rota().name() + " " + it.start() + " "
                                        + it.endExclusive()),
                        shifts.stream()
                                .filter(it -> it.rota() == null)
                                .map(it -> it.person().name() + " " + it.kind() + " " + it.date()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private void imports(TeamId team, byte[] file, String rota, String handover) throws DutyScheduleParseError {
        story.duty()
                .roster()
                .imports()
                .apply(
                        Actor.OPERATOR,
                        team,
                        new ImportRequest(
                                DutySchedules.parse(file),
                                rota,
                                handover == null ? null : TypedHandover.parse(handover),
                                false));
    }

    private static byte[] randomFile(Random random) {
        return Story.schedule(
                DAYS.first().toString(),
                NAMES.stream()
                        .map(name -> name + ":"
                                + random.ints(10, 0, 6)
                                        .mapToObj(it -> "" + "xxvu..".charAt(it))
                                        .collect(Collectors.joining()))
                        .toArray(String[]::new));
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX", "ICS"})
    void rotasHandoversAndCoversAcrossAClockChangeComeBackAsTheSameShifts(FileFormat format)
            throws DutyScheduleParseError {
        for (int seed = 0; seed < 6; seed++) {
            Random random = new Random(seed);
            TeamId team = newTeam("from-" + seed);
            imports(team, randomFile(random), null, "09:00");
            imports(team, randomFile(random), "night shift", "21:00-02:30 America/Chicago");
            List<Shift> duties =
                    shifts(team).stream().filter(it -> it.rota() != null).toList();
            for (int covers = 0; covers < 8; covers++) {
                Shift shift = duties.get(random.nextInt(duties.size()));
                Instant start = random.nextBoolean() ? null : shift.start().plusSeconds(1 + random.nextInt(80_000));
                story.duty()
                        .storage()
                        .ofRosters()
                        .covers()
                        .add(
                                team,
                                shift.id().entry(),
                                duties.get(random.nextInt(duties.size()))
                                        .person()
                                        .id(),
                                start,
                                null);
            }
            Export export = export(team, format);
            assertThat(export.file().warnings()).as("seed %d", seed).isEmpty();
            TeamId other = newTeam("to-" + seed);
            imports(
                    other,
                    export.file().bytes(),
                    null,
                    export.handover() == null ? null : export.handover().toString());
            assertThat(gist(other)).as("seed %d", seed).isNotEmpty().isEqualTo(gist(team));
        }
    }

    @ParameterizedTest
    @EnumSource(FileFormat.class)
    void aTeamsOwnExportChangesNothingInIt(FileFormat format) throws DutyScheduleParseError {
        TeamId team = newTeam("own");
        imports(team, randomFile(new Random(4)), null, "10:00");
        List<Shift> before = shifts(team);
        byte[] file = export(team, format).file().bytes();

        imports(team, file, null, null);
        assertThat(shifts(team)).isEqualTo(before);

        // A calendar's times are its own, whatever handover it is imported with.
        Set<String> gist = gist(team);
        imports(team, file, null, "14:00");
        assertThat(gist(team).equals(gist)).isEqualTo(format == FileFormat.ICS);
    }

    @Test
    void aNightRotaKeepsItsHandoverWhenTheTeamsExportComesBack() throws DutyScheduleParseError {
        TeamId team = newTeam("own");
        imports(team, Story.schedule("2027-10-25", "Anna:xxx"), null, "09:00-21:00");
        imports(team, Story.schedule("2027-10-25", "Boris:xx"), "night", "21:00-09:00");
        List<Shift> before = shifts(team);
        Export export = export(team, FileFormat.XLSX);

        imports(team, export.file().bytes(), null, export.handover().toString());

        assertThat(shifts(team)).isEqualTo(before);
        assertThat(story.duty().storage().ofRosters().rosters().lineup(team).lines())
                .extracting(it -> it.handovers().last().orElseThrow().toString())
                .containsExactly("09:00-21:00 Europe/Berlin", "21:00-09:00 Europe/Berlin");
    }

    @Test
    void anExportWithoutADutySaysSo() {
        assertThat(export(newTeam("empty"), FileFormat.CSV).file().warnings())
                .extracting(Problem::code)
                .containsExactly("export_no_duties");
    }

    @Test
    void jsonComesBackTheSameOrSaysWhatItCannotHold() throws DutyScheduleParseError {
        TeamId team = newTeam("from");
        imports(team, randomFile(new Random(1)), null, "10:00");
        Export plain = export(team, FileFormat.JSON);
        assertThat(plain.file().warnings()).isEmpty();
        TeamId other = newTeam("to");
        imports(other, plain.file().bytes(), null, plain.handover().toString());
        assertThat(gist(other)).isNotEmpty().isEqualTo(gist(team));

        imports(team, randomFile(new Random(2)), "backup", "10:00");
        Shift first = shifts(team).stream()
                .filter(it -> it.rota() != null && it.rota().name().equals("main"))
                .findFirst()
                .orElseThrow();
        PersonId stranger =
                story.duty().people().naming().add(Actor.OPERATOR, team, "Zoe").id();
        story.duty()
                .storage()
                .ofRosters()
                .covers()
                .add(team, first.id().entry(), stranger, first.start().plusSeconds(3600), null);
        assertThat(export(team, FileFormat.JSON).file().warnings())
                .extracting(Problem::code)
                .containsExactly("export_other_rotas", "export_hours", "export_absences");
    }
}
