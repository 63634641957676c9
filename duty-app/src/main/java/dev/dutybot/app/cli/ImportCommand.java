package dev.dutybot.app.cli;

import dev.dutybot.core.importing.ImportRequest;
import dev.dutybot.core.importing.ImportSummary;
import dev.dutybot.core.importing.ImportWarning;
import dev.dutybot.core.importing.Intake;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.schedule.Inspection;
import dev.dutybot.core.schedule.Problem;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.core.team.Actor;
import dev.dutybot.importer.DutySchedules;
import dev.dutybot.web.json.English;
import dev.dutybot.web.json.ImportJson;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "import", description = "Takes a schedule into the roster.")
final class ImportCommand implements Runnable {
    private final Context context;

    @Mixin
    private ScheduleFile file = new ScheduleFile();

    @Option(
            names = "--handover",
            paramLabel = "TIME",
            description =
                    "When shifts change, such as \"09:00 Europe/Moscow\" or 9:00-21:00. Default: the rota's last, else 09:00 in the team's zone.")
    private @Nullable String handover;

    @Option(names = "--dry-run", description = "Show what would change, and change nothing.")
    private boolean dryRun;

    @Option(names = "--replace-all", description = "Also clear the duties of people who are missing from the file.")
    private boolean replaceAll;

    @Option(
            names = "--rota",
            paramLabel = "NAME",
            description = "The rota of duties that name none. Default: main, under its present name.")
    private @Nullable String rota;

    @Mixin
    private TeamOption team = new TeamOption();

    @Mixin
    private Output output = new Output();

    ImportCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        TypedHandover typed = handover == null ? null : TypedHandover.parse(handover);
        ReadOptions given = file.options(context);
        byte[] content = file.content(context);
        Optional<Inspection> settled = readWithoutTeam(content, given);
        Function<Inspection, ImportRequest> requests =
                it -> new ImportRequest(ScheduleFile.schedule(it), rota, typed, replaceAll);
        Optional<ImportRequest> checked = settled.map(requests);
        Outcome outcome = team.call(context, (duty, found) -> {
            Intake intake = duty.roster().intake();
            Inspection inspection = settled.orElseGet(() -> intake.read(
                            Actor.OPERATOR,
                            found.id(),
                            content,
                            given,
                            false,
                            context.clock().instant())
                    .inspection());
            ImportRequest request = checked.orElseGet(() -> requests.apply(inspection));
            return new Outcome(
                    request.schedule(),
                    dryRun
                            ? intake.preview(Actor.OPERATOR, found.id(), request)
                            : intake.apply(Actor.OPERATOR, found.id(), request, given, inspection));
        });
        ImportSummary summary = outcome.summary();
        List<Problem> warnings = ScheduleFile.advised(
                English.warnings(summary), outcome.schedule().doubts());
        output.print(context, ImportJson.summary(summary, warnings), out -> {
            describe(out, summary);
            Terminal.problems(out, "Warning", warnings);
            if (summary.warnings().stream().anyMatch(ImportWarning.MissingPeople.class::isInstance)) {
                out.println("Add --replace-all to clear the duties of those who are not in the file.");
            }
        });
    }

    private record Outcome(Schedule schedule, ImportSummary summary) {}

    /** Refuses a bad file before any database is started. Empty when the team's earlier answers may matter. */
    private Optional<Inspection> readWithoutTeam(byte[] content, ReadOptions given) {
        Inspection inspection = DutySchedules.inspect(content, given);
        boolean open = !inspection.questions().isEmpty()
                || inspection.problems().stream().anyMatch(it -> it.code().matches("unknown_layout|empty_schedule"));
        return (open && context.settings().storage().exists()) || Intake.needsPreview(ScheduleFile.schedule(inspection))
                ? Optional.empty()
                : Optional.of(inspection);
    }

    private void describe(PrintWriter out, ImportSummary summary) {
        String days = Times.shown(summary.days());
        if (dryRun) {
            out.println("Dry run for " + days + ". Nothing was changed.");
        } else if (summary.change() == null) {
            out.println("Nothing to change for " + days + ".");
        } else {
            out.println("Imported " + days + ". To take it back: duty undo");
        }
        out.println("Entries: " + summary.added().size() + " added, "
                + summary.removed().size() + " removed, " + summary.unchanged() + " unchanged");
        summary.handovers().forEach((name, time) -> Terminal.line(out, "Handover of " + name + ": " + time));
        if (summary.handoverMoved()) {
            out.println("These days had another handover before.");
        }
        if (!summary.newPeople().isEmpty()) {
            Terminal.line(out, "New people: " + English.listed(summary.newPeople()));
        }
    }
}
