package dev.dutybot.app.cli;

import static java.util.Objects.requireNonNull;

import dev.dutybot.app.wiring.PlanningParts;
import dev.dutybot.core.planning.Plan;
import dev.dutybot.core.planning.PlanRequest;
import dev.dutybot.core.planning.PlanRules;
import dev.dutybot.core.planning.Planner;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.team.Actor;
import dev.dutybot.web.json.English;
import dev.dutybot.web.json.PlanJson;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "plan", description = "Works out a fair roster. It is a preview unless --apply is given.")
final class PlanCommand implements Runnable {
    private final Context context;

    @Mixin
    private DaysOption period = new DaysOption();

    @Option(
            names = "--people",
            split = ",",
            paramLabel = "NAME",
            description = "Who takes part. A new name joins the team. Default: everyone.")
    private List<String> people = new ArrayList<>();

    @Option(names = "--person", paramLabel = "NAME", description = "One more, whose name may hold a comma. Repeatable.")
    private List<String> persons = new ArrayList<>();

    @Option(
            names = "--rota",
            paramLabel = "NAME",
            description = "A rota to fill, which may be new. Repeatable. Default: all.")
    private List<String> rotas = new ArrayList<>();

    @Option(
            names = "--turns",
            paramLabel = "daily|weekly",
            description = "Weeks begin on the weekday of --from. Default: daily.")
    private String turns = "daily";

    @Option(
            names = "--days",
            paramLabel = "rota|all|working",
            description =
                    "The days in the rota's settings, every day, or all but weekends and holidays. Default: rota.")
    private String days = "rota";

    @Option(
            names = "--rest-days",
            paramLabel = "N",
            description = "The rest between one person's turns. Default: ${DEFAULT-VALUE}.")
    private int restDays = PlanRules.USUAL_REST_DAYS;

    @Option(
            names = "--history-days",
            paramLabel = "N",
            description = "How many earlier days count. Default: ${DEFAULT-VALUE}.")
    private int historyDays = PlanRules.USUAL_HISTORY_DAYS;

    @Option(
            names = "--handover",
            paramLabel = "TIME",
            description =
                    "When shifts change, such as \"09:00 Europe/Moscow\". Default: the rota's, else 09:00 in the team's zone.")
    private @Nullable String handover;

    @Option(
            names = "--replace",
            description = "Also plan days that have somebody, unless they have begun or have a cover.")
    private boolean replace;

    @Option(names = "--apply", description = "Put the plan in the roster.")
    private boolean apply;

    @Option(
            names = "--expect",
            paramLabel = "FINGERPRINT",
            description = "With --apply: refuse any plan but the one that was previewed.")
    private @Nullable String expect;

    @Mixin
    private TeamOption team = new TeamOption();

    @Mixin
    private Output output = new Output();

    PlanCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        if (expect != null && !apply) {
            throw new Failure(Failure.USAGE, "usage", "--expect goes with --apply.");
        }
        Days range = period.days();
        PlanRequest request = new PlanRequest(
                range,
                Stream.concat(people.stream(), persons.stream()).toList(),
                rotas,
                new PlanRules(
                        choice("--turns", turns, PlanRules.Turns.values()),
                        range.first().getDayOfWeek(),
                        choice("--days", days, PlanRules.Cadence.values()),
                        restDays,
                        historyDays),
                handover == null ? null : TypedHandover.parse(handover),
                replace);
        Plan plan = team.call(context, (duty, found) -> {
            Planner planner = PlanningParts.of(duty).planner();
            return apply
                    ? planner.apply(Actor.OPERATOR, found.id(), request, expect)
                    : planner.preview(Actor.OPERATOR, found.id(), request);
        });
        output.print(context, PlanJson.plan(plan), out -> describe(out, plan));
    }

    private static <T extends Enum<T>> T choice(String option, String typed, T[] choices) {
        return Stream.of(choices)
                .filter(it -> it.name().equalsIgnoreCase(typed))
                .findFirst()
                .orElseThrow(() -> new Failure(
                        Failure.USAGE,
                        "usage",
                        option + " must be one of " + Arrays.toString(choices).toLowerCase(Locale.ROOT) + "."));
    }

    private void describe(PrintWriter out, Plan plan) {
        if (plan.entries().isEmpty() && plan.warnings().isEmpty()) {
            out.println(
                    "No day from " + Times.shown(plan.days()) + " needs anybody. --replace plans coming days anew.");
            return;
        }
        table(
                out,
                List.of("DATE", "ROTA", "PERSON"),
                plan.entries().stream()
                        .map(it -> List.of(it.date().toString(), requireNonNull(it.rota()), it.person())));
        table(
                out,
                List.of("PERSON", "DAYS", "ON DAYS OFF", "EARLIER", "ON DAYS OFF"),
                plan.loads().stream()
                        .map(it -> List.of(
                                it.person(),
                                "" + it.days(),
                                "" + it.daysOff(),
                                "" + it.earlierDays(),
                                "" + it.earlierDaysOff())));
        if (!plan.newPeople().isEmpty()) {
            Terminal.line(out, "New people: " + English.listed(plan.newPeople()));
        }
        if (!plan.newRotas().isEmpty()) {
            Terminal.line(out, "New rotas: " + English.listed(plan.newRotas()));
        }
        if (plan.replaced() > 0) {
            out.println("Duties replaced: " + plan.replaced());
        }
        Terminal.problems(out, "Warning", PlanJson.warnings(plan));
        if (!apply) {
            out.println("Nothing was changed. To apply exactly this plan, add: --apply --expect " + plan.fingerprint());
        } else if (plan.change() == null) {
            out.println("Nothing to change for " + Times.shown(plan.days()) + ".");
        } else {
            out.println("Planned " + Times.shown(plan.days()) + ". To take it back: duty undo");
        }
    }

    private static void table(PrintWriter out, List<String> header, Stream<List<String>> rows) {
        Terminal.table(out, Stream.concat(Stream.of(header), rows).toList());
        out.println();
    }
}
