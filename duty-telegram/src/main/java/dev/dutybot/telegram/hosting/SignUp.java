package dev.dutybot.telegram.hosting;

import dev.dutybot.core.importing.RotaSetup;
import dev.dutybot.core.joining.Founding;
import dev.dutybot.core.messaging.Dialogues;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.team.Team;
import dev.dutybot.telegram.basics.Help;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Callers;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import dev.dutybot.telegram.importing.ImportDialogue;
import dev.dutybot.telegram.planning.PlanForm;
import dev.dutybot.telegram.settings.ZoneKeys;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A new team's first run: its name, zone and handover, then a file or the planner. Nothing is stored until the handover. */
public final class SignUp implements Feature {
    private static final String BEGIN = "signup.begin";
    private static final String NAME = "signup.name";
    private static final String ZONE = "signup.zone";
    private static final String HANDOVER = "signup.handover";
    private static final List<String> USUAL_HANDOVERS = List.of("00:00", "08:00", "09:00", "10:00");

    private final Founding founding;
    private final RotaSetup rotas;
    private final Callers callers;

    public SignUp(Founding founding, RotaSetup rotas, Callers callers) {
        this.founding = founding;
        this.rotas = rotas;
        this.callers = callers;
    }

    public static Key key(Turn turn) {
        return turn.key("teams.create", BEGIN);
    }

    @Override
    public void addTo(Routes routes) {
        routes.button(BEGIN, Audience.ANYONE, (turn, none) -> {
            founding.requireRoom(turn.account().id(), turn.words().now());
            turn.await(NAME);
            turn.reply(Message.of(turn.say("teams.ask_name")).row(Help.cancelKey(turn)));
        });
        question(routes, NAME, this::takeName);
        question(routes, ZONE, this::takeZone);
        question(routes, HANDOVER, this::takeHandover);
    }

    /** The answer is typed or pressed, and follows the earlier ones. A button works only while its question is open. */
    private static void question(Routes routes, String step, Routes.Handler handler) {
        routes.step(
                step,
                Audience.ANYONE,
                (turn, data) -> handler.handle(turn, with(data, turn.incoming().text())));
        routes.button(step, Audience.ANYONE, (turn, answer) -> {
            Optional<Dialogues.Dialogue> open =
                    turn.dialogue().filter(it -> it.step().equals(step));
            if (open.isPresent()) {
                turn.removeButtons();
                handler.handle(turn, with(open.get().data(), answer.getFirst()));
            } else {
                turn.toast(turn.say("common.stale_button"));
            }
        });
    }

    private static List<String> with(List<String> data, String answer) {
        return Stream.concat(data.stream(), Stream.of(answer)).toList();
    }

    private void takeName(Turn turn, List<String> answers) {
        turn.await(
                ZONE,
                new Founding.Details(answers.getFirst(), null, turn.words().language()).name());
        turn.reply(Message.of(turn.say("teams.ask_zone"))
                .grid(3, ZoneKeys.of(turn.words(), null, ZONE))
                .row(Help.cancelKey(turn)));
    }

    private void takeZone(Turn turn, List<String> answers) {
        ZoneId zone = ZoneKeys.parse(turn.words(), answers.get(1));
        turn.await(HANDOVER, answers.getFirst(), zone.getId());
        turn.reply(Message.of(turn.say("teams.ask_handover", zone.getId()))
                .grid(
                        4,
                        USUAL_HANDOVERS.stream()
                                .map(it -> Key.press(it, HANDOVER, it))
                                .toList())
                .row(Help.cancelKey(turn)));
    }

    private void takeHandover(Turn asked, List<String> answers) {
        TypedHandover handover = TypedHandover.parse(answers.get(2));
        Team team = founding.signUp(
                asked.account().id(),
                new Founding.Details(
                        answers.getFirst(),
                        ZoneId.of(answers.get(1)),
                        asked.words().language()));
        Turn turn = asked.as(callers.in(asked.account(), team.id()), callers.words(asked.account(), team));
        rotas.setHandover(
                turn.actor(),
                team.id(),
                rotas.add(turn.actor(), team.id(), Rota.MAIN).id(),
                handover);
        ImportDialogue.awaitFile(turn, answers.get(2));
        turn.reply(Message.of(turn.say("teams.created", team.name(), handover.in(team.zone())))
                .row(PlanForm.fromNames(turn, "teams.plan")));
    }
}
