package dev.dutybot.telegram.planning;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.Refused;
import dev.dutybot.core.importing.ChangeId;
import dev.dutybot.core.importing.Undo;
import dev.dutybot.core.planning.Plan;
import dev.dutybot.core.planning.Planner;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.wording.Html;

/** Previewing a plan, applying what was previewed, and taking it back. */
public record PlanButtons(Planner planner, Undo undo) implements Feature {
    static final String PREVIEW = "plan.preview";

    private static final String APPLY = "plan.apply";
    private static final String UNDO = "plan.undo";

    @Override
    public void addTo(Routes routes) {
        routes.button(PREVIEW, Audience.ADMINS, (turn, values) -> preview(turn, new Choices(values), Html.EMPTY));
        routes.button(APPLY, Audience.ADMINS, (turn, values) -> apply(turn, new Choices(values)));
        routes.button(
                UNDO, Audience.ADMINS, (turn, values) -> undo(turn, new ChangeId(Long.parseLong(values.getFirst()))));
    }

    private void preview(Turn turn, Choices choices, Html lead) {
        Plan plan = planner.preview(turn.actor(), turn.team().id(), choices.request());
        Key back = choices.key(turn.words().label("plan.back"), PlanForm.FORM);
        Message message = Message.of(Html.paragraphs(lead, new PlanReport(turn.words(), plan).text()));
        turn.show(
                plan.entries().isEmpty()
                        ? message.row(back)
                        : message.row(
                                back,
                                choices.with(Choices.Field.FINGERPRINT, plan.fingerprint())
                                        .key(turn.words().label("plan.apply"), APPLY)));
    }

    private void apply(Turn turn, Choices choices) {
        try {
            Plan plan = planner.apply(
                    turn.actor(), turn.team().id(), choices.request(), choices.get(Choices.Field.FINGERPRINT));
            ChangeId change = plan.change();
            turn.removeButtons();
            turn.reply(
                    change == null
                            ? Message.of(turn.say("plan.same"))
                            : Message.of(turn.say(
                                            "plan.applied",
                                            turn.words().days(plan.days()),
                                            plan.entries().size()))
                                    .row(turn.key("plan.undo", UNDO, change.value())));
        } catch (Refused refused) {
            if (refused.refusal() != Refusal.PLAN_CHANGED) {
                throw refused;
            }
            preview(turn, choices, turn.words().refusal(refused));
        }
    }

    private void undo(Turn turn, ChangeId change) {
        try {
            Undo.Undone undone = undo.of(turn.actor(), turn.team().id(), change);
            turn.removeButtons();
            turn.reply(turn.say("plan.undone", turn.words().days(undone.days()), undone.removed(), undone.restored()));
        } catch (Refused refused) {
            // The days of a conflict do not fit a callback's answer.
            turn.reply(turn.words().refusal(refused));
        }
    }
}
