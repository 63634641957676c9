package dev.dutybot.app.bench;

import dev.dutybot.app.wiring.Installation;
import dev.dutybot.app.wiring.PlanningParts;
import dev.dutybot.core.importing.ImportRequest;
import dev.dutybot.core.planning.Plan;
import dev.dutybot.core.planning.PlanRequest;
import dev.dutybot.core.planning.PlanRules;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.TeamId;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** From the request to the commit, for 50 people and 366 days, each person away on a tenth of them. */
final class PlanBenchmark implements Benchmark {
    private static final int RUNS = 5;
    private static final Days YEAR = new Days(LocalDate.of(2028, 1, 1), LocalDate.of(2028, 12, 31));
    private static final List<String> PEOPLE =
            IntStream.range(0, 50).mapToObj(it -> "Engineer " + it).toList();

    private int teams;

    @Override
    public List<Figure> measure(Installation duty) {
        return List.of(
                new Figure("one rota, the first plan", seconds(duty, PlanRules.Turns.DAILY, List.of("main")), 1, "s"),
                median("one rota, daily turns", () -> seconds(duty, PlanRules.Turns.DAILY, List.of("main"))),
                median("two rotas, daily turns", () -> seconds(duty, PlanRules.Turns.DAILY, List.of("main", "backup"))),
                median(
                        "two rotas, weekly turns",
                        () -> seconds(duty, PlanRules.Turns.WEEKLY, List.of("main", "backup"))));
    }

    private static Figure median(String name, Supplier<Double> run) {
        return new Figure(
                name, Stream.generate(run).limit(RUNS).sorted().toList().get(RUNS / 2), 1, "s");
    }

    private double seconds(Installation duty, PlanRules.Turns turns, List<String> rotas) {
        teams++;
        TeamId team = duty.storage()
                .ofTeams()
                .teams()
                .ensure("team-" + teams, null, Language.EN)
                .id();
        Random random = new Random(teams);
        List<Entry> absences = PEOPLE.stream()
                .flatMap(name -> YEAR.stream()
                        .filter(day -> random.nextInt(10) == 0)
                        .map(day -> new Entry(name, day, Kind.VACATION)))
                .toList();
        Schedule schedule = new Schedule(
                "benchmark",
                Schedule.Scope.PEOPLE,
                YEAR.first(),
                YEAR.last(),
                PEOPLE,
                absences,
                Map.of(),
                Map.of(),
                List.of(),
                List.of());
        duty.roster().imports().apply(Actor.OPERATOR, team, new ImportRequest(schedule, null, null, false));
        PlanRules rules = new PlanRules(
                turns,
                DayOfWeek.MONDAY,
                PlanRules.Cadence.ALL,
                PlanRules.USUAL_REST_DAYS,
                PlanRules.USUAL_HISTORY_DAYS);
        long start = System.nanoTime();
        Plan plan = PlanningParts.of(duty)
                .planner()
                .apply(Actor.OPERATOR, team, new PlanRequest(YEAR, List.of(), rotas, rules, null, false), null);
        double seconds = (System.nanoTime() - start) / 1e9;
        if (plan.change() == null || plan.entries().size() != 366 * rotas.size()) {
            throw new IllegalStateException("The year was not planned in full");
        }
        return seconds;
    }
}
