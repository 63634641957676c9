package dev.dutybot.telegram.chat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dutybot.core.Refusal;
import dev.dutybot.core.Refused;
import dev.dutybot.core.Transactions;
import dev.dutybot.core.messaging.Buttons;
import dev.dutybot.core.messaging.Dialogues;
import dev.dutybot.core.team.Account;
import dev.dutybot.telegram.api.Call;
import dev.dutybot.telegram.wording.Html;
import java.util.List;
import java.util.Optional;

/** Takes an update to its route, checks that the caller may use it, and words a refusal. */
public final class Router {
    private final Routes routes;
    private final Callers callers;
    private final Post post;
    private final Dialogues dialogues;
    private final Buttons buttons;
    private final Transactions transactions;

    public Router(
            Routes routes,
            Callers callers,
            Post post,
            Dialogues dialogues,
            Buttons buttons,
            Transactions transactions) {
        this.routes = routes;
        this.callers = callers;
        this.post = post;
        this.dialogues = dialogues;
        this.buttons = buttons;
        this.transactions = transactions;
    }

    /** Runs before the transaction of {@link #route}. */
    public void meet(Incoming incoming) {
        // A renewal or a refund must not bring back an account that was erased.
        if (!incoming.isPayment() && !isPressOfErased(incoming)) {
            callers.meet(incoming);
        }
    }

    public Call answerCheckout(Incoming incoming) {
        return routes.answerCheckout(incoming);
    }

    /** Whoever got a button in private had an account. A second tap on the one that erased it must not store it again. */
    private boolean isPressOfErased(Incoming incoming) {
        return incoming.isPress()
                && incoming.isPrivate()
                && callers.known(incoming).isEmpty();
    }

    /** Only an admin's file, sent in private, is worth downloading. */
    public boolean wantsFile(Incoming incoming) {
        if (!incoming.isPrivate() || !incoming.body().has("document")) {
            return false;
        }
        Caller caller = speaker(incoming);
        return Audience.ADMINS.admits(caller) && !caller.shutOut();
    }

    /** Runs inside the transaction that marks the update as handled. */
    public void route(Incoming incoming, Upload upload, String botName) {
        if (incoming.isPayment()) {
            routes.takePayment(incoming);
            return;
        }
        Optional<Incoming.Command> command = incoming.command();
        if (isPressOfErased(incoming)) {
            post.answer(
                    incoming.body().path("id").asText(),
                    callers.strangersWords(incoming).label("common.stale_button"),
                    true);
        } else if (incoming.isPress()) {
            press(incoming, upload);
        } else if (command.isPresent()) {
            String named = command.get().bot();
            if (named == null || named.equalsIgnoreCase(botName)) {
                command(incoming, upload, command.get().name());
            }
        } else if (incoming.kind().equals("message") && incoming.isPrivate()) {
            message(turn(incoming, upload, speaker(incoming)));
        } else if (incoming.isGroup()) {
            routes.findGroupEvent(incoming).ifPresent(handler -> {
                Turn turn = turn(incoming, upload);
                run(turn, Audience.ANYONE, () -> handler.accept(turn)).ifPresent(turn::reply);
            });
        }
        routes.follow(incoming);
    }

    /** Tells the sender of an update that had to be given up on. */
    public void apologise(Incoming incoming) {
        Html sorry = callers.strangersWords(incoming).say("common.failed");
        if (incoming.isPress()) {
            post.answer(incoming.body().path("id").asText(), sorry.plain(), true);
        } else if (incoming.kind().equals("message") && incoming.isPrivate()) {
            post.reply(incoming.address(), Message.of(sorry));
        }
    }

    private void command(Incoming incoming, Upload upload, String name) {
        Routes.Command command = routes.findCommand(name).orElse(null);
        // Telegram sends /start with a payload to a group that a link has added the bot to.
        boolean byLink = name.equals("start")
                && !incoming.command().orElseThrow().arguments().isEmpty();
        if ((command == null || byLink) && !incoming.isPrivate()) {
            return;
        }
        Caller caller = callers.identify(incoming);
        // A command that connects a group is judged by the sender's own team.
        boolean connecting = command != null && command.place() == Routes.Place.GROUP && caller.team() == null;
        Turn turn = turn(
                incoming, upload, connecting && caller.account() != null ? callers.asAdmin(caller.account()) : caller);
        if (command == null) {
            turn.reply(turn.say("common.unknown_command"));
        } else if (command.place() == Routes.Place.PRIVATE && !incoming.isPrivate()) {
            turn.reply(turn.say("common.private_only"));
        } else if (command.place() == Routes.Place.GROUP
                && incoming.isPrivate()
                && command.audience().admits(turn.caller())) {
            turn.reply(turn.say("common.group_only"));
        } else {
            run(turn, command.audience(), () -> command.handler().accept(turn)).ifPresent(turn::reply);
        }
    }

    private void message(Turn turn) {
        Optional<Dialogues.Dialogue> dialogue = turn.dialogue();
        List<String> data = dialogue.map(Dialogues.Dialogue::data).orElse(List.of());
        Optional<Routes.Route> route = dialogue.flatMap(it -> routes.findStep(it.step()))
                .filter(it -> !turn.incoming().body().has("contact"))
                .or(() -> routes.findFor(turn.incoming().body()))
                .or(() -> routes.guessFor(turn.incoming(), turn.caller()));
        if (route.isPresent()) {
            run(turn, route.get().audience(), () -> route.get().handler().handle(turn, data))
                    .ifPresent(turn::reply);
        } else if (!turn.incoming().text().isEmpty()) {
            turn.reply(turn.say("common.unknown_command"));
        }
    }

    /** The sender of a private message, in the team of the dialogue that awaits it. */
    private Caller speaker(Incoming incoming) {
        Caller caller = callers.identify(incoming);
        Account account = caller.account();
        return account == null
                ? caller
                : dialogues
                        .find(incoming.address().chat(), account.id(), callers.now())
                        .map(it -> callers.movedTo(it.team(), caller))
                        .orElse(caller);
    }

    private void press(Incoming incoming, Upload upload) {
        JsonNode query = incoming.body();
        Caller caller = callers.identify(incoming);
        Buttons.Saved button = buttons.find(
                        incoming.address().chat(), query.path("data").asText(), callers.now())
                .orElse(null);
        Turn turn = turn(
                incoming,
                upload,
                button != null && incoming.isPrivate() ? callers.movedTo(button.team(), caller) : caller);
        // A group may since have been connected to another team.
        Routes.Route route = button == null
                ? null
                : routes.findButton(button.action().name())
                        .filter(it -> it.audience() == Audience.ANYONE
                                || turn.caller().team() == null
                                || turn.caller().isIn(button.team()))
                        .orElse(null);
        Optional<Html> refusal = button == null || route == null
                ? Optional.of(turn.say("common.stale_button"))
                : run(
                        turn,
                        route.audience(),
                        () -> route.handler().handle(turn, button.action().arguments()));
        post.answer(query.path("id").asText(), refusal.map(Html::plain).orElse(turn.toast()), refusal.isPresent());
    }

    /** Returns the words of a refusal, after which nothing that the handler did remains. */
    private Optional<Html> run(Turn turn, Audience audience, Runnable handler) {
        Caller caller = turn.caller();
        if (audience != Audience.ANYONE) {
            turn.nameTeam();
        }
        if (!audience.admits(caller)) {
            if (caller.team() == null && !turn.incoming().isPrivate()) {
                return Optional.of(turn.say("common.not_connected"));
            }
            Refusal refusal = caller.account() == null
                    ? Refusal.SHARED_ACCOUNT
                    : audience.isForAdmins() ? Refusal.NOT_ADMIN : Refusal.STRANGER;
            return Optional.of(turn.words().refusal(refusal.with()));
        }
        if (audience.shutsOut(caller)) {
            return Optional.of(turn.suspension());
        }
        try {
            transactions.run(handler);
            return Optional.empty();
        } catch (Refused refused) {
            return Optional.of(turn.words().refusal(refused));
        }
    }

    private Turn turn(Incoming incoming, Upload upload) {
        return turn(incoming, upload, callers.identify(incoming));
    }

    private Turn turn(Incoming incoming, Upload upload, Caller caller) {
        return new Turn(incoming, upload, caller, callers.words(incoming, caller), post, dialogues);
    }
}
