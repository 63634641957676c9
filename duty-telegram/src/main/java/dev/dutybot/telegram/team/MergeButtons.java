package dev.dutybot.telegram.team;

import dev.dutybot.core.people.Directories;
import dev.dutybot.core.people.Directory;
import dev.dutybot.core.people.Merges;
import dev.dutybot.core.roster.Person;
import dev.dutybot.telegram.chat.Audience;
import dev.dutybot.telegram.chat.Feature;
import dev.dutybot.telegram.chat.Key;
import dev.dutybot.telegram.chat.Message;
import dev.dutybot.telegram.chat.Page;
import dev.dutybot.telegram.chat.Routes;
import dev.dutybot.telegram.chat.Turn;
import java.util.List;

/** Merging a person into another: pick, confirm, done. */
public final class MergeButtons implements Feature {
    static final String PICK = "team.pick_merge";
    private static final String ASK = "team.ask_to_merge";
    private static final String MERGE = "team.merge";
    private static final int PAGE_SIZE = 10;

    private final Merges merges;
    private final Directories directories;
    private final Cards cards;

    public MergeButtons(Merges merges, Directories directories, Cards cards) {
        this.merges = merges;
        this.directories = directories;
        this.cards = cards;
    }

    @Override
    public void addTo(Routes routes) {
        routes.button(PICK, Audience.ADMINS, this::pick);
        routes.button(ASK, Audience.ADMINS, (turn, ids) -> {
            Merges.Merge merge = merges.preview(
                    turn.actor(), turn.team().id(), Cards.personId(ids.get(0)), Cards.personId(ids.get(1)));
            turn.show(Message.of(turn.say(
                            "team.confirm_merge",
                            merge.from().name(),
                            merge.into().name()))
                    .row(
                            turn.key("team.key.yes_merge", MERGE, ids.toArray()),
                            turn.key("common.cancel", Cards.PERSON, ids.get(0))));
        });
        routes.button(MERGE, Audience.ADMINS, (turn, ids) -> {
            Merges.Merge merge = merges.merge(
                    turn.actor(), turn.team().id(), Cards.personId(ids.get(0)), Cards.personId(ids.get(1)));
            cards.show(
                    turn,
                    merge.into().id(),
                    turn.say("team.merged", merge.from().name()));
        });
    }

    private void pick(Turn turn, List<String> arguments) {
        Directory directory = directories.of(turn.actor(), turn.team().id());
        Person from = directory.person(Cards.personId(arguments.get(0)));
        long id = from.id().value();
        List<Person> others = Directory.likeliestFirst(
                from.name(),
                directory.people().stream().filter(it -> !it.equals(from)).toList(),
                Person::name);
        turn.show(Page.of(others, PAGE_SIZE, arguments.get(1))
                .message(
                        turn.words(),
                        turn.say("team.which_merge", from.name()),
                        it -> Key.press(it.name(), ASK, id, it.id().value()),
                        PICK,
                        id)
                .row(turn.key("common.cancel", Cards.PERSON, id)));
    }
}
