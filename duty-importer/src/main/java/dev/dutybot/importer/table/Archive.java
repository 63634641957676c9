package dev.dutybot.importer.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dutybot.importer.reading.Findings;
import dev.dutybot.importer.reading.Limits;
import dev.dutybot.importer.reading.Message;
import dev.dutybot.importer.reading.Place;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * A zip file in memory, read through its directory. The JDK's ZipFile needs a file on disk, and its ZipInputStream
 * fails on the streamed entries that some spreadsheet writers make.
 */
final class Archive {
    private record Part(int method, int checksum, long packed, long size, long header) {}

    private static final int END = 0x06054b50;
    private static final int END_LENGTH = 22;
    private static final int END_64_LOCATOR = 0x07064b50;
    private static final int ENTRY = 0x02014b50;
    private static final long IN_EXTRA_FIELD = 0xFFFFFFFFL;

    private final ByteBuffer zip;
    private final Findings findings;
    private final Map<String, Part> parts = new HashMap<>();
    private long unpacked;

    Archive(byte[] file, Findings findings) {
        this.zip = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        this.findings = findings;
        try {
            int at = directory();
            while (zip.getInt(at) == ENTRY) {
                at = entry(at);
            }
        } catch (IndexOutOfBoundsException | ArithmeticException e) {
            throw damaged();
        }
    }

    private int directory() {
        int end = zip.limit() - END_LENGTH;
        while (zip.getInt(end) != END) {
            end--;
        }
        if (end >= 20 && zip.getInt(end - 20) == END_64_LOCATOR) {
            return Math.toIntExact(zip.getLong(Math.toIntExact(zip.getLong(end - 12)) + 48));
        }
        return zip.getInt(end + 16);
    }

    private int entry(int at) {
        if ((zip.getChar(at + 8) & 1) != 0) {
            throw findings.refuse(Message.ENCRYPTED_WORKBOOK, Place.FILE);
        }
        int extra = at + 46 + zip.getChar(at + 28);
        int extraEnd = extra + zip.getChar(at + 30);
        String name = new String(zip.array(), at + 46, zip.getChar(at + 28), UTF_8);
        while (extra < extraEnd && zip.getChar(extra) != 1) {
            extra += 4 + zip.getChar(extra + 2);
        }
        long[] numbers = {unsigned(at + 24), unsigned(at + 20), unsigned(at + 42)};
        int wide = extra + 4;
        for (int i = 0; i < numbers.length; i++) {
            if (numbers[i] == IN_EXTRA_FIELD) {
                numbers[i] = zip.getLong(wide);
                wide += 8;
            }
        }
        parts.put(key(name), new Part(zip.getChar(at + 10), zip.getInt(at + 16), numbers[1], numbers[0], numbers[2]));
        return extraEnd + zip.getChar(at + 32);
    }

    private long unsigned(int at) {
        return Integer.toUnsignedLong(zip.getInt(at));
    }

    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    boolean has(String name) {
        return parts.containsKey(key(name));
    }

    /** A part's bytes. No more is unpacked than the directory declares, and that is held against the limit first. */
    byte[] read(String name) {
        Part part = parts.get(key(name));
        if (part == null || part.size() < 0) {
            throw damaged();
        }
        if (part.size() > Limits.UNPACKED_BYTES - unpacked) {
            throw findings.refuse(Message.UNPACKS_TOO_LARGE, Place.FILE, Limits.UNPACKED_MEBIBYTES);
        }
        unpacked += part.size();
        byte[] bytes = new byte[(int) part.size()];
        Inflater inflater = new Inflater(true);
        try {
            int header = Math.toIntExact(part.header());
            int start = header + 30 + zip.getChar(header + 26) + zip.getChar(header + 28);
            if (part.method() == 0) {
                zip.get(start, bytes);
            } else {
                inflater.setInput(zip.array(), start, Math.toIntExact(part.packed()));
                inflater.inflate(bytes);
            }
        } catch (DataFormatException | IndexOutOfBoundsException | ArithmeticException e) {
            throw damaged();
        } finally {
            inflater.end();
        }
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        if ((int) checksum.getValue() != part.checksum()) {
            throw damaged();
        }
        return bytes;
    }

    Findings.Refusal damaged() {
        return findings.refuse(Message.DAMAGED_WORKBOOK, Place.FILE);
    }
}
