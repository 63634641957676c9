package dev.dutybot.importer;

import static dev.dutybot.importer.Calendars.calendar;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dutybot.core.schedule.Problem;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Files that must end quickly in an error or a bounded result, and a JVM with 256 MB of heap that reads them. */
public final class BadFiles {
    private static final int MEBIBYTE = 1 << 20;
    private static final String OPEN = "<worksheet><sheetData>";
    private static final String CLOSE = "</sheetData></worksheet>";
    private static final String TEXT = OPEN + "<row><c t=\"inlineStr\"><is><t>";
    private static final String END_OF_TEXT = "</t></is></c></row>" + CLOSE;

    private final Path folder;
    private final List<String> files = new ArrayList<>();
    private final List<String> expected = new ArrayList<>();

    /** How reading a file ended, as its name and an error's code or a count. */
    public record Outcome(String text, double seconds) {}

    /** Writes the files into the folder. */
    public BadFiles(Path folder) throws IOException {
        this.folder = folder;
        texts();
        workbooks();
        otherSheets();
        calendars();
    }

    public List<String> expected() {
        return expected;
    }

    private void texts() throws IOException {
        expect("over-large", "file_too_large", " ".repeat(21 * MEBIBYTE));
        expect("cut-json", "bad_json", "{\"meta\": {\"start_date\": \"2027-01");
        expect("deep-json", "too_deep", "{\"x\":" + "[".repeat(MEBIBYTE));
        expect("open-quote", "bad_csv", "Date,Name\n2027-01-04,\"" + "a".repeat(19 * MEBIBYTE));
        expect("wide-csv", "too_many_cells", "a,".repeat(9 * MEBIBYTE));
        expect("tall-csv", "too_many_cells", "a,b\n".repeat(4 * MEBIBYTE));
        expect("full-csv", "unknown_layout", ("ab,".repeat(999) + "ab\n").repeat(4_900));
        expect(
                "distinct-csv",
                "too_many_cells",
                IntStream.range(0, 2_500_000)
                        .mapToObj(i -> "n" + Integer.toString(i, 36) + (i % 1000 == 999 ? "\n" : ","))
                        .collect(Collectors.joining()));
    }

    private void workbooks() throws IOException {
        byte[] sound = SheetParts.workbook((TEXT + "Anna" + END_OF_TEXT).getBytes(UTF_8));
        expect("cut-workbook", "damaged_file", Arrays.copyOf(sound, sound.length / 2));
        expect(
                "encrypted",
                "encrypted_file",
                "\320\317\21\340\241\261\32\341"
                        .concat("\0".repeat(1016))
                        .concat(new String("EncryptedPackage".getBytes(UTF_16LE), ISO_8859_1))
                        .getBytes(ISO_8859_1));
        expect("inflating", "file_too_large", workbook(OPEN, " ".repeat(MEBIBYTE), 400, CLOSE));
        expect("long-text", "unknown_layout", workbook(TEXT, "a".repeat(MEBIBYTE), 60, END_OF_TEXT));
        expect(
                "long-attribute",
                "damaged_file",
                workbook(OPEN + "<row r=\"", "1".repeat(MEBIBYTE), 60, "\"/>" + CLOSE));
        expect("long-comment", "damaged_file", workbook(OPEN + "<!--", "a".repeat(MEBIBYTE), 60, "-->" + CLOSE));
        expect("deep-xml", "too_deep", workbook(OPEN, "<a>".repeat(MEBIBYTE), 20, ""));
        expect(
                "far-cell",
                "too_many_cells",
                workbook(OPEN + "<row r=\"1048576\"><c r=\"XFD1048576\"><v>1</v></c></row>", "", 0, CLOSE));
        String laughs = IntStream.range(1, 10)
                .mapToObj(i -> "<!ENTITY e" + i + " \"" + ("&e" + (i - 1) + ";").repeat(10) + "\">")
                .collect(Collectors.joining());
        expect(
                "entities",
                "xml_entities",
                workbook("<!DOCTYPE worksheet [<!ENTITY e0 \"ha\">" + laughs + "]>" + TEXT, "&e9;", 1, END_OF_TEXT));
        Path outside = Files.writeString(folder.resolve("outside.txt"), "Anna");
        expect(
                "outside-entity",
                "xml_entities",
                workbook(
                        "<!DOCTYPE worksheet [<!ENTITY e SYSTEM \"" + outside.toUri() + "\">]>" + TEXT,
                        "&e;",
                        1,
                        END_OF_TEXT));
    }

    private void otherSheets() throws IOException {
        String cell = "<table-cell number-columns-repeated=\"16000\"><p>a</p></table-cell>";
        expect(
                "repeated-ods",
                "too_many_cells",
                openDocument("<table-row number-rows-repeated=\"1000000\">" + cell + "</table-row>"));
        expect(
                "spaced-ods",
                "unknown_layout",
                openDocument("<table-row><table-cell><p>a<s c=\"2000000000\"/>b</p></table-cell></table-row>"));
        expect("deep-ods", "too_deep", openDocument("<a>".repeat(MEBIBYTE)));
        byte[] xls = Samples.resource("libreoffice/grid.xls");
        expect("cut-xls", "damaged_file", Arrays.copyOf(xls, xls.length / 2));
        expect("wide-markdown", "too_many_cells", "|a|b|\n|--|--|\n" + ("|a".repeat(4_000) + "\n").repeat(2_000));
        expect("long-markdown", "unknown_layout", "|a|b|\n|--|--|\n" + ("|" + "*[".repeat(900) + "\n").repeat(10_000));
        expect("dates-everywhere", "unknown_layout", ("2027-01-04,".repeat(299) + "2027-01-04\n").repeat(5_000));
        expect(
                "many-tables",
                "unknown_layout",
                IntStream.range(0, 30_000)
                        .mapToObj(i -> "Date,Name\n" + LocalDate.of(2000, 1, 1).plusDays(i) + ",Anna\n\n")
                        .collect(Collectors.joining()));
        expect(
                "many-marks",
                "too_many_marks",
                IntStream.range(0, 9_000)
                        .mapToObj(i -> "P" + i + ",1" + i + ",2" + i + "0")
                        .collect(Collectors.joining("\n", "Name,2027-01-04,2027-01-05\n", "")));
    }

    private static byte[] openDocument(String rows) {
        return Sheets.openDocument(
                "<document><body><spreadsheet><table name=\"S\">" + rows + "</table></spreadsheet></body></document>");
    }

    private void calendars() throws IOException {
        String event = "SUMMARY:Anna~DTSTART:20270104T090000Z~DURATION:PT1H~RRULE:FREQ=";
        expect("cut", "calendar_cut_short", "BEGIN:VCALENDAR\nBEGIN:VEVENT\n");
        expect("endless", "endless_series", calendar("", event + "DAILY"));
        expect("endless-in-range", "362 entries []", calendar("", event + "DAILY"));
        expect("each-second-in-range", "empty_schedule", calendar("", event + "SECONDLY"));
        expect("never-in-range", "1 entries []", calendar("", event + "DAILY;BYMONTH=2;BYMONTHDAY=30"));
        expect(
                "hourly-in-range",
                "too_many_events",
                calendar(
                        "",
                        IntStream.range(0, 50).mapToObj(i -> event + "HOURLY").toArray(String[]::new)));
        expect("huge-count", "empty_schedule", calendar("", event + "HOURLY;COUNT=999999999"));
        expect("centuries", "too_many_days", calendar("", "SUMMARY:Anna~DTSTART:19000101~DTEND:99990101"));
        expect("deep", "empty_schedule", "BEGIN:VCALENDAR\n" + "BEGIN:X\n".repeat(MEBIBYTE) + "END:VCALENDAR");
        expect("long-title", "value_too_long", calendar("", "SUMMARY:" + "я".repeat(9 * MEBIBYTE)));
        expect("many-events", "calendar_too_complex", "BEGIN:VCALENDAR\n" + "BEGIN:VEVENT\n".repeat(MEBIBYTE));
    }

    private static byte[] workbook(String head, String middle, int times, String tail) throws IOException {
        return SheetParts.workbook(head.getBytes(UTF_8), middle.getBytes(UTF_8), times, tail.getBytes(UTF_8));
    }

    private void expect(String name, String outcome, String text) throws IOException {
        expect(name, outcome, text.getBytes(UTF_8));
    }

    private void expect(String name, String outcome, byte[] file) throws IOException {
        files.add(Files.write(folder.resolve(name), file).toString());
        expected.add(name + ": " + outcome);
    }

    public List<Outcome> read() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(
                List.of(java, "-Xmx256m", "-cp", System.getProperty("java.class.path"), Outcomes.class.getName()));
        command.addAll(files);
        Process reader = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            return reader.inputReader(UTF_8)
                    .lines()
                    .map(line -> line.split(" ", 2))
                    .map(parts -> new Outcome(parts[1], Long.parseLong(parts[0]) / 1e9))
                    .toList();
        } finally {
            reader.destroyForcibly();
        }
    }

    /** Prints how reading each file ends. */
    static final class Outcomes {
        private Outcomes() {}

        public static void main(String[] files) throws IOException {
            for (String file : files) {
                ReadOptions options = file.endsWith("-in-range")
                        ? ReadOptions.defaults().withTo(LocalDate.of(2027, 12, 31))
                        : ReadOptions.defaults();
                String outcome;
                long start = System.nanoTime();
                try {
                    Schedule schedule = DutySchedules.parse(Path.of(file), options);
                    outcome = schedule.entries().size() + " entries "
                            + schedule.warnings().stream().map(Problem::code).toList();
                } catch (DutyScheduleParseError e) {
                    outcome = e.problems().get(0).code();
                } catch (OutOfMemoryError | StackOverflowError e) {
                    outcome = e.toString();
                }
                System.out.println(
                        System.nanoTime() - start + " " + Path.of(file).getFileName() + ": " + outcome);
            }
        }
    }
}
