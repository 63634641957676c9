package dev.dutybot.app.cli;

import static java.util.Objects.requireNonNullElse;

import dev.dutybot.app.settings.TeamSettings;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.core.joining.Founding;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Team;
import dev.dutybot.web.json.JsonBody;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "team",
        description = "Creates, lists, suspends, exports and deletes teams.",
        synopsisSubcommandLabel = "COMMAND")
final class TeamCommand {
    private TeamCommand() {}

    static CommandLine of(Context context) {
        return new CommandLine(new TeamCommand())
                .addSubcommand(new Create(context))
                .addSubcommand(new Show(context))
                .addSubcommand(new Suspend(context))
                .addSubcommand(new Resume(context))
                .addSubcommand(new TeamExportCommand(context))
                .addSubcommand(new TeamDeleteCommand(context));
    }

    static JsonBody json(Team team) {
        return json -> {
            json.writeStartObject();
            json.writeStringField("slug", team.slug());
            json.writeStringField("name", team.name());
            json.writeStringField("zone", team.zone().getId());
            json.writeStringField("language", team.language().code());
            json.writeBooleanField("suspended", team.tenancy().suspended());
            json.writeEndObject();
        };
    }

    @Command(name = "create", description = "Creates a team. The owners are its admins.")
    static final class Create implements Runnable {
        private final Context context;

        @Parameters(paramLabel = "SLUG", description = "What --team and ?team= call it, such as support.")
        private String slug = "";

        @Option(names = "--name", paramLabel = "NAME", description = "What people see. Default: the slug.")
        private @Nullable String name;

        @Mixin
        private Output output = new Output();

        Create(Context context) {
            this.context = context;
        }

        @Override
        public void run() {
            Team team;
            try (Installation duty = context.open(context.settings())) {
                TeamSettings usual = duty.settings();
                team = duty.founding()
                        .create(
                                slug,
                                new Founding.Details(
                                        requireNonNullElse(name, slug),
                                        usual.zone().orElse(null),
                                        usual.language()));
            }
            output.print(
                    context,
                    json(team),
                    out -> Terminal.line(
                            out, "Created the team “" + team.name() + "”. Other commands take --team " + slug + "."));
        }
    }

    @Command(name = "list", description = "Lists the teams, oldest first.")
    static final class Show implements Runnable {
        private final Context context;

        @Mixin
        private Output output = new Output();

        Show(Context context) {
            this.context = context;
        }

        @Override
        public void run() {
            List<Team> teams;
            try (Installation duty = context.open(context.settings())) {
                teams = duty.storage().ofTeams().teams().all();
            }
            List<List<String>> rows = new ArrayList<>(List.of(List.of("SLUG", "NAME", "ZONE", "STATE")));
            teams.forEach(team -> rows.add(List.of(
                    team.slug(),
                    team.name(),
                    team.zone().getId(),
                    team.tenancy().suspended() ? "suspended" : "active")));
            output.print(context, JsonBody.array(teams, TeamCommand::json), out -> Terminal.table(out, rows));
        }
    }

    abstract static class Suspension implements Runnable {
        private final Context context;
        private final boolean suspended;

        @Parameters(paramLabel = "SLUG", description = "As duty team list shows it.")
        private String slug = "";

        @Mixin
        private Output output = new Output();

        Suspension(Context context, boolean suspended) {
            this.context = context;
            this.suspended = suspended;
        }

        @Override
        public void run() {
            Team team;
            try (Installation duty = context.open(context.settings())) {
                team = duty.suspensions().set(Actor.OPERATOR, slug, suspended);
            }
            String state = suspended ? "suspended" : "active";
            output.print(
                    context, json(team), out -> Terminal.line(out, "The team “" + team.name() + "” is " + state + "."));
        }
    }

    @Command(name = "suspend", description = "Shuts a team's people out and stops its messages. Nothing is deleted.")
    static final class Suspend extends Suspension {
        Suspend(Context context) {
            super(context, true);
        }
    }

    @Command(name = "resume", description = "Ends a suspension.")
    static final class Resume extends Suspension {
        Resume(Context context) {
            super(context, false);
        }
    }
}
