package dev.dutybot.importer;

import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.importer.json.JsonSchedule;
import dev.dutybot.importer.reading.Encodings;
import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import dev.dutybot.importer.sheets.Spreadsheets;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Tells a file's format from its content and hands it to that format's reader. */
final class Formats {
    private static final int HEAD_BYTES = 8;

    /** The first bytes, as Latin-1, of files that people send by mistake. */
    private static final Map<String, Message> FOREIGN = Map.of(
            "%PDF-", Message.UNSUPPORTED_PDF,
            "{\\rtf", Message.UNSUPPORTED_RICH_TEXT,
            "\211PNG", Message.UNSUPPORTED_PICTURE,
            "\377\330\377", Message.UNSUPPORTED_PICTURE,
            "GIF8", Message.UNSUPPORTED_PICTURE);

    private Formats() {}

    static Schedule read(byte[] file, ReadOptions options, Findings findings) {
        if (file.length > Limits.BYTES) {
            throw findings.refuse(Message.FILE_TOO_LARGE, Place.FILE, Limits.MEBIBYTES);
        }
        String head = new String(file, 0, Math.min(file.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        FOREIGN.forEach((signature, message) -> {
            if (head.startsWith(signature)) {
                throw findings.refuse(message, Place.FILE);
            }
        });
        if (head.startsWith("PK\3\4")) {
            return new Spreadsheets(options, findings).readWorkbook(file);
        }
        if (head.startsWith("\320\317\21\340")) {
            // An encrypted XLSX is kept in the container of the old Office formats, under this name.
            boolean encrypted = new String(file, StandardCharsets.UTF_16LE).contains("EncryptedPackage");
            throw findings.refuse(encrypted ? Message.ENCRYPTED_WORKBOOK : Message.UNSUPPORTED_XLS, Place.FILE);
        }
        CharBuffer text = Encodings.decode(file, findings);
        int first = text.chars()
                .filter(c -> !Character.isWhitespace(c))
                .findFirst()
                .orElseThrow(() -> findings.refuse(Message.EMPTY_FILE, Place.FILE));
        if (first == '{' || first == '[') {
            return JsonSchedule.read(text, options, findings).toSchedule();
        }
        if (first == '<') {
            throw findings.refuse(Message.UNSUPPORTED_MARKUP, Place.FILE);
        }
        return new Spreadsheets(options, findings).readText(text);
    }
}
