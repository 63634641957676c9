package dev.dutybot.app.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.simulator.Author;
import dev.dutybot.app.simulator.SimulatedGroup;
import dev.dutybot.app.simulator.SimulatedUser;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AccessTest {
    @RegisterExtension
    final Story story = new Story("2027-01-11T10:00:00Z");

    private final SimulatedUser olga = story.olga;
    private final SimulatedUser boris = story.telegram.user(2, "Boris", "Boris_B", "en");

    @Test
    void aStrangerLearnsNothingOfTheTeam() {
        story.imports("9", "2027-01-11", "Secret Name:xx");
        for (String text : List.of("/start", "/help", "/now", "/import", "/set_role 2 admin", "/nonsense", "hello")) {
            assertThat(story.ask(boris, text).text()).doesNotContain("Secret", "Olga", "main");
        }
        assertThat(story.ask(boris, "/help", "/start").text()).doesNotContain("/now", "/import");
    }

    @Test
    void rolesAreSetByNameAndById() {
        story.ask(olga, "/set_role @boris_b user", "have not seen that account");
        story.ask(boris, "/start");
        story.ask(olga, "/set_role @BORIS_B admin", "Boris (id 2) is now an admin");
        story.ask(boris, "/help", "For admins", "/import");
        story.ask(olga, "/set_role 2 none", "no longer has access");
        story.ask(boris, "/now", "do not have access");
        story.ask(olga, "/set_role boris", "The roles are");
        story.ask(olga, "/set_role 1 none", "an owner is always an admin");
        story.ask(olga, "/set_role 1087968824 admin", "share one account");
    }

    @Test
    void aListedUsernameBindsToTheFirstAccountSeenWithIt() {
        story.settings.put("ADMIN_USERNAMES", "@Chief");
        SimulatedUser first = story.telegram.user(10, "First", "chief", "en");
        story.ask(first, "/start", "You are an admin");
        SimulatedUser later = story.telegram.user(11, "Later", "CHIEF", "en");
        story.ask(later, "/import", "Only an admin");
        story.ask(story.telegram.user(10, "First", "renamed", "en"), "/start", "You are an admin");
    }

    @Test
    void onlyOnesOwnSharedContactProvesAnOwnersPhone() {
        story.settings.put("ADMIN_PHONES", "+44 (20) 7946-0000");
        story.ask(boris, "/set_phone +44 20 7946 0000", "saved");
        boris.sendsContact("+442079460000", "Somebody", 77L);
        story.reads(boris, "not your own");
        boris.sendsContact("+442079460000", "Somebody", null);
        story.reads(boris, "not your own");
        story.ask(boris, "/import", "Only an admin");

        story.ask(boris, "/set_phone", "Share it with the button", "+44 20 7946 0000");
        boris.sharesOwnContact("442079460000");
        story.reads(boris, "you are now an admin");
        story.ask(boris, "/set_phone call me", "not a phone number");
        story.ask(boris, "/set_phone none", "removed");
        story.ask(boris, "/start", "You are an admin");
    }

    @Test
    void theLastAdminCannotStepDown() {
        story.ask(olga, "/set_role 2 admin");
        story.stop();
        story.settings.put("ADMIN_IDS", "999");
        story.ask(boris, "/set_role 2 user", "last admin");
        story.ask(boris, "/start", "You are an admin");
    }

    @Test
    void aGroupThatNoAdminConnectedLearnsNothing() {
        story.imports("9", "2027-01-11", "Secret Name:xx");
        SimulatedGroup group = story.telegram.supergroup("Elsewhere", boris);
        group.addBot(boris);
        group.join(olga);
        story.rest();
        for (Author author : List.of(boris.in(group), olga.in(group), group.anonymousAdmin())) {
            author.says("/now");
            story.reads(group.id(), "not connected");
        }
        boris.in(group).says("/now@some_other_bot");
        boris.in(group).says("/unknown");
    }
}
