package dev.dutybot.app.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.api.Client;
import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.simulator.SimulatedGroup;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.app.wiring.CalendarParts;
import dev.dutybot.core.feeds.Scope;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.QuietHours;
import dev.dutybot.web.feeds.FeedRoutes;
import java.net.URI;
import java.time.LocalTime;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SwapsTest {
    @RegisterExtension
    final Story story = new Story("2027-01-11T12:00:00Z");

    private final SimulatedUser anna = story.telegram.user(2, "Anna", "anna", "en");
    private final SimulatedUser boris = story.telegram.user(3, "Boris", "boris", "en");
    private final SimulatedUser clara = story.telegram.user(4, "Clara", "clara", "en");
    private Person borisOnRoster;

    @BeforeEach
    void annaIsOnDutyNowAndFromThe16thToThe18th() {
        story.changeOptions(options -> options.withGapWarnings(false));
        imports("10:00 UTC");
        for (SimulatedUser user : List.of(anna, clara)) {
            story.join(user, user.name());
        }
        borisOnRoster = story.join(boris, "Boris");
        story.rest();
    }

    private void imports(String handover) {
        story.imports(handover, "2027-01-11", "Anna:x....xx..", "Boris:.......x.", "Clara:........x");
    }

    private String onDutyAt(String time) {
        return String.join(
                ",",
                Client.of(story, anna)
                        .get("/api/now?at=2027-01-" + time + ":00Z")
                        .ok()
                        .path("on_duty")
                        .findValuesAsText("person"));
    }

    private ShownMessage walk(SimulatedUser user, String... labels) {
        ShownMessage message = story.ask(user, "/swap");
        for (String label : labels) {
            message = story.press(user, message, label);
        }
        return message;
    }

    private ShownMessage annaAsksBoris() {
        return walk(anna, "Sat 16 Jan", "Ask a colleague", "Boris");
    }

    private ShownMessage borisAccepts() {
        return story.press(boris, story.reads(boris), "Accept", "the roster has changed");
    }

    private void refused(SimulatedUser user, ShownMessage message, String label, String why) {
        user.presses(message, label);
        story.alerted(user.id(), why);
    }

    private String feed(SimulatedUser user) {
        String token = CalendarParts.of(story.duty())
                .feeds()
                .create(new Actor.User(new AccountId(user.id())), story.team(), Scope.PERSONAL, null);
        return Client.anonymous(story)
                .get(URI.create(FeedRoutes.url(story.server().address(), token)).getPath())
                .is(200)
                .body();
    }

    @Test
    void oneTapMovesAStretchBetweenFeedsAndEachSideHearsOfItOnce() {
        annaAsksBoris();
        ShownMessage offer = story.reads(boris, "Sat 16 Jan, 10:00 – Mon 18 Jan, 10:00: Anna → Boris");
        assertThat(onDutyAt("16T12:00")).isEqualTo("Anna");
        assertThat(feed(anna)).contains("DTSTART:20270116T100000Z");
        story.press(boris, offer, "Accept", "the roster has changed");
        story.reads(anna, "Anna and Boris have agreed");
        assertThat(feed(anna)).doesNotContain("DTSTART:20270116", "DTSTART:20270117");
        assertThat(feed(boris)).contains("DTSTART:20270116T100000Z", "DTSTART:20270117T100000Z");
        assertThat(Client.of(story, story.olga).get("/api/audit").ok().findValuesAsText("action"))
                .contains("ask_swap", "accept_swap");
        story.expectSilence();
        story.until("2027-01-15T10:01:00Z");
        story.reads(boris, "Your duty is coming up", "Sat 16 Jan, 10:00");
        assertThat(story.rest()).noneMatch(it -> it.text().contains("coming up"));
    }

    @Test
    void ofTwoTapsAtOnceOneWinsAndTheOtherIsTold() {
        walk(anna, "Sat 16 Jan", "Ask the whole team");
        ShownMessage forBoris = story.reads(boris, "Anna asks the team");
        ShownMessage forClara = story.reads(clara, "Anna asks the team");
        boris.presses(forBoris, "Accept");
        clara.presses(forClara, "Accept");
        story.settle();
        String winner = onDutyAt("16T12:00");
        story.reads(winner.equals("Boris") ? boris : clara, "the roster has changed");
        story.alerted((winner.equals("Boris") ? clara : boris).id(), winner + " has already taken it");
        story.reads(anna, "Anna → " + winner);
    }

    @Test
    void ofTwoRequestsToTheApiAtOnceOneWins() {
        walk(anna, "Sat 16 Jan", "Ask the whole team");
        story.rest();
        CyclicBarrier together = new CyclicBarrier(2);
        try (var threads = Executors.newFixedThreadPool(2)) {
            assertThat(Stream.of(boris, clara)
                            .map(user -> threads.submit(() -> {
                                together.await();
                                return Client.of(story, user)
                                        .send("POST", "/api/swaps/1/accept", "{}")
                                        .status();
                            }))
                            .toList())
                    .extracting(Future::get)
                    .containsExactlyInAnyOrder(200, 409);
        }
        story.reads(anna, "the roster has changed");
    }

    @Test
    void thePinFollowsAPartOfAShift() {
        SimulatedGroup group = story.connectedGroup();
        story.rest();
        walk(anna, "Mon 11 Jan", "Only a part");
        story.ask(anna, "21:00-11:00", "I need hours within");
        story.press(
                anna, story.ask(anna, "21:00-01:00", "Mon 11 Jan, 21:00 – Tue 12 Jan, 01:00"), "Ask the whole team");
        borisAccepts();
        assertThat(group.pinned().getFirst().text()).contains("On duty: Anna, until Mon 11 Jan, 21:00");
        story.until("2027-01-11T21:00:00Z");
        assertThat(group.pinned().getFirst().text()).contains("On duty: Boris, until Tue 12 Jan, 01:00");
        assertThat(onDutyAt("12T01:00")).isEqualTo("Anna");
        assertThat(story.rest()).noneMatch(it -> it.text().contains("Your shifts have changed"));
    }

    @Test
    void aCoverOfAWholeShiftFollowsTheHandoverAlsoWhenItIsTakenBack() {
        annaAsksBoris();
        borisAccepts();
        ShownMessage accepted = story.reads(anna);
        imports("09:00 UTC");
        assertThat(onDutyAt("16T09:30")).isEqualTo("Boris");
        story.rest();
        story.press(anna, accepted, "Take back", "Boris → Anna");
        story.reads(boris, "is taken back");
        assertThat(onDutyAt("16T09:30")).isEqualTo("Anna");
    }

    @Test
    void servedTimeStaysWithWhoeverServedIt() {
        walk(anna, "Mon 11 Jan", "Ask a colleague", "Boris");
        story.until("2027-01-11T14:00:00Z");
        borisAccepts();
        ShownMessage accepted = story.reads(anna, "have agreed");
        story.until("2027-01-11T18:00:00Z");
        story.rest();
        story.press(anna, accepted, "Take back", "taken back");
        assertThat(Stream.of("11T13:00", "11T15:00", "11T19:00").map(this::onDutyAt))
                .containsExactly("Anna", "Boris", "Anna");
        assertThat(story.rest()).noneMatch(it -> it.text().contains("Your shifts have changed"));
    }

    @Test
    void whenTheTakerIsRemovedTheRestReturnsToTheAskerWhoIsTold() {
        annaAsksBoris();
        borisAccepts();
        story.until("2027-01-16T15:00:00Z");
        story.rest();
        story.duty().people().removals().remove(Actor.OPERATOR, story.team(), borisOnRoster.id());
        story.reads(anna, "Your shifts have changed", "Sat 16 Jan, 15:00");
        assertThat(Stream.of("16T14:00", "16T16:00", "17T16:00").map(this::onDutyAt))
                .containsExactly("Boris", "Anna", "Anna");
        story.rest();
    }

    @Test
    void aSwapMovesBothSidesAndChangesBackOnlyByAgreement() {
        walk(anna, "Sat 16 Jan", "Swap with a colleague", "Boris", "Mon 18 Jan");
        ShownMessage accepted = borisAccepts();
        assertThat(story.reads(anna, "Anna → Boris", "Boris → Anna").labels()).containsExactly("Ask to change back");
        assertThat(onDutyAt("16T12:00") + onDutyAt("18T12:00")).isEqualTo("BorisAnna");
        Client.of(story, boris).send("POST", "/api/swaps/1/take-back", "").fails(409, "not_your_move");
        story.press(boris, accepted, "Ask to change back", "Boris asks Anna");
        story.press(anna, story.reads(anna), "Accept");
        story.reads(boris, "the roster has changed");
        assertThat(onDutyAt("16T12:00") + onDutyAt("18T12:00")).isEqualTo("AnnaBoris");
    }

    @Test
    void aSwapLapsesWholeWhenOneSideIsOvertaken() {
        walk(anna, "Sat 16 Jan", "Swap with a colleague", "Boris", "Mon 18 Jan");
        ShownMessage offer = story.reads(boris);
        story.imports("10:00 UTC", "2027-01-18", "Boris:v");
        story.reads(anna, "has lapsed");
        story.reads(boris, "has lapsed");
        story.reads(boris, "Your shifts have changed");
        refused(boris, offer, "Accept", "has lapsed");
        assertThat(onDutyAt("16T12:00")).isEqualTo("Anna");
    }

    @Test
    void aRequestLapsesWhenItsTimeHasPassed() {
        walk(anna, "Mon 11 Jan", "Only a part");
        story.press(anna, story.ask(anna, "13-14"), "Ask the whole team");
        story.rest();
        story.until("2027-01-11T14:00:00Z");
        story.reads(anna, "has lapsed");
    }

    @Test
    void aRequestCanBeWithdrawnOrDeclinedAndIsNotMadeTwice() {
        ShownMessage own = annaAsksBoris();
        ShownMessage offer = story.reads(boris);
        refused(anna, walk(anna, "Sat 16 Jan, 10:00 – Mon", "Ask a colleague"), "Boris", "asked that already");
        Client.of(story, clara).send("POST", "/api/swaps/1/accept", "{}").fails(409, "not_your_move");
        story.press(anna, own, "Withdraw", "has withdrawn");
        story.reads(boris, "has withdrawn");
        refused(boris, offer, "Accept", "is closed");
        annaAsksBoris();
        story.press(boris, story.reads(boris), "Decline");
        story.reads(anna, "Boris has declined");
        assertThat(onDutyAt("16T12:00")).isEqualTo("Anna");
    }

    @Test
    void aTeamCanRequireAnAdminsApproval() {
        ShownMessage settings = story.press(story.olga, story.ask(story.olga, "/settings"), "Team settings");
        story.press(story.olga, settings, "Approve swaps", "An admin approves swaps: on");
        for (String verdict : List.of("Reject", "Approve")) {
            annaAsksBoris();
            story.press(boris, story.reads(boris), "Accept", "until an admin approves");
            story.reads(anna, "until an admin approves");
            assertThat(onDutyAt("16T12:00")).isEqualTo("Anna");
            String outcome =
                    story.press(story.olga, story.reads(story.olga), verdict).text();
            story.reads(anna, outcome);
            story.reads(boris, outcome);
        }
        assertThat(onDutyAt("16T12:00")).isEqualTo("Boris");
    }

    @Test
    void aShiftInOnesOwnAbsenceNeedsASecondConfirmation() {
        story.press(boris, story.ask(boris, "/away 17 Jan"), "Unavailable", "Saved");
        annaAsksBoris();
        ShownMessage question = story.press(boris, story.reads(boris), "Accept", "marked as away");
        assertThat(onDutyAt("16T12:00")).isEqualTo("Anna");
        story.press(boris, question, "Take it anyway", "the roster has changed");
        story.reads(anna, "Anna → Boris");
    }

    @Test
    void nobodyTakesTheSecondPlaceOfTheirOwnShift() {
        story.imports("10:00 UTC", "2027-01-16", "Boris:x");
        story.rest();
        refused(anna, walk(anna, "Sat 16 Jan", "Ask a colleague"), "Boris", "Boris is already on duty");
    }

    @Test
    void aRequestWaitsForTheEndOfQuietHours() {
        story.changePreferences(
                boris, it -> it.withQuietHours(new QuietHours(LocalTime.of(11, 0), LocalTime.of(15, 0))));
        annaAsksBoris();
        story.expectSilence();
        story.until("2027-01-11T15:00:00Z");
        story.reads(boris, "Anna asks Boris");
    }

    @Test
    void timeOffThatClashesOffersToAskForCoverAndSurvivesImports() {
        story.press(anna, story.ask(anna, "/away", "no time off"), "Vacation", "Which days?");
        story.ask(anna, "31.02", "could not read");
        ShownMessage saved =
                story.ask(anna, "14-16 Jan", "Vacation: 14 Jan – 16 Jan", "Sat 16 Jan, 10:00 – Sun 17 Jan, 10:00");
        story.press(anna, story.press(anna, saved, "Ask for cover"), "Ask the whole team");
        borisAccepts();
        story.imports("10:00 UTC", "2027-01-11", "Anna:x..u.xx..");
        story.rest();
        ShownMessage list = story.ask(anna, "/away", "Vacation: 14 Jan – 16 Jan");
        assertThat(list.text()).doesNotContain("on duty");
        Client.of(story, boris)
                .send("DELETE", "/api/time-off?from=2027-01-14&to=2027-01-16", "")
                .fails(404, "unknown_time_off");
        story.press(anna, list, "Delete", "no time off");
        assertThat(story.ask(anna, "/my", "14 Jan").text()).doesNotContain("Vacation");
    }

    @Test
    void timeOffHasLimits() {
        Client client = Client.of(story, anna);
        String body = "{'kind': 'vacation', 'from': '%s', 'to': '%s'}";
        client.send("POST", "/api/time-off", body.formatted("2027-01-10", "2027-01-12"))
                .fails(400, "bad_time_off");
        client.send("POST", "/api/time-off", body.formatted("2029-01-11", "2029-01-12"))
                .fails(400, "bad_time_off");
        client.send("POST", "/api/time-off", body.formatted("2027-01-11", "2028-01-12"))
                .fails(400, "range_too_long");
        assertThat(client.send("POST", "/api/time-off", body.formatted("2027-01-11", "2028-01-11"))
                        .ok()
                        .path("clashes"))
                .hasSize(2);
        Client.of(story, story.olga)
                .send("POST", "/api/time-off", body.formatted("2027-01-11", "2027-01-11"))
                .fails(409, "not_on_roster");
    }
}
