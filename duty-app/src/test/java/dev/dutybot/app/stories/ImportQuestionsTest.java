package dev.dutybot.app.stories;

import static dev.dutybot.app.stories.ImportingAdmin.HANDOVER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dutybot.app.simulator.ShownMessage;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a file leaves open, asked in few messages and remembered. */
class ImportQuestionsTest {
    private static final String WITH_LEGEND = """
            ФИО;2027-03-01;2027-03-02;2027-03-03;2027-03-04
            Орлова Анна;Д;Н;;
            Белов Иван;;Д;Н;
            Лукин Глеб;Н;;Д;Н
            ;;;;
            Д — день, 08:00-20:00;;;;
            Н — ночь, 20:00-08:00;;;;
            """;

    @RegisterExtension
    final Story story = new Story("2027-02-20T12:00:00Z");

    private final ImportingAdmin olga = new ImportingAdmin(story, story.olga);

    /** A row for each mark, which its person has on 1 March. Everyone is on duty on the 2nd. */
    private static String gridOf(List<String> marks) {
        return IntStream.range(0, marks.size())
                .mapToObj(i ->
                        "Nora " + (char) ('A' + i / 26) + (char) ('a' + i % 26) + "ke," + marks.get(i) + ",duty,\n")
                .collect(Collectors.joining("", "Name,2027-03-01,2027-03-02,2027-03-03\n", ""));
    }

    @Test
    void allSuggestionsAreShownAndAcceptedWithTheirHoursAndNextMonthAsksNothing() {
        ShownMessage question =
                olga.sends(WITH_LEGEND, "“Д” → duty (день) 08:00–20:00", "“Н” → duty (ночь) 20:00–08:00");
        ShownMessage zones = olga.presses(question, "Accept all suggestions", "no time zone");
        olga.confirms(olga.presses(zones, "UTC", "Preview", "ночь, 20:00–08:00: Лукин Глеб"));

        String april = WITH_LEGEND.replace("-03-", "-04-").replaceAll("(?m)^. — .*\n", "");
        olga.confirms(olga.sends(april, "Preview"));
        assertThat(olga.duties())
                .hasSize(14)
                .contains("день Орлова Анна 03-01T08:00 03-01T20:00", "ночь Лукин Глеб 04-01T20:00 04-02T08:00");
    }

    @Test
    void aTypedRotaKeepsTheSuggestedHoursAndTypedHoursWin() {
        olga.sends(WITH_LEGEND, "“Д”");
        olga.types("duty:day", "“Н”");
        olga.types("duty:night 21:00-07:00", "no time zone");
        olga.types("UTC", "day, 08:00–20:00: Орлова Анна", "night, 21:00–07:00: Лукин Глеб");
    }

    @Test
    void marksWithOneSuggestionAreOneQuestionUnlessTheAdminSplitsThem() {
        String file = gridOf(List.of("K", "Q", "Z")) + ",,,\nK = vacation,,,\nQ = vacation,,,\nZ = vacation,,,\n";
        ShownMessage together = olga.sends(file, "these 3 marks", "“K”, “Q”, “Z”");
        olga.presses(together, "💡", HANDOVER);
        olga.types("9 UTC", "3 vacation days");

        ShownMessage first = olga.presses(olga.sends(file), "Ask about each one", "2 more questions");
        olga.presses(olga.presses(first, "unavailable"), "Accept all", "1 unavailable day, 2 vacation days");
    }

    @Test
    void dozensOfUnknownMarksTakeTwoMessages() {
        List<String> marks = IntStream.range(0, 30)
                .mapToObj(i -> "Q" + (char) ('A' + i / 6) + i % 6)
                .toList();
        olga.sends(gridOf(marks), "these 30 marks", "“QA0”", "“QE5”");
        olga.types("QA0 = holiday-ish", "does not answer");
        olga.types("XX = vacation", "does not answer");
        ShownMessage rest = olga.types("QA0, qa1 = vacation\nQA2 = duty:night 20:00-08:00", "these 27 marks");
        olga.presses(rest, "ignore", HANDOVER);
        olga.confirms(olga.types("9 UTC", "31 duties, 2 vacation days", "night, 20:00–08:00: Nora Acke"));
        olga.sends(gridOf(marks).replace("-03-", "-04-"), "Preview");
    }

    @Test
    void aFileOfOnePersonsShiftsAsksForTheName() {
        olga.sends("2027-03-01,2027-03-02,2027-03-03\nduty,,duty\n", "Whose shifts", "Send me the answer");
        olga.types("x".repeat(300), "does not answer");
        olga.types("Nora <b>Pike</b>", HANDOVER);
        olga.confirms(olga.types("9 UTC", "1 person: Nora <b>Pike</b>"));
        assertThat(olga.duties()).contains("main Nora <b>Pike</b> 03-03T09:00 03-04T09:00");
    }

    /** A slash in the file ends a line. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            month  | Name,1,2,3,4,5,6,7/Nora Pike,duty,,,,,,/Owen Reed,,duty,,,,,        | 2027-04         | Thu 1 Apr
            year   | Name,1 Mar,2 Mar/Nora Pike,duty,/Owen Reed,,duty                    | 2028            | Wed 1 Mar 2028
            hours  | Date,Name,Hours/2027-03-01,Nora Pike,9-5/2027-03-02,Owen Reed,9-5   | 09:00-05:00     | 09:00–05:00: Nora Pike
            pairs  | Date;On duty/2027-03-01;Pike, Nora/2027-03-02;Reed, Owen            | one person      | Pike, Nora; Reed, Owen
            name   | Date,On duty/2027-03-01,Nora Pike/2027-03-02,Nora/2027-03-03,Owen   | the same person | 2 people
            each   | Date,On duty/2027-03-06,Nora/2027-03-13,Owen/2027-03-27,Tess        | that day alone  | Added: 3 duties
            blank  | Name,2027-03-01,2027-03-02,2027-03-03/Nora,off,,/Owen,,off,/Tess,,,off | duty         | Added: 6 duties
            role   | Name,2027-03-01,2027-03-02,2027-03-03/Nora Pike,duty,,vacation/Owen Reed,,duty,/,vacation,duty,duty/Tess Vale,,,duty | leave it out | Added: 3 duties
            region | Date,On duty,,Week,Backup/2027-03-01,Nora Pike,,2027-04-05,Dana Fox/2027-03-02,Owen Reed,,2027-04-12,Eli Stone/2027-03-03,Nora Pike,,2027-04-19,Fay Wong | leave it out | 2 people
            """)
    void eachKindOfQuestionTakesAPressOrTheSameWordsTyped(String kind, String file, String label, String shown) {
        olga.types("/import");
        olga.types("9 UTC");
        olga.presses(olga.sends(file.replace('/', '\n')), label, "Preview", shown);
        olga.sends(file.replace('/', '\n'));
        olga.types(label, "Preview", shown);
    }

    @Test
    void aCalendarThatRepeatsForEverTakesATypedLastDay() {
        olga.sends("""
                BEGIN:VCALENDAR
                VERSION:2.0
                BEGIN:VEVENT
                UID:1
                DTSTART:20270301T070000Z
                DTEND:20270301T150000Z
                RRULE:FREQ=DAILY
                SUMMARY:Nora Pike
                END:VEVENT
                END:VCALENDAR
                """, "Up to which day");
        olga.types("2027-03-10", "Preview", "Added: 10 duties", "07:00–15:00 UTC: Nora Pike");
    }

    @Test
    void manyDoubtsAboutNamesAreOneQuestionAndCanBePassed() {
        List<String> people = List.of("Nora Pike", "Owen Reed", "Tess Vale", "Umar Wolf", "Dana Fox", "Eli Stone");
        String file = IntStream.range(0, 12)
                .mapToObj(i -> LocalDate.of(2027, 3, 1).plusDays(i) + ","
                        + (i < 6 ? people.get(i) : people.get(i - 6).split(" ", -1)[0]))
                .collect(Collectors.joining("\n", "Date,On duty\n", ""));
        olga.presses(olga.sends(file, "These 6 questions are alike", "“Eli”"), "Go on without answering", HANDOVER);
        olga.types("9 UTC", "12 people");
        olga.confirms(olga.presses(olga.sends(file), "the same person", "6 people"));
        olga.sends(file.replace("-03-", "-04-"), "Preview", "6 people");
    }

    @Test
    void anAnswerThatMakesTheFileUnreadableIsDropped() {
        olga.sends("Name,1 Mar,2 Mar\nNora Pike,duty,\nOwen Reed,,duty\n", "In which year");
        ShownMessage refusal = olga.types("1027", "have not kept it");
        olga.presses(olga.presses(refusal, "Back", "In which year"), "2027", HANDOVER);
    }

    @Test
    void aDoubleTapAnswersOnce() {
        ShownMessage question = olga.sends("Date,On duty\n01/03/2027,Nora Pike\n", "01/03/2027");
        story.olga.presses(question, "1 March");
        story.settle();
        olga.presses(question, "3 January", HANDOVER);
        ShownMessage preview = olga.types("9 UTC", "Days: 1 Mar");
        olga.confirms(preview);
        story.olga.presses(preview, "✅ Import");
        story.expectSilence();
        assertThat(olga.duties()).containsExactly("main Nora Pike 03-01T09:00 03-02T09:00");
    }
}
