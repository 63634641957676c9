package dev.dutybot.importer.ics;

import dev.dutybot.importer.reading.Encodings;
import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import java.nio.CharBuffer;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Splits a file into blocks. It is lenient, since many real files break the standard in small ways. */
final class Blocks {
    private static final int LONGEST_LINE = 200_000;
    /** A longer one is no list of names. */
    private static final int LONGEST_DESCRIPTION = 200;

    private static final int MOST_LINES = 500_000;
    private static final Set<String> KEPT = Set.of(
            "UID",
            "SUMMARY",
            "ATTENDEE",
            "ORGANIZER",
            "STATUS",
            "SEQUENCE",
            "DTSTART",
            "DTEND",
            "DURATION",
            "RRULE",
            "EXRULE",
            "RDATE",
            "EXDATE",
            "RECURRENCE-ID",
            "TZID",
            "TZOFFSETFROM",
            "TZOFFSETTO",
            "X-WR-TIMEZONE",
            "X-DUTY-PERSON",
            "X-DUTY-KIND",
            "X-MICROSOFT-CDO-ALLDAYEVENT");

    private final Findings findings;
    private final Block calendar = new Block("VCALENDAR", 1);
    private Block open = calendar;
    private @Nullable Block zone;
    private boolean begun;
    private boolean ended;
    private int kept;

    /** Inside an alarm or a to-do, whose lines must not pass for an event's. */
    private @Nullable String skipping;

    private Blocks(Findings findings) {
        this.findings = findings;
    }

    /** The calendar's own lines, with its events and zones as parts. */
    static Block read(byte[] file, Findings findings) {
        if (file.length > Limits.BYTES) {
            throw findings.refuse(Message.FILE_TOO_LARGE, Place.FILE, Limits.MEBIBYTES);
        }
        Blocks blocks = new Blocks(findings);
        blocks.unfold(Encodings.decode(mendSplitCharacters(file), findings));
        if (!blocks.ended) {
            throw findings.refuse(blocks.begun ? Message.CALENDAR_CUT_SHORT : Message.NOT_A_CALENDAR, Place.FILE);
        }
        return blocks.calendar;
    }

    /** Writers that fold by bytes split UTF-8 characters. Such a fold moves behind the character. */
    private static byte[] mendSplitCharacters(byte[] file) {
        byte[] mended = file.clone();
        for (int i = 1; i < mended.length - 2; i++) {
            int fold = mended[i] == '\r' && mended[i + 1] == '\n' ? 3 : mended[i] == '\n' ? 2 : 0;
            int next = i + fold;
            if (fold > 0
                    && mended[i - 1] < 0
                    && next < mended.length
                    && isIndent(mended[next - 1])
                    && (mended[next] & 0xC0) == 0x80) {
                byte continuation = mended[next];
                System.arraycopy(mended, i, mended, i + 1, fold);
                mended[i] = continuation;
            }
        }
        return mended;
    }

    private static boolean isIndent(int c) {
        return c == ' ' || c == '\t';
    }

    private void unfold(CharBuffer text) {
        StringBuilder line = new StringBuilder();
        int number = 1;
        int start = 1;
        boolean fresh = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || c == '\r') {
                number += c == '\n' && i > 0 && text.charAt(i - 1) == '\r' ? 0 : 1;
                fresh = true;
                continue;
            }
            if (fresh && !isIndent(c)) {
                take(line.toString(), start);
                line.setLength(0);
                start = number;
            }
            if (!fresh || !isIndent(c)) {
                line.append(c);
            }
            fresh = false;
        }
        take(line.toString(), start);
    }

    private void take(String text, int number) {
        Line line = Line.parse(text).orElse(null);
        if (line == null) {
            return;
        }
        if (line.name().equals("BEGIN")) {
            begin(line.value().toUpperCase(Locale.ROOT), number);
        } else if (line.name().equals("END")) {
            end(line.value().toUpperCase(Locale.ROOT));
        } else if (skipping == null && line.name().equals("DESCRIPTION") && text.length() <= LONGEST_DESCRIPTION) {
            open.lines().add(line);
            count();
        } else if (skipping == null
                && KEPT.contains(line.name())
                && !line.value().isEmpty()) {
            if (text.length() > LONGEST_LINE) {
                throw findings.refuse(Message.LINE_TOO_LONG, new Place(null, number, 1), number, LONGEST_LINE);
            }
            count();
            open.lines().add(line);
        }
    }

    private void begin(String name, int number) {
        Block parent = switch (name) {
            case "VEVENT", "VTIMEZONE" -> calendar;
            case "STANDARD", "DAYLIGHT" -> zone;
            default -> null;
        };
        if (name.equals("VCALENDAR")) {
            begun = true;
            ended = false;
        } else if (parent != null) {
            count();
            skipping = null;
            open = new Block(name, number);
            parent.parts().add(open);
            zone = name.equals("VTIMEZONE") ? open : zone;
        } else if (skipping == null) {
            skipping = name;
        }
    }

    private void end(String name) {
        switch (name) {
            case "VCALENDAR" -> ended = begun;
            case "STANDARD", "DAYLIGHT" -> open = zone == null ? calendar : zone;
            case "VEVENT", "VTIMEZONE" -> open = calendar;
            default -> skipping = name.equals(skipping) ? null : skipping;
        }
    }

    private void count() {
        if (++kept > MOST_LINES) {
            throw findings.refuse(Message.CALENDAR_TOO_COMPLEX, Place.FILE);
        }
    }
}
