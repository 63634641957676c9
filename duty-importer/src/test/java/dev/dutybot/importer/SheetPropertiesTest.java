package dev.dutybot.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.core.schedule.Inspection;
import dev.dutybot.core.schedule.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What must hold for any roster, tried on seeded random ones in each layout. */
class SheetPropertiesTest {
    private static final List<String> NAMES = List.of("Nora Pike", "Owen Reed", "Tess Vale", "Umar Wolf");
    private static final List<String> ODD_NAMES = List.of(
            "Summer Lee",
            "Норматов Азиз",
            "Итогова Анна",
            "Sumit",
            "May",
            "April Day",
            "Sam",
            "Di",
            "Mo",
            "Count Basie",
            "Phoenix Tel",
            "Total",
            "Notes",
            "Name",
            "Sunday",
            "Holiday Jones",
            "Frei",
            "Team Lead",
            "Date Masamune",
            "Long",
            "Key",
            "Mobile",
            "李娜",
            "4711",
            "PQ");
    private static final List<String> HEADINGS = List.of(
            "Mobile on-call",
            "Phones",
            "Notes",
            "Email",
            "Slack",
            "Total",
            "Room",
            "Summer cover",
            "Afwas Keuken",
            "Team",
            "Task",
            "Key",
            "Hours",
            "Nora");

    enum Shape {
        GRID_ACROSS,
        GRID_DOWN,
        LIST_DOWN,
        LIST_ACROSS
    }

    /** Two rotas, in which each person has both in turn. */
    private record Roster(Shape shape, List<String> names, String second, int days, int seed) {
        static Roster of(Shape shape, int seed) {
            return new Roster(shape, NAMES, "Backup", 8 + new Random(seed).nextInt(20), seed);
        }

        boolean isGrid() {
            return shape == Shape.GRID_ACROSS || shape == Shape.GRID_DOWN;
        }

        List<List<String>> rows() {
            List<List<String>> rows = new ArrayList<>();
            rows.add(Stream.concat(
                            Stream.of(shape == Shape.GRID_ACROSS ? "Name" : "Date"),
                            isGrid() ? names.stream() : Stream.of("Primary", second))
                    .toList());
            for (int day = 0; day < days; day++) {
                List<String> onDuty =
                        List.of(names.get((day + seed) % names.size()), names.get((day + seed + 1) % names.size()));
                Stream<String> cells =
                        isGrid() ? names.stream().map(name -> onDuty.contains(name) ? "duty" : "") : onDuty.stream();
                rows.add(Stream.concat(Stream.of(Samples.START.plusDays(day).toString()), cells)
                        .toList());
            }
            boolean across = shape == Shape.GRID_ACROSS || shape == Shape.LIST_ACROSS;
            return (across ? RandomSheetsTest.turned(rows) : rows)
                    .stream().<List<String>>map(ArrayList::new).collect(Collectors.toCollection(ArrayList::new));
        }
    }

    /** Each duty as its day and person, or nothing when there is a question. */
    private static Optional<Set<String>> read(List<List<String>> rows) {
        String csv = rows.stream().map(row -> String.join(";", row)).collect(Collectors.joining("\n"));
        Inspection inspection = DutySchedules.inspect(csv.getBytes(UTF_8), ReadOptions.defaults());
        assertThat(inspection.questions())
                .as("%s: %s", csv, inspection.problems())
                .hasSameSizeAs(inspection.problems());
        return inspection
                .schedule()
                .filter(schedule -> schedule.doubts().isEmpty())
                .map(schedule -> schedule.entries().stream()
                        .map(it -> it.date() + " " + it.person())
                        .collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @EnumSource
    void anyNameReadsAsAnyOtherOrIsAskedAbout(Shape shape) {
        for (int seed = 0; seed < ODD_NAMES.size() * NAMES.size(); seed++) {
            Roster usual = Roster.of(shape, seed);
            String old = NAMES.get(seed % NAMES.size());
            String odd = ODD_NAMES.get(seed / NAMES.size());
            Roster renamed = new Roster(
                    shape, NAMES.stream().map(name -> name.replace(old, odd)).toList(), "Backup", usual.days(), seed);
            Set<String> expected = read(usual.rows()).orElseThrow().stream()
                    .map(it -> it.replace(old, odd))
                    .collect(Collectors.toSet());

            assertThat(expected).hasSize(2 * usual.days());
            assertThat(read(renamed.rows())).as("%s for %s", odd, old).isIn(Optional.of(expected), Optional.empty());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LIST_DOWN", "LIST_ACROSS"})
    void anyHeadingReadsAsAnyOtherOrIsAskedAbout(Shape shape) {
        for (String heading : HEADINGS) {
            Roster usual = Roster.of(shape, heading.length());
            Roster headed = new Roster(shape, NAMES, heading, usual.days(), usual.seed());

            assertThat(read(headed.rows())).as(heading).isIn(read(usual.rows()), Optional.empty());
        }
    }

    @ParameterizedTest
    @EnumSource
    void changingOrAddingOneDutyChangesTheResultOrRaisesAQuestion(Shape shape) {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            Roster roster = Roster.of(shape, seed);
            List<List<String>> rows = roster.rows();
            Optional<Set<String>> before = read(rows);
            List<String> row = rows.get(1 + random.nextInt(rows.size() - 1));
            int column = 1 + random.nextInt(row.size() - 1);
            String cell = row.get(column);
            row.set(
                    column,
                    roster.isGrid()
                            ? (cell.isEmpty() ? "duty" : "")
                            : (random.nextBoolean() ? cell + ", " : "") + ODD_NAMES.get(seed % ODD_NAMES.size()));

            assertThat(before).isPresent();
            assertThat(read(rows)).as("seed %d", seed).isNotEqualTo(before);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aTitleALegendAndASideTableChangeNothing(Shape shape) {
        for (int seed = 0; seed < 32; seed++) {
            List<List<String>> rows = Roster.of(shape, seed).rows();
            Optional<Set<String>> before = read(rows);
            if ((seed & 1) != 0) {
                rows.get(0).addAll(List.of("", "Staff", "Turns"));
                IntStream.range(0, Math.min(NAMES.size(), rows.size() - 1))
                        .forEach(i -> rows.get(i + 1).addAll(List.of("", NAMES.get(i), "4" + i)));
            }
            if ((seed & 2) != 0) {
                rows.addAll(List.of(List.of(""), List.of("Legend"), List.of("duty = at the desk")));
            }
            if ((seed & 4) != 0) {
                rows.addAll(
                        0,
                        List.of(
                                        List.of((seed & 8) == 0 ? "Support rota, January 2027" : "Updated 2026-12-20"),
                                        List.of(""))
                                .subList(0, (seed & 16) == 0 ? 1 : 2));
            }

            assertThat(read(rows)).as("seed %d", seed).isPresent().isEqualTo(before);
        }
    }
}
