package dev.dutybot.app.stories;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.team.Actor;
import java.time.LocalDate;
import java.util.List;

/** An admin who imports through the bot. Each method returns the bot's answer, which must hold every part. */
record ImportingAdmin(Story story, SimulatedUser user) {
    static final String HANDOVER = "When does a shift change hands?";

    ShownMessage sends(String file, String... parts) {
        user.sendsFile("roster.txt", file.getBytes(UTF_8));
        return story.reads(user, parts);
    }

    ShownMessage types(String text, String... parts) {
        return story.ask(user, text, parts);
    }

    ShownMessage presses(ShownMessage message, String label, String... parts) {
        return story.press(user, message, label, parts);
    }

    ShownMessage confirms(ShownMessage preview) {
        return presses(preview, "✅ Import", "Imported");
    }

    /** The duties of 2027, each as its rota, person, start and end, such as {@code main Anna 03-01T09:00 03-02T09:00} in UTC. */
    List<String> duties() {
        Days year = new Days(LocalDate.of(2027, 1, 1), LocalDate.of(2027, 12, 31));
        return story.duty().roster().views().shifts(Actor.OPERATOR, story.team(), year, null).stream()
                .filter(it -> it.rota() != null)
                .map(it -> String.join(
                        " ",
                        it.rota().name(),
                        it.person().name(),
                        it.start().toString().substring(5, 16),
                        it.endExclusive().toString().substring(5, 16)))
                .toList();
    }
}
