package dev.dutybot.app.cli;

import dev.dutybot.app.serving.LeavingWiring;
import dev.dutybot.app.settings.Settings;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.core.leaving.TeamDeletion;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Team;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "delete", description = "Deletes a team for good, and tells its members.")
final class TeamDeleteCommand implements Runnable {
    private final Context context;

    @Parameters(paramLabel = "SLUG", description = "The team. main cannot be deleted.")
    private String slug = "";

    @Option(names = "--yes", description = "Confirms it. Without this, nothing is deleted.")
    private boolean confirmed;

    @Mixin
    private Output output = new Output();

    TeamDeleteCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        Settings settings = context.settings();
        Team team;
        try (Installation duty = context.open(settings)) {
            TeamDeletion deletion = LeavingWiring.of(duty).deletion();
            team = deletion.preview(Actor.OPERATOR, TeamOption.find(duty, slug).id());
            if (!confirmed) {
                throw new Failure(
                        Failure.USAGE,
                        "usage",
                        "Add --yes to delete “" + team.name() + "” for good. To keep a copy first: duty team export "
                                + slug + " --output " + slug + ".zip");
            }
            deletion.delete(Actor.OPERATOR, team.id());
        }
        output.print(
                context, TeamCommand.json(team), out -> Terminal.line(out, "Deleted the team “" + team.name() + "”."));
    }
}
