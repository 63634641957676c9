package dev.dutybot.app.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.api.Client;
import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PlanStoriesTest {
    @RegisterExtension
    final Story story = new Story("2027-01-10T12:00:00Z");

    private ShownMessage press(ShownMessage message, String label, String... parts) {
        return story.press(story.olga, message, label, parts);
    }

    /** The first letter of each day's name from 11 January on, with a dot for nobody. */
    private String roster() {
        Days days = new Days(LocalDate.of(2027, 1, 11), LocalDate.of(2027, 3, 31));
        story.settle();
        Map<LocalDate, String> names =
                story.duty().roster().views().shifts(Actor.OPERATOR, story.team(), days, null).stream()
                        .filter(it -> it.kind() == Kind.DUTY)
                        .collect(Collectors.toMap(
                                Shift::date, it -> it.person().name().substring(0, 1)));
        return days.stream()
                .map(day -> names.getOrDefault(day, "."))
                .collect(Collectors.joining())
                .replaceAll("\\.+$", "");
    }

    private ShownMessage planTwoWeeks() {
        ShownMessage form = story.ask(story.olga, "/plan 11.01.2027 2027-01-24", "Mon 11 Jan – Sun 24 Jan");
        press(form, "People", "send all their names");
        form = story.ask(story.olga, "Anna\nBoris <b>", "People: Anna, Boris <b>");
        ShownMessage preview = press(
                press(form, "Weekly turns"),
                "Preview",
                "Mon 18 Jan – Sun 24 Jan: Boris <b>",
                "Anna: 7 days, 2 on days off");
        assertThat(roster()).isEmpty();
        return press(preview, "Apply", "14 shifts");
    }

    @Test
    void aTeamWithNoFilePlansInTheChatAndTakesItBack() {
        ShownMessage applied = planTwoWeeks();
        assertThat(roster()).isEqualTo("AAAAAAABBBBBBB");
        press(applied, "Undo", "The plan for 11 Jan – 24 Jan is undone");
        assertThat(roster()).isEmpty();
    }

    @Test
    void aPreviewThatWasOvertakenIsShownAnewAndNotApplied() {
        story.imports("09:00", "2027-01-11", "Anna:..", "Boris:..");
        story.ask(story.olga, "/plan 2027-02-30 2027-03-01", "send the first and the last date");
        ShownMessage form = story.ask(story.olga, "2027-01-11 2027-01-12");
        form = press(press(press(form, "People"), "✓ Boris"), "Done", "People: Anna\n");
        ShownMessage preview = press(form, "Preview", "Mon 11 Jan – Tue 12 Jan: Anna");
        story.imports("09:00", "2027-01-11", "Anna:v.");
        preview = press(preview, "Apply", "I applied nothing", "Nobody is free for main on 11 Jan");
        assertThat(roster()).isEmpty();
        press(preview, "Apply", "1 shift");
        assertThat(roster()).isEqualTo(".A");
    }

    @Test
    void theRosterExtendsItselfAsItWasPlannedAndLeavesUndoneDaysEmpty() {
        planTwoWeeks();
        story.join(story.olga, "Olga");
        ShownMessage page = press(press(story.ask(story.olga, "/settings"), "Team settings"), "Plan ahead", "off");
        page = press(page, "2 weeks", "Plan ahead: 2 weeks");
        assertThat(roster()).hasSize(14);
        story.until("2027-01-11T10:00:00Z");
        assertThat(roster()).isEqualTo("AAAAAAABBBBBBBAAAAAAA");

        story.duty().roster().undo().last(Actor.OPERATOR, story.team());
        story.until("2027-01-13T10:00:00Z");
        assertThat(roster()).hasSize(14);
        story.until("2027-01-18T10:00:00Z");
        assertThat(roster()).isEqualTo("AAAAAAABBBBBBB.......AAAAAAA");
        story.rest();

        story.duty().roster().undo().last(Actor.OPERATOR, story.team());
        press(page, "4 weeks");
        assertThat(roster()).isEqualTo("AAAAAAABBBBBBB".repeat(3));
    }

    @Test
    void theApiAppliesOnlyWhatItPreviewed() {
        Client admin = Client.withKey(story, story.team(), Role.ADMIN);
        String path = "/api/plans?from=2027-01-11&to=2027-01-13";
        var preview = admin.send("POST", path + "&dry_run=true", "{'people': ['Anna']}")
                .ok();
        assertThat(preview.at("/warnings/0/details").toString()).isEqualTo("[\"Anna\",\"2027-01-12\",\"2027-01-13\"]");
        String fingerprint = "'fingerprint': '" + preview.path("fingerprint").asText() + "'}";
        admin.send("POST", path, "{'people': ['Anna']}").fails(400, "bad_parameter");
        admin.send("POST", path, "{'people': [1], " + fingerprint).fails(400, "bad_parameter");
        admin.send("POST", path, "{'people': ['Boris'], " + fingerprint).fails(409, "plan_changed");
        admin.send("POST", path, "{'people': ['Anna'], " + fingerprint).ok();
        assertThat(roster()).isEqualTo("AAA");
    }
}
