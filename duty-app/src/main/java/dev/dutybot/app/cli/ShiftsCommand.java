package dev.dutybot.app.cli;

import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.team.Actor;
import dev.dutybot.web.json.ShiftJson;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "shifts", description = "Lists the duties and absences of some days.")
final class ShiftsCommand implements Runnable {
    private final Context context;

    @Mixin
    private DaysOption range = new DaysOption();

    @Option(names = "--rota", paramLabel = "NAME", description = "One rota's duties alone. Default: all.")
    private @Nullable String rota;

    @Mixin
    private TeamOption team = new TeamOption();

    @Mixin
    private Output output = new Output();

    ShiftsCommand(Context context) {
        this.context = context;
    }

    private record Listing(ZoneId zone, List<Shift> shifts) {}

    @Override
    public void run() {
        Days days = range.days();
        Listing listing = team.call(
                context,
                (duty, found) -> new Listing(
                        found.zone(), duty.roster().views().shifts(Actor.OPERATOR, found.id(), days, rota)));
        output.print(context, ShiftJson.shifts(listing.shifts()), out -> {
            if (listing.shifts().isEmpty()) {
                out.println("No duties or absences from " + Times.shown(days) + ".");
                return;
            }
            List<List<String>> rows = new ArrayList<>();
            rows.add(List.of("DATE", "KIND", "PERSON", "ROTA", "START", "END"));
            listing.shifts().forEach(shift -> rows.add(row(shift, listing.zone())));
            Terminal.table(out, rows);
            out.println("Times are in " + listing.zone().getId() + ".");
        });
    }

    private static List<String> row(Shift shift, ZoneId zone) {
        Rota line = shift.rota();
        Person planned = shift.coverFor();
        return List.of(
                shift.date().toString(),
                shift.kind().code(),
                shift.person().name() + (planned == null ? "" : " (for " + planned.name() + ")"),
                line == null ? "" : line.name(),
                line == null ? "" : Times.shown(shift.start(), zone),
                line == null ? "" : Times.shown(shift.endExclusive(), zone));
    }
}
