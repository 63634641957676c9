package dev.dutybot.importer.reading;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Turns a text file's bytes into characters, or refuses: a misread encoding would garble names in silence. */
public final class Encodings {
    private static final int SAMPLE = 1024;
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char DOS_END_OF_FILE = 0x1A;

    private Encodings() {}

    /** The text, in a buffer with an array, without byte-order marks before it or padding after it. */
    public static CharBuffer decode(byte[] file, Findings findings) {
        return decode(file, word -> false, findings);
    }

    /**
     * As {@link #decode(byte[], Findings)}, for a text that may be a table.
     *
     * @param isKnown whether a word is one of those that rosters use, which may show an East Asian or Central European code page */
    public static CharBuffer decode(byte[] file, Predicate<String> isKnown, Findings findings) {
        Charset charset = marked(file).or(() -> unmarkedUtf16(file)).orElse(StandardCharsets.UTF_8);
        CharBuffer text = CharBuffer.allocate(file.length);
        boolean whole = decode(file, charset, text);
        boolean unmarked =
                !whole && charset.equals(StandardCharsets.UTF_8) && marked(file).isEmpty();
        if (unmarked
                && CodePages.shownByWords(file, isKnown)
                        .filter(other -> decode(file, other, text))
                        .isPresent()) {
            whole = true;
        } else if (unmarked && isMostlyUtf8(file)) {
            decode(file, charset, text);
        } else if (unmarked) {
            charset = Charset.forName("windows-1251");
            whole = decode(file, charset, text);
            refuseBinary(text, findings);
            if (!whole || !CyrillicText.isPlausible(text)) {
                whole = decode(file, Charset.forName("windows-1252"), text);
                if (!whole || !WesternText.isPlausible(text)) {
                    throw findings.refuse(Message.UNKNOWN_ENCODING, Place.FILE);
                }
            }
        }
        trim(text);
        refuseBinary(text, findings);
        if (!whole) {
            Place end = endOf(text);
            throw findings.refuse(Message.DAMAGED_TEXT, end, charset.name(), end.line(), end.column());
        }
        return text.slice();
    }

    /** Leaves in the buffer all that comes before the first bad byte. */
    private static boolean decode(byte[] file, Charset charset, CharBuffer text) {
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(file), text.clear(), true);
        text.flip();
        return result.isUnderflow();
    }

    private static Optional<Charset> marked(byte[] file) {
        // UTF-32LE comes first because its mark begins with that of UTF-16LE.
        return Stream.of("UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE", "UTF-8")
                .map(Charset::forName)
                .filter(charset -> {
                    byte[] mark = String.valueOf(BYTE_ORDER_MARK).getBytes(charset);
                    return file.length >= mark.length && Arrays.equals(file, 0, mark.length, mark, 0, mark.length);
                })
                .findFirst();
    }

    /** In UTF-16, the high byte of a Latin, Greek or Cyrillic character is 4 at most; other text has no such bytes. */
    private static Optional<Charset> unmarkedUtf16(byte[] file) {
        int length = Math.min(file.length, SAMPLE);
        int[] small = new int[2];
        for (int i = 0; i < length; i++) {
            if (file[i] >= 0 && file[i] <= 4) {
                small[i % 2]++;
            }
        }
        if (Math.abs(small[0] - small[1]) * 4 <= length) {
            return Optional.empty();
        }
        return Optional.of(small[0] > small[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    /** Damaged UTF-8 still has its continuation bytes after lead bytes, where Windows-1251 has next to none. */
    private static boolean isMostlyUtf8(byte[] file) {
        int leads = 0;
        int continued = 0;
        for (int i = 0; i < file.length; i++) {
            if ((file[i] & 0xC0) == 0xC0) {
                leads++;
                // A no-break space may well follow a Windows-1251 letter.
                if (i + 1 < file.length && (file[i + 1] & 0xC0) == 0x80 && file[i + 1] != (byte) 0xA0) {
                    continued++;
                }
            }
        }
        return continued * 2 > leads;
    }

    private static void trim(CharBuffer text) {
        while (text.hasRemaining() && text.charAt(0) == BYTE_ORDER_MARK) {
            text.position(text.position() + 1);
        }
        while (text.hasRemaining() && isPadding(text.get(text.limit() - 1))) {
            text.limit(text.limit() - 1);
        }
    }

    private static boolean isPadding(char c) {
        return c == 0 || c == DOS_END_OF_FILE;
    }

    private static void refuseBinary(CharBuffer text, Findings findings) {
        int length = Math.min(text.length(), SAMPLE);
        long controls = text.chars()
                .limit(length)
                .filter(c -> c < ' ' && !Character.isWhitespace(c))
                .count();
        if (controls > 1 && controls * 25 > length) {
            throw findings.refuse(Message.UNSUPPORTED_BINARY, Place.FILE);
        }
    }

    private static Place endOf(CharBuffer text) {
        int line = 1;
        int lineStart = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '\n') {
                line++;
                lineStart = i + 1;
            }
        }
        return new Place(null, line, text.length() - lineStart + 1);
    }
}
