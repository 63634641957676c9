package dev.dutybot.app.stories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.core.joining.Inviting;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What was renamed, removed or revoked must not come back by a side door. */
class SecondThoughtsTest {
    @RegisterExtension
    final Story story = new Story("2027-01-12T10:00:00Z");

    private List<String> onDuty(String rota) {
        return story
                .duty()
                .roster()
                .views()
                .onDuty(Actor.OPERATOR, story.team(), story.clock.instant(), rota)
                .current()
                .stream()
                .map(it -> it.person().name() + " in " + it.rota().name())
                .toList();
    }

    private Lineup lineup() {
        return story.duty().roster().views().lineup(Actor.OPERATOR, story.team());
    }

    private Person first() {
        return lineup().people().values().iterator().next();
    }

    @ParameterizedTest
    @ValueSource(strings = {"main", "night"})
    void aFileThatUsesARotasFormerNameFillsThatRota(String name) {
        story.importsInto(name, "09:00 UTC", "2027-01-12", "Anna:x.", "Boris:.x");
        story.duty()
                .roster()
                .rotas()
                .rename(
                        Actor.OPERATOR,
                        story.team(),
                        lineup().lines().getFirst().rota().id(),
                        "Ночь");
        story.importsInto(name, "09:00 UTC", "2027-01-12", "Anna:.x", "Boris:x.");
        assertThat(onDuty(null)).containsExactly("Boris in Ночь");
        assertThat(onDuty(name)).containsExactly("Boris in Ночь");
    }

    @Test
    void aLaterHandoverDoesNotPutARemovedPersonBackOnDuty() {
        story.imports("09:00 UTC", "2027-01-11", "Anna:x.", "Boris:.x");
        story.duty().people().removals().remove(Actor.OPERATOR, story.team(), first().id());
        story.imports("18:00 UTC", "2027-01-12", "Boris:x.");
        story.until("2027-01-12T11:00:00Z");
        assertThat(onDuty(null)).isEmpty();
    }

    @Test
    void undoRemovesAgainWhomTheImportBroughtBack() {
        story.imports("09:00 UTC", "2027-01-01", "Anna:x.");
        story.duty().people().removals().remove(Actor.OPERATOR, story.team(), first().id());
        story.imports("09:00 UTC", "2027-02-01", "Anna:x.");
        assertThat(first().removed()).isFalse();
        story.duty().roster().undo().last(Actor.OPERATOR, story.team());
        assertThat(first().removed()).isTrue();
    }

    @Test
    void anInviteDiesWithTheKeyThatMadeIt() {
        story.imports("09:00 UTC", "2027-02-01", "Anna:x.");
        story.duty().signIn().keys().create(Actor.OPERATOR, story.team(), "script", Role.ADMIN);
        Inviting inviting = story.duty().joining().inviting();
        String token = inviting.issue(new Actor.Key(1, "script"), story.team(), first().id())
                .token();
        story.duty().signIn().keys().revoke(Actor.OPERATOR, story.team(), 1);
        assertThatThrownBy(() -> inviting.accept(new AccountId(5), token)).hasMessage("dead_link");
    }

    @Test
    void aForwardedContactProvesNoPhone() {
        story.settings.put("ADMIN_PHONES", "+12025550100");
        SimulatedUser former = story.telegram.user(2, "Former");
        story.ask(former, "/start");
        story.telegram.updates().sendRaw("""
                {"message": {"message_id": 9, "chat": {"id": 2, "type": "private"}, "from": {"id": 2, "first_name": "Former"},
                 "forward_origin": {"type": "user", "sender_user": {"id": 2, "first_name": "Former"}},
                 "contact": {"phone_number": "12025550100", "user_id": 2}}}""");
        story.reads(former, "not your own");
    }
}
