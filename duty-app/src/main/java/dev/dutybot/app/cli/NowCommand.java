package dev.dutybot.app.cli;

import dev.dutybot.core.roster.OnDuty;
import dev.dutybot.core.team.Actor;
import dev.dutybot.web.json.ShiftJson;
import java.io.PrintWriter;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "now", description = "Shows who is on duty, and who is next.")
final class NowCommand implements Runnable {
    private final Context context;

    @Option(
            names = "--at",
            paramLabel = "INSTANT",
            description = "Ask about another time, such as 2025-02-03T06:00:00Z.")
    private @Nullable Instant at;

    @Option(names = "--rota", paramLabel = "NAME", description = "One rota alone. Default: all.")
    private @Nullable String rota;

    @Mixin
    private TeamOption team = new TeamOption();

    @Mixin
    private Output output = new Output();

    NowCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        Instant instant = at == null ? context.clock().instant().truncatedTo(ChronoUnit.SECONDS) : at;
        OnDuty answer = team.call(
                context, (duty, found) -> duty.roster().views().onDuty(Actor.OPERATOR, found.id(), instant, rota));
        output.print(context, ShiftJson.now(answer), out -> describe(out, answer));
    }

    private static void describe(PrintWriter out, OnDuty answer) {
        ZoneId zone = answer.team().zone();
        out.println(Times.shown(answer.at(), zone) + " " + zone.getId());
        if (answer.rotas().isEmpty()) {
            out.println("Nobody is on duty, and nothing is planned.");
            return;
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("ROTA", "WHEN", "PERSON", "FROM", "UNTIL"));
        for (OnDuty.InRota line : answer.rotas()) {
            String name = line.rota().name();
            if (line.current().isEmpty()) {
                rows.add(List.of(name, "now", "nobody", "", ""));
            }
            line.current()
                    .forEach(it -> rows.add(
                            List.of(name, "now", it.person().name(), "", Times.shown(it.endExclusive(), zone))));
            line.next()
                    .forEach(it -> rows.add(List.of(
                            name,
                            "next",
                            it.person().name(),
                            Times.shown(it.start(), zone),
                            Times.shown(it.endExclusive(), zone))));
        }
        Terminal.table(out, rows);
    }
}
