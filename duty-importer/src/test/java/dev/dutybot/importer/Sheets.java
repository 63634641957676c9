package dev.dutybot.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small spreadsheets, and their readings in a few words. */
final class Sheets {
    private Sheets() {}

    /** Takes answers such as {@code year 2027; code X=duty}. */
    static ReadOptions options(String answers) {
        ReadOptions options = ReadOptions.defaults().withToday(LocalDate.of(2026, 12, 21));
        for (String answer : answers.isEmpty() ? new String[0] : answers.split("; ", -1)) {
            options = options.answer(answer.split(" ", 2)[0], answer.split(" ", 2)[1]);
        }
        return options;
    }

    /** Entries then warnings, or the questions, or the errors. */
    static String reading(byte[] file, ReadOptions options) {
        try {
            Schedule schedule = DutySchedules.parse(file, options);
            return schedule.entries().stream().map(Sheets::brief).collect(Collectors.joining(", "))
                    + schedule.warnings().stream()
                            .map(it -> " !" + it.code() + "@" + it.at())
                            .collect(Collectors.joining());
        } catch (DutyScheduleParseError e) {
            return e.questions().isEmpty()
                    ? e.problems().stream()
                            .map(it -> it.code() + (it.at() == null ? "" : "@" + it.at()))
                            .collect(Collectors.joining(" "))
                    : e.questions().stream()
                            .map(it -> "?" + requireNonNullElse(it.subject(), it.option()))
                            .collect(Collectors.joining(" "));
        }
    }

    private static String brief(Entry entry) {
        Hours hours = entry.hours();
        return entry.person() + " " + entry.date().toString().replace("2027-", "")
                + (entry.kind() == Kind.DUTY ? "" : " " + entry.kind().code())
                + (entry.rota() == null ? "" : " " + entry.rota())
                + (hours == null
                        ? ""
                        : " " + hours.start() + "-" + hours.end() + (hours.zone() == null ? "" : " " + hours.zone()));
    }

    /** Cells split by "|". A cell that starts with "<" is XML, and "d46391" is a number with a date's format. */
    static String rows(String text) {
        return text.lines()
                .map(line -> Stream.of(line.split("\\|", -1))
                        .map(Sheets::cell)
                        .collect(Collectors.joining("", "<row>", "</row>")))
                .collect(Collectors.joining("", "<sheetData>", "</sheetData>"));
    }

    private static String cell(String text) {
        if (text.matches("d?\\d+")) {
            return "<c s='" + (text.startsWith("d") ? 1 : 0) + "'><v>" + text.replace("d", "") + "</v></c>";
        }
        return text.startsWith("<") ? text : "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    /** Takes each sheet's name and content in turn; a name that starts with a dot is hidden. */
    static Map<String, String> parts(String... sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder tabs = new StringBuilder();
        StringBuilder links = new StringBuilder("<Relationship Id='s' Type='x/styles' Target='styles.xml'/>");
        for (int i = 0; i < sheets.length; i += 2) {
            tabs.append("<sheet name='" + sheets[i] + "' r:id='r" + i
                    + (sheets[i].startsWith(".") ? "' state='hidden'/>" : "'/>"));
            links.append("<Relationship Id='r" + i + "' Type='x/worksheet' Target='" + i + ".xml'/>");
            parts.put("xl/" + i + ".xml", "<worksheet>" + sheets[i + 1] + "</worksheet>");
        }
        parts.put("xl/workbook.xml", "<workbook xmlns:r='r'><workbookPr/><sheets>" + tabs + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put("xl/styles.xml", "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
        return parts;
    }

    static byte[] workbook(String... sheets) {
        return zip(parts(sheets));
    }

    static byte[] openDocument(String content) {
        return zip(Map.of("mimetype", "application/vnd.oasis.opendocument.spreadsheet", "content.xml", content));
    }

    static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
