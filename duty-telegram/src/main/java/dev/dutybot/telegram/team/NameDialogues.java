package dev.dutybot.telegram.team;

import dev.dutybot.core.people.Directories;
import dev.dutybot.core.people.Naming;
import dev.dutybot.core.roster.Person;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;

/** Adding a person and renaming one: each asks for a name. */
public final class NameDialogues implements Feature {
    static final String ADD = "team.add";
    static final String RENAME = "team.rename";

    private final Naming naming;
    private final Directories directories;
    private final Cards cards;

    public NameDialogues(Naming naming, Directories directories, Cards cards) {
        this.naming = naming;
        this.directories = directories;
        this.cards = cards;
    }

    @Override
    public void addTo(Routes routes) {
        routes.button(ADD, Audience.ADMINS, (turn, none) -> {
            turn.await(ADD);
            turn.show(turn.say("team.ask_name"));
        });
        routes.step(
                ADD,
                Audience.ADMINS,
                (turn, none) -> done(
                        turn,
                        naming.add(
                                turn.actor(), turn.team().id(), turn.incoming().text()),
                        "team.added"));
        routes.button(RENAME, Audience.ADMINS, (turn, ids) -> {
            Person person = directories.of(turn.actor(), turn.team().id()).person(Cards.personId(ids.getFirst()));
            turn.await(RENAME, person.id().value());
            turn.show(turn.say("team.ask_new_name", person.name()));
        });
        routes.step(
                RENAME,
                Audience.ADMINS,
                (turn, ids) -> done(
                        turn,
                        naming.rename(
                                turn.actor(),
                                turn.team().id(),
                                Cards.personId(ids.getFirst()),
                                turn.incoming().text()),
                        "team.renamed"));
    }

    private void done(Turn turn, Person person, String news) {
        turn.endDialogue();
        cards.show(turn, person.id(), turn.say(news));
    }
}
