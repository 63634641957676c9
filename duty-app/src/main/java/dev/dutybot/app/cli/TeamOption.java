package dev.dutybot.app.cli;

import dev.dutybot.app.wiring.Installation;
import dev.dutybot.core.team.Team;
import java.util.function.BiFunction;
import picocli.CommandLine.Option;

/** The team that a command is about. */
final class TeamOption {
    @Option(names = "--team", paramLabel = "SLUG", description = "The team. Default: main.")
    private String slug = Team.MAIN;

    /** Keeps the database open for the work alone, so that a slow reader of the output holds nothing. */
    <T> T call(Context context, BiFunction<Installation, Team, T> work) {
        try (Installation installation = context.open(context.settings())) {
            return work.apply(installation, find(installation, slug));
        }
    }

    static Team find(Installation installation, String slug) {
        return installation
                .storage()
                .ofTeams()
                .teams()
                .find(slug)
                .orElseThrow(() -> new Failure(
                        Failure.REFUSED,
                        "unknown_team",
                        "There is no team “" + slug + "”. To see them all: duty team list"));
    }
}
