package dev.dutybot.importer;

import dev.dutybot.core.schedule.Inspection;
import dev.dutybot.core.schedule.Problem;
import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.core.schedule.SheetPicture;
import dev.dutybot.importer.ics.CalendarSchedule;
import dev.dutybot.importer.json.JsonSchedule;
import dev.dutybot.importer.reading.Encodings;
import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.reading.Workings;
import dev.dutybot.importer.sheets.Spreadsheets;
import dev.dutybot.importer.sheets.words.Term;
import dev.dutybot.importer.table.MarkdownText;
import dev.dutybot.importer.table.Workbook;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One reading of one file, whose format is told from its content. */
final class FileInspection implements Inspection {
    private static final int HEAD_BYTES = 12;

    /** The first bytes, as Latin-1, of files that people send by mistake. */
    private static final Map<String, Message> FOREIGN = Map.of(
            "%PDF-", Message.UNSUPPORTED_PDF,
            "{\\rtf", Message.UNSUPPORTED_RICH_TEXT,
            "\211PNG", Message.UNSUPPORTED_PICTURE,
            "\377\330\377", Message.UNSUPPORTED_PICTURE,
            "GIF8", Message.UNSUPPORTED_PICTURE);

    private static final Pattern PHOTO = Pattern.compile("(?s)RIFF....WEBP.*|\0...ftyp(?:hei[cx]|mif1|avif).*");

    private final Findings findings;
    private Workings workings = Workings.NONE;
    private @Nullable Schedule schedule;

    private FileInspection(Findings findings) {
        this.findings = findings;
    }

    static Inspection of(byte[] file, ReadOptions options) {
        FileInspection inspection = new FileInspection(new Findings(options.language()));
        try {
            inspection.schedule = inspection.read(file, options);
        } catch (Findings.Refusal refusal) {
            // The reasons are in the findings.
            inspection.schedule = null;
        }
        return inspection;
    }

    private Schedule read(byte[] file, ReadOptions options) {
        if (CalendarSchedule.isCalendar(file)) {
            return shown(new CalendarSchedule(options, findings)).read(file);
        }
        if (file.length > Limits.BYTES) {
            throw findings.refuse(Message.FILE_TOO_LARGE, Place.FILE, Limits.MEBIBYTES);
        }
        String head = new String(file, 0, Math.min(file.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        FOREIGN.forEach((signature, message) -> {
            if (head.startsWith(signature)) {
                throw findings.refuse(message, Place.FILE);
            }
        });
        if (PHOTO.matcher(head).matches()) {
            throw findings.refuse(Message.UNSUPPORTED_PICTURE, Place.FILE);
        }
        if (head.startsWith("PK\3\4")) {
            return shown(new Spreadsheets(options, findings)).readWorkbook(Workbook.zipped(file, findings));
        }
        if (head.startsWith("\320\317\21\340")) {
            return shown(new Spreadsheets(options, findings)).readWorkbook(Workbook.compound(file, findings));
        }
        CharBuffer text = Encodings.decode(file, Term::isKnown, findings);
        int first = text.chars()
                .filter(c -> !Character.isWhitespace(c))
                .findFirst()
                .orElseThrow(() -> findings.refuse(Message.EMPTY_FILE, Place.FILE));
        boolean markdown = first != '{' && MarkdownText.hasTable(text);
        if (!markdown && (first == '{' || first == '[')) {
            return JsonSchedule.read(text, options, findings).toSchedule();
        }
        if (!markdown && first == '<') {
            throw findings.refuse(Message.UNSUPPORTED_MARKUP, Place.FILE);
        }
        return shown(new Spreadsheets(options, findings)).readText(text, markdown);
    }

    private <T extends Workings> T shown(T reader) {
        workings = reader;
        return reader;
    }

    @Override
    public Optional<Schedule> schedule() {
        return Optional.ofNullable(schedule);
    }

    @Override
    public List<Problem> problems() {
        return findings.problems();
    }

    @Override
    public List<Question> questions() {
        return findings.questions();
    }

    @Override
    public Optional<String> reading() {
        return workings.reading();
    }

    @Override
    public Optional<String> cellOf(int entry) {
        return workings.cellOf(Objects.checkIndex(
                entry, schedule == null ? 0 : schedule.entries().size()));
    }

    @Override
    public Optional<String> shape() {
        return workings.shape();
    }

    @Override
    public List<Question> otherReadings() {
        return workings.otherReadings();
    }

    @Override
    public List<SheetPicture> sheets(int mostCells) {
        return workings.sheets(mostCells);
    }
}
