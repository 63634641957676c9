package dev.dutybot.app.cli;

import dev.dutybot.core.signin.ApiKeys;
import dev.dutybot.core.signin.Keys;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.web.json.JsonBody;
import dev.dutybot.web.json.KeyJson;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "key", description = "Makes, lists and revokes API keys.", synopsisSubcommandLabel = "COMMAND")
final class KeyCommand {
    private KeyCommand() {}

    static CommandLine of(Context context) {
        return new CommandLine(new KeyCommand())
                .addSubcommand(new Create(context))
                .addSubcommand(new Show(context))
                .addSubcommand(new Revoke(context));
    }

    @Command(name = "create", description = "Prints a new key. It is not stored, so keep it.")
    static final class Create implements Runnable {
        private final Context context;

        @Parameters(paramLabel = "NAME", description = "What the key is for.")
        private String name = "";

        @Option(names = "--role", paramLabel = "user|admin", description = "What the key may do. Default: user.")
        private String role = Role.USER.code();

        @Mixin
        private TeamOption team = new TeamOption();

        @Mixin
        private Output output = new Output();

        Create(Context context) {
            this.context = context;
        }

        @Override
        public void run() {
            Role given = Role.parse(role)
                    .orElseThrow(() -> new Failure(
                            Failure.USAGE, "usage", "Invalid value for option '--role': use user or admin"));
            ApiKeys.Created created = team.call(
                    context, (duty, found) -> duty.signIn().keys().create(Actor.OPERATOR, found.id(), name, given));
            output.print(context, KeyJson.created(created), out -> out.println(created.secret()));
        }
    }

    @Command(name = "list", description = "Lists the keys, without their secrets.")
    static final class Show implements Runnable {
        private final Context context;

        @Mixin
        private TeamOption team = new TeamOption();

        @Mixin
        private Output output = new Output();

        Show(Context context) {
            this.context = context;
        }

        @Override
        public void run() {
            List<Keys.Key> keys =
                    team.call(context, (duty, found) -> duty.signIn().keys().list(Actor.OPERATOR, found.id()));
            List<List<String>> rows = new ArrayList<>(List.of(List.of("ID", "NAME", "ROLE", "CREATED")));
            keys.forEach(key -> rows.add(List.of(
                    String.valueOf(key.id()),
                    key.name(),
                    key.role().code(),
                    key.createdAt().toString())));
            output.print(context, JsonBody.array(keys, KeyJson::key), out -> {
                if (keys.isEmpty()) {
                    out.println("There are no keys. To make one: duty key create NAME");
                } else {
                    Terminal.table(out, rows);
                }
            });
        }
    }

    @Command(name = "revoke", description = "Stops a key from working.")
    static final class Revoke implements Runnable {
        private final Context context;

        @Parameters(paramLabel = "ID", description = "The key's number, from duty key list.")
        private String id = "";

        @Mixin
        private TeamOption team = new TeamOption();

        @Mixin
        private Output output = new Output();

        Revoke(Context context) {
            this.context = context;
        }

        @Override
        public void run() {
            if (!id.matches("\\d{1,18}")) {
                throw new Failure(Failure.USAGE, "usage", "Give the key's number, which duty key list shows.");
            }
            Keys.Key key = team.call(
                    context,
                    (duty, found) -> duty.signIn().keys().revoke(Actor.OPERATOR, found.id(), Long.parseLong(id)));
            output.print(context, KeyJson.key(key), out -> Terminal.line(out, "Revoked the key “" + key.name() + "”."));
        }
    }
}
