package dev.dutybot.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dutybot.persistence.database.TestDatabases;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Map<String, String> environment = new HashMap<>();

    @TempDir
    private Path folder;

    private record Run(int code, String out, String err) {
        JsonNode json() throws IOException {
            return JSON.readTree(out);
        }
    }

    @BeforeEach
    void writeSchedule() throws IOException {
        schedule("2025-02-03", "Ivanov Ivan", "В;В;О");
    }

    @Test
    void aKeyIsPrintedAloneListedWithoutItsSecretAndRevoked() throws IOException {
        environment.put("DATABASE_URL", TestDatabases.fresh());
        String key = duty("key", "create", "Grafana", "--role", "admin").out;
        assertThat(key).matches("duty_[\\w-]{32}\\R");
        assertThat(duty("key", "list").out).contains("Grafana  admin").doesNotContain(key.strip());
        assertThat(duty("key", "revoke", "Grafana").err).contains("number", "duty key list");
        assertThat(duty("key", "revoke", "1").out).contains("Grafana");
        assertThat(duty("key", "list", "--json").json()).isEmpty();
        assertThat(duty("key", "revoke", "1").code).isEqualTo(1);
        assertThat(duty("key", "create", "x", "--role", "root").code).isEqualTo(2);
        assertThat(duty("key").code).isEqualTo(2);
    }

    @Test
    void aSecondTeamHasItsOwnRoster() throws IOException {
        environment.put("DATABASE_URL", TestDatabases.fresh());
        assertThat(duty("team", "create", "ops", "--name", "Operations").out).contains("--team ops");
        assertFailure(duty("team", "create", "ops", "--json"), 1, "team_exists");
        assertFailure(duty("team", "create", "Ops 2", "--json"), 1, "bad_slug");
        assertThat(duty("team", "list", "--json").json().findValuesAsText("name"))
                .containsExactly("main", "Operations");
        Files.writeString(folder.resolve("r.csv"), "Date,Name\n2027-02-01,Anna\n2027-02-02,Boris\n");
        assertThat(duty("import", "r.csv", "--team", "ops").code).isZero();
        assertThat(duty("now", "--at", "2027-02-01T12:00:00Z", "--team", "ops").out)
                .contains("Anna");
        assertThat(duty("now", "--at", "2027-02-01T12:00:00Z").out).doesNotContain("Anna");
    }

    @Test
    void answersAboutASpreadsheetAreRememberedAndAnExportImportsAsNoChange() throws IOException {
        environment.put("DATABASE_URL", TestDatabases.fresh());
        Files.writeString(folder.resolve("r.csv"), "Name,2027-02-01,2027-02-02\nAnna,X,\nBoris,,X\n");
        assertThat(duty("import", "r.csv").code).isEqualTo(3);
        assertThat(duty("import", "r.csv", "--code", "X=duty").out).contains("2 added");
        assertThat(duty("import", "r.csv").out).contains("Nothing to change");

        assertThat(duty("export", "--from", "2027-02-01", "--to", "2027-02-02", "--output", "out.XLSX").out)
                .contains("--handover \"09:00 UTC\"");
        assertThat(duty("import", "out.XLSX").out).contains("Nothing to change", "2 unchanged");
        assertThat(duty("export", "--from", "2027-02-01", "--to", "2027-02-02", "--output", "out.pdf").code)
                .isEqualTo(2);
    }

    @Test
    void anyTeamButMainIsSuspendedAndResumedAndTheCommandLineStillGetsIn() throws IOException {
        environment.put("DATABASE_URL", TestDatabases.fresh());
        duty("team", "create", "support");

        assertThat(duty("team", "suspend", "support").out).contains("is suspended");
        assertThat(duty("team", "list", "--json").json().findValuesAsText("suspended"))
                .containsExactly("false", "true");
        assertThat(duty("now", "--team", "support").code).isZero();
        assertThat(duty("team", "resume", "support").out).contains("is active");
        assertFailure(duty("team", "suspend", "main", "--json"), 1, "main_not_suspendable");
        assertFailure(duty("team", "resume", "nowhere", "--json"), 1, "unknown_team");
    }

    @Test
    void aBackupIsRefusedWhereThereIsNoDatabaseAndADamagedOneStartsNone() {
        assertThat(duty("backup", "duty.backup").err).contains("There is no database");
        assertThat(duty("restore", "s.json").err).contains("not a Duty backup");
        assertThat(folder.resolve("data")).doesNotExist();
    }

    @Test
    void aTeamWithNoFilePlansItsRosterAndTakesItBack() throws IOException {
        environment.put("DATABASE_URL", TestDatabases.fresh());
        String range = "plan --from 2025-02-03 --to 2025-02-16 ";
        assertFailure(duty((range + "--json").split(" ")), 1, "nobody_to_plan");
        assertFailure(duty((range + "--turns monthly --json").split(" ")), 2, "usage");
        String plan = range + "--people Ann,Bob --rota desk --turns weekly --days working ";
        assertThat(duty(plan.split(" ")).out)
                .contains("2025-02-07  desk  Ann", "New people: Ann, Bob", "Nothing was changed");
        JsonNode preview = duty((plan + "--json").split(" ")).json();
        assertThat(String.join("", preview.path("entries").findValuesAsText("person")))
                .isEqualTo("Ann".repeat(5) + "Bob".repeat(5));
        assertFailure(duty((plan + "--apply --expect other --json").split(" ")), 1, "plan_changed");
        assertThat(duty((plan + "--apply --expect "
                                        + preview.path("fingerprint").asText())
                                .split(" "))
                        .out)
                .contains("Planned");
        assertThat(duty("now", "--at", "2025-02-10T12:00:00Z", "--json")
                        .json()
                        .at("/on_duty/0/person")
                        .asText())
                .isEqualTo("Bob");
        assertThat(duty("undo").out).contains("Took back the plan", "10 removed");
        assertFailure(duty((range + "--json").split(" ")), 1, "nobody_to_plan");
    }

    @Test
    void anImportedScheduleAnswersWhoIsOnDutyUntilItIsUndone() throws IOException {
        environment.put("DATABASE_URL", TestDatabases.fresh());
        assertThat(duty("import", "s.json", "--dry-run").out).contains("Nothing was changed", "3 added");
        assertThat(duty("import", "s.json", "--handover", "09:00 Europe/Moscow", "--json")
                        .json())
                .isEqualTo(JSON.readTree("""
                {"from": "2025-02-03", "to": "2025-02-05", "added": 3, "removed": 0, "unchanged": 0,
                 "new_people": ["Ivanov Ivan"], "warnings": []}"""));
        assertThat(duty("import", "s.json").out).contains("Nothing to change", "09:00 Europe/Moscow");

        assertThat(duty("now", "--json").json()).isEqualTo(JSON.readTree("""
                {"at": "2025-02-03T06:00:00Z", "next": [], "on_duty": [
                  {"id": "1", "kind": "duty", "person": "Ivanov Ivan", "person_id": 1, "rota": "main",
                   "date": "2025-02-03", "start": "2025-02-03T06:00:00Z", "end": "2025-02-04T06:00:00Z",
                   "until": "2025-02-05T06:00:00Z"}]}"""));
        assertThat(duty("now", "--at", "2025-02-03T08:59:59+03:00").out.lines())
                .containsExactly(
                        "Mon 2025-02-03 08:59:59 Europe/Moscow",
                        "ROTA  WHEN  PERSON       FROM                  UNTIL",
                        "main  now   nobody",
                        "main  next  Ivanov Ivan  Mon 2025-02-03 09:00  Wed 2025-02-05 09:00");
        assertThat(duty("shifts", "--from", "2025-02-05", "--to", "2025-02-05", "--json")
                        .json())
                .isEqualTo(JSON.readTree("""
                [{"id": "3", "kind": "vacation", "person": "Ivanov Ivan", "person_id": 1, "rota": null,
                  "date": "2025-02-05", "start": "2025-02-04T21:00:00Z", "end": "2025-02-05T21:00:00Z"}]"""));
        assertThat(duty("shifts", "--from", "2025-02-04", "--to", "2025-02-04").out)
                .contains("2025-02-04  duty  Ivanov Ivan  main  Tue 2025-02-04 09:00");

        assertFailure(duty("now", "--rota", "night", "--json"), 1, "unknown_rota");
        assertFailure(duty("now", "--team", "ops", "--json"), 1, "unknown_team");
        assertThat(duty("undo", "--json").json().get("removed").asInt()).isEqualTo(3);
        assertThat(duty("now").out).contains("Nobody is on duty");
        assertThat(duty("undo")).isEqualTo(new Run(1, "", "duty: There is nothing to undo.\n"));
    }

    @Test
    void checkNeedsNoSettingsAndNoDatabase() throws IOException {
        environment.put("HTTP_PORT", "many");
        schedule("2025-02-03", "Ann", "В;Н");
        assertThat(duty("check", "s.json", "--json").json()).isEqualTo(JSON.readTree("""
                {"format": "duty-schedule", "from": "2025-02-03", "to": "2025-02-04", "people": ["Ann"], "entries": [
                  {"person": "Ann", "date": "2025-02-03", "kind": "duty", "rota": "main",
                   "start_time": null, "end_time": null, "zone": null, "at": null},
                  {"person": "Ann", "date": "2025-02-04", "kind": "unavailable", "rota": null,
                   "start_time": null, "end_time": null, "zone": null, "at": null}],
                 "reading": null, "warnings": []}"""));
        assertThat(folder.resolve("data")).doesNotExist();
        assertFailure(duty("now", "--json"), 1, "bad_setting");
    }

    @Test
    void eachLookAlikeMarkShowsTheOptionThatAcceptsIt() throws IOException {
        schedule("2025-02-03", "Ann", "B;O;x");
        Run run = duty("check", "s.json");
        assertThat(run.code).isZero();
        assertThat(run.out.lines().filter(line -> line.startsWith("Warning")))
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line).contains("“B”", "--code B=duty"),
                        line -> assertThat(line).contains("“O”", "--code O=vacation"),
                        line -> assertThat(line).contains("“x”").doesNotContain("--code"));
        assertThat(duty("check", "s.json", "--code", "B=duty", "--code", "*=ignore", "--json")
                        .json()
                        .get("entries"))
                .hasSize(1);
    }

    @Test
    void anAmbiguousDateShowsTheOptionsThatSettleIt() throws IOException {
        schedule("01/02/2025", "Ann", "В");
        Run run = duty("import", "s.json");
        assertThat(run.code).isEqualTo(3);
        assertThat(run.err).contains("--date-order dmy", "--date-order mdy");
        assertThat(duty("check", "s.json", "--date-order", "mdy").out).contains("2025-01-02");
    }

    @Test
    void aSpreadsheetsQuestionsShowTheOptionsThatSettleThem() throws IOException {
        Files.writeString(folder.resolve("s.csv"), "Name,1,2\nAnn,X,X\n");
        Run run = duty("check", "s.csv");
        assertThat(run.code).isEqualTo(3);
        assertThat(run.err).contains("--month YYYY-MM", "--code X=duty", "B2");
        assertThat(duty("check", "s.csv", "--month", "2027-03", "--code", "X=duty").out)
                .contains("2027-03-02");
    }

    @Test
    void aDayListClearsARotaWhoseColumnIsEmpty() throws IOException {
        environment.put("DATABASE_URL", TestDatabases.fresh());
        Files.writeString(folder.resolve("s.csv"), "Date,Primary,Backup\n2027-01-04,Ann,Bob\n");
        assertThat(duty("import", "s.csv", "--json").json().get("added").asInt())
                .isEqualTo(2);
        Files.writeString(folder.resolve("s.csv"), "Date,Primary,Backup\n2027-01-04,Ann,\n");
        assertThat(duty("import", "s.csv", "--json").json().get("removed").asInt())
                .isEqualTo(1);
    }

    @Test
    void anEndlessCalendarNeedsItsLastDay() throws IOException {
        Files.writeString(
                folder.resolve("c.ics"),
                "BEGIN:VCALENDAR\nBEGIN:VEVENT\nSUMMARY:Ann\nDTSTART:20250101\nRRULE:FREQ=DAILY\nEND:VEVENT\nEND:VCALENDAR");
        Run run = duty("check", "c.ics");
        assertThat(run.code).isEqualTo(3);
        assertThat(run.err).contains("Add --to 20");
        assertThat(duty("check", "c.ics", "--from", "2025-02-01", "--to", "2025-02-03", "--json")
                        .json()
                        .findValuesAsText("date"))
                .containsExactly("2025-02-01", "2025-02-02", "2025-02-03");
    }

    @Test
    void aNameCannotSteerTheTerminal() throws IOException {
        schedule("2025-02-03", "Ann\\u001b[2J\\u009b", "В;\\u001b[1m");
        assertThat(duty("check", "s.json").out.replace("\n", ""))
                .contains("Ann")
                .doesNotContainPattern("\\p{Cc}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"meta":                      | bad_json
            {"meta": 1, "schedule": []}   | wrong_type
            %PDF-1.7                      | unsupported_format
            ''                            | empty_file
            """)
    void aBadFileIsRefusedBeforeTheDatabaseStarts(String text, String code) throws IOException {
        Files.writeString(folder.resolve("s.json"), text);
        assertFailure(duty("import", "s.json", "--json"), 1, code);
        assertThat(duty("import", "s.json").err).startsWith("duty: ").hasLineCount(1);
        assertThat(folder.resolve("data")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "import none.json, 1, no_such_file",
        "import ., 1, unreadable_file",
        "import s.json --handover 25:00, 1, bad_time",
        "import s.json --handover 9Mars/Olympus, 1, unknown_zone",
        "import s.json --rota=, 1, bad_name",
        "import s.json --code B, 2, usage",
        "import s.json --date-order ymd, 2, usage",
        "import, 2, usage",
        "now --at tomorrow, 2, usage",
        "shifts --from 2025-02-30 --to 2025-03-01, 2, usage",
        "shifts --from 2025-02-02 --to 2025-02-01, 1, backward_range",
        "shifts --from 2000-01-01 --to 2025-02-01, 1, range_too_long",
        "improt, 2, usage"
    })
    void badArgumentsAreRefusedBeforeTheDatabaseStarts(String line, int exitCode, String code) throws IOException {
        assertFailure(duty((line + " --json").split(" ", -1)), exitCode, code);
        assertThat(folder.resolve("data")).doesNotExist();
    }

    @Test
    void aDatabaseThatIsAwayGetsOneLineWithoutItsPassword() throws IOException {
        try (ServerSocket closedSoon = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            environment.put("DATABASE_URL", "postgres://duty:hunter2@127.0.0.1:" + closedSoon.getLocalPort() + "/duty");
        }
        assertFailure(duty("now", "--json"), 1, "database_unavailable");
        assertThat(duty("now").err).hasLineCount(1).doesNotContain("hunter2");
    }

    @Test
    void everyCommandHasHelp() {
        for (String command : List.of("check", "import", "undo", "now", "shifts")) {
            assertThat(duty("--help").out).contains(command);
            assertThat(duty(command, "--help").out)
                    .startsWith("Usage: duty " + command)
                    .contains("--json");
        }
        assertThat(duty("--version").out).matches("duty \\d+\\.\\d+\\.\\d+.*\\R");
        assertThat(duty().code).isEqualTo(2);
    }

    private static void assertFailure(Run run, int exitCode, String code) throws IOException {
        assertThat(run.json().at("/error/code").asText()).isEqualTo(code);
        assertThat(run.code).isEqualTo(exitCode);
        assertThat(run.err).isEmpty();
    }

    private void schedule(String start, String name, String cells) throws IOException {
        Files.writeString(
                folder.resolve("s.json"),
                "{\"meta\": {\"start_date\": \"" + start + "\"}, \"schedule\": [{\"name\": \"" + name
                        + "\", \"duty\": \"" + cells + "\"}]}");
    }

    private Run duty(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Clock clock = Clock.fixed(Instant.parse("2025-02-03T06:00:00.5Z"), ZoneOffset.UTC);
        int code = Commands.run(
                new Context(environment, folder, clock, new PrintWriter(out), new PrintWriter(err), secrets -> {}),
                arguments);
        return new Run(code, out.toString(), err.toString());
    }
}
