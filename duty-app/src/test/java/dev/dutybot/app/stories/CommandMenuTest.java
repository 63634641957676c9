package dev.dutybot.app.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.simulator.Fault;
import dev.dutybot.app.simulator.SimulatedGroup;
import dev.dutybot.app.simulator.SimulatedUser;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CommandMenuTest {
    @RegisterExtension
    final Story story = new Story("2027-01-11T10:00:00Z");

    private final SimulatedUser olga = story.olga;
    private final SimulatedUser anna = story.telegram.user(2, "Anna", "anna", "ru");

    @Test
    void aPrivateMenuFollowsTheRoleAndTheLanguage() {
        assertThat(menuAfterWriting()).containsEntry("help", "Что я умею").doesNotContainKey("now");
        story.ask(olga, "/set_role 2 user");
        assertThat(menuAfterWriting()).containsEntry("now", "Кто дежурит").doesNotContainKey("import");
        story.ask(olga, "/set_role 2 admin");
        assertThat(menuAfterWriting()).containsKey("import");
        story.ask(olga, "/set_role 2 none");
        assertThat(menuAfterWriting()).containsKey("help").doesNotContainKey("now");
    }

    @Test
    void aGroupsMenuHasWhatWorksThere() {
        story.settle();
        SimulatedGroup group = story.telegram.supergroup("Ops", olga);
        assertThat(story.telegram.commandMenu(anna, group.id()))
                .containsKeys("now", "week", "my")
                .doesNotContainKey("settings");
    }

    @Test
    void anUnchangedMenuIsNotSentAgainEvenAfterARestart() {
        story.ask(olga, "/help");
        story.telegram.failNext("setMyCommands", Fault.tooManyRequests(7));
        story.restart();
        story.ask(olga, "/help");
        assertThat(story.telegram.pendingFaults()).isEqualTo(1);
    }

    private Map<String, String> menuAfterWriting() {
        story.ask(anna, "/help");
        return story.telegram.commandMenu(anna, anna.id());
    }
}
