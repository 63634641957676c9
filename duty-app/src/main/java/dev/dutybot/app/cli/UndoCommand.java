package dev.dutybot.app.cli;

import dev.dutybot.core.importing.PlanChange;
import dev.dutybot.core.importing.Undo;
import dev.dutybot.core.team.Actor;
import dev.dutybot.web.json.ImportJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "undo", description = "Takes back the last import or generated plan.")
final class UndoCommand implements Runnable {
    private final Context context;

    @Mixin
    private TeamOption team = new TeamOption();

    @Mixin
    private Output output = new Output();

    UndoCommand(Context context) {
        this.context = context;
    }

    @Override
    public void run() {
        Undo.Undone undone =
                team.call(context, (duty, found) -> duty.roster().undo().last(Actor.OPERATOR, found.id()));
        output.print(context, ImportJson.undone(undone), out -> {
            String what = undone.origin() == PlanChange.Origin.PLAN ? "plan" : "import";
            out.println("Took back the " + what + " of " + Times.shown(undone.days()) + ".");
            out.println("Entries: " + undone.removed() + " removed, " + undone.restored() + " restored");
        });
    }
}
