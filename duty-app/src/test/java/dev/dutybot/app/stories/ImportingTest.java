package dev.dutybot.app.stories;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.simulator.ShownMessage;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.core.importing.ScheduleFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ImportingTest {
    private static final byte[] FEBRUARY =
            Story.schedule("2025-02-01", "Ivanov Ivan:..x..u.v.x..", "Petrov Petr:...x.....x...");

    @RegisterExtension
    final Story story = new Story("2025-02-03T07:00:00Z");

    private final SimulatedUser olga = story.olga;

    private ShownMessage sends(byte[] file, String... parts) {
        olga.sendsFile("schedule.json", file);
        return story.reads(olga, parts);
    }

    private void begin() {
        story.ask(olga, "/import_duty_schedule", "Send me the schedule");
        story.ask(olga, "09:00 Europe/Moscow", "send me the schedule");
    }

    @Test
    void anAdminSendsTheHandoverAndTheFileWithARestartBetween() {
        story.ask(olga, "/now", "no roster yet");
        begin();
        story.restart();
        sends(
                FEBRUARY,
                "Imported",
                "Days: 1 Feb – 13 Feb",
                "2 people: Ivanov Ivan, Petrov Petr",
                "Added: 4 duties, 1 unavailable day, 1 vacation day",
                "Removed: nothing");
        story.ask(
                olga,
                "/now",
                "On duty: Ivanov Ivan, until Tue 4 Feb, 09:00",
                "Next: Petrov Petr, from Tue 4 Feb, 09:00",
                "Europe/Moscow");
    }

    @Test
    void aButtonOffersTheLastHandoverAndTheSameFileChangesNothing() {
        begin();
        sends(FEBRUARY, "Imported");
        ShownMessage question = sends(FEBRUARY, "When does a shift change hands?");
        assertThat(story.press(
                                olga,
                                question,
                                "As before: 09:00 Europe/Moscow",
                                "Nothing changed",
                                "Unchanged: 6 entries")
                        .labels())
                .isEmpty();
    }

    @Test
    void undoTakesTheImportBackOnce() {
        begin();
        ShownMessage report = sends(FEBRUARY, "Imported");
        story.press(olga, report, "Undo", "is undone: 6 entries removed, 0 brought back");
        story.ask(olga, "/now", "no roster yet");
        olga.sendsCallback(report, report.button("Undo").value());
        story.reads(olga, "undone already");
    }

    @Test
    void undoNamesTheDaysThatALaterImportTouched() {
        begin();
        ShownMessage report = sends(FEBRUARY, "Imported");
        story.imports("09:00", "2025-02-03", "Ivanov Ivan:.x");
        story.press(olga, report, "Undo", "later changes touched the same days: 3 Feb.");
    }

    @Test
    void aWrongTimeAndABadFileGetTheirReasonsAndAnotherTry() {
        story.ask(olga, "/import");
        story.ask(olga, "25:00", "cannot read “25:00” as a time");
        story.ask(olga, "9 <b>Mars</b>", "do not know the time zone “<b>Mars</b>”");
        story.ask(olga, "9 мск", "09:00 Europe/Moscow");
        story.ask(olga, "here it is", "waiting for the schedule as a file");
        sends("%PDF-1.7\n".getBytes(UTF_8), "could not read", "PDF");
        sends("{\"meta\": ".getBytes(UTF_8), "could not read", "JSON");
        sends(new byte[ScheduleFiles.MAX_BYTES + 1], "larger than 20 MiB");
        story.ask(olga, "/now", "no roster yet");
        sends(FEBRUARY, "Imported");
    }

    @Test
    void lookAlikeMarksWaitForAChoice() {
        begin();
        ShownMessage stale = sends(Story.schedule("2025-02-03", "Somebody Else:B"), "Nothing is imported yet");
        ShownMessage choice = sends(Story.schedule("2025-02-03", "Orlova Anna:Bx?"), "Nothing is imported yet");
        olga.presses(stale, "Read them as suggested");
        story.ask(olga, "/now", "no roster yet");
        story.restart();
        story.press(olga, choice, "Read them as suggested", "Added: 2 duties", "Please check", "?");
        story.ask(olga, "/now", "On duty: Orlova Anna, until Wed 5 Feb");
    }

    @Test
    void lookAlikeMarksCanBeLeftOut() {
        begin();
        story.press(
                olga, sends(Story.schedule("2025-02-03", "Orlova Anna:Bx")), "Import without them", "Added: 1 duty");
        story.ask(olga, "/now", "Nobody is on duty", "Next: Orlova Anna");
    }

    @Test
    void aDateThatCouldBeEitherOrderIsAsked() {
        begin();
        ShownMessage question = sends(Story.schedule("02/03/2025", "Orlova Anna:x"), "02/03/2025");
        story.press(olga, question, question.labels().get(1), "Days: 3 Feb");
    }

    @Test
    void aFileSentFirstIsKeptUntilTheHandoverIsKnown() {
        sends(FEBRUARY, "When does a shift change hands?");
        story.ask(olga, "9", "Imported", "Handover: 09:00 UTC");
    }

    @Test
    void theReportWarnsOfNearNamesAndOfPeopleLeftOut() {
        story.imports("9", "2025-02-01", "Ivanov Ivan:x");
        begin();
        sends(
                Story.schedule("2025-02-01", "Ivanov Ivn:.x"),
                "“Ivanov Ivn” is a new person",
                "still on duty on some of its days: Ivanov Ivan");
    }

    @Test
    void cancellingOrWaitingTooLongEndsTheDialogue() {
        story.ask(olga, "/import");
        story.ask(olga, "/cancel", "Cancelled");
        story.ask(olga, "/cancel", "nothing to cancel");
        story.ask(olga, "/import");
        story.until("2025-02-03T09:00:00Z");
        story.ask(olga, "09:00", "did not understand");
    }

    @Test
    void aNonAdminGetsARefusalAndNothingElse() {
        SimulatedUser user = story.telegram.user(2, "Uma User");
        story.ask(user, "/import_duty_schedule", "Only an admin");
        story.ask(olga, "/set_role 2 user", "is now a user");
        story.ask(user, "/import", "Only an admin");
        user.sendsFile("schedule.json", FEBRUARY);
        story.reads(user, "Only an admin");
        story.ask(user, "/now", "no roster yet");
    }

    @Test
    void rightsAreCheckedAgainAtEveryStepAndPress() {
        SimulatedUser admin = story.telegram.user(2, "Adam Admin");
        story.ask(olga, "/set_role 2 admin");
        admin.sendsFile("schedule.json", FEBRUARY);
        story.reads(admin);
        ShownMessage report = story.ask(admin, "9", "Imported");
        story.ask(admin, "/import");
        story.ask(olga, "/set_role 2 user");
        story.ask(admin, "9", "Only an admin");
        admin.presses(report, "Undo");
        story.alerted(admin.id(), "Only an admin");
        admin.sendsCallback(report, "made-up");
        story.alerted(admin.id(), "expired");
    }

    @Test
    void aRussianAdminIsAnsweredInRussian() {
        SimulatedUser anna = story.telegram.user(2, "Анна", "anna", "ru");
        story.ask(olga, "/set_role 2 admin");
        story.ask(anna, "/import", "Пришлите график");
        story.ask(anna, "9:00 МСК", "пришлите график");
        anna.sendsFile("график.json", FEBRUARY);
        story.reads(anna, "1 февраля – 13 февраля", "2 человека", "4 дежурства, 1 день «не может дежурить»");
        story.ask(anna, "/now", "Дежурит Ivanov Ivan", "вт, 4 февраля, 09:00");
    }

    @Test
    void dayAndNightKeepTheirOwnHoursWhenOneSheetFillsBoth() {
        story.importsInto("day", "09:00-21:00 UTC", "2027-01-11", "Anna:x");
        story.importsInto("night", "21:00-09:00 UTC", "2027-01-11", "Boris:x");
        byte[] sheet = "Date,day,night\n2027-01-11,Boris,Anna\n2027-01-12,Anna,Boris\n".getBytes(UTF_8);

        story.olga.sendsFile("january.csv", sheet);
        assertThat(story.reads(story.olga, "day 09:00-21:00 UTC, night 21:00-09:00 UTC")
                        .text())
                .doesNotContain("another handover");

        story.ask(story.olga, "9", "had another handover");
    }
}
