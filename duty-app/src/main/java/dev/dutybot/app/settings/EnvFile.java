package dev.dutybot.app.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A {@code .env} file. Values are literal: nothing is expanded, so a password may hold a dollar sign. */
final class EnvFile {
    private static final Pattern ASSIGNMENT = Pattern.compile("(?s)(?:export\\h+)?([A-Za-z_][\\w.-]*)\\h*=(.*)");
    private static final Pattern QUOTED =
            Pattern.compile("(?s)(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|'([^']*)'|[“«]([^”»]*)[”»])\\h*(?:#.*)?");
    private static final int MOST_BYTES = 1 << 20;

    private EnvFile() {}

    static Map<String, String> read(Path file) {
        // A folder of this name is a Python environment, or Docker's stand-in for a missing file.
        if (!Files.exists(file) || Files.isDirectory(file)) {
            return Map.of();
        }
        try (InputStream stream = Files.newInputStream(file)) {
            byte[] bytes = stream.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new SettingsException(file + " is larger than 1 MiB, so it is not a settings file.");
            }
            boolean utf16 = bytes.length > 1 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
            return parse(new String(bytes, utf16 ? StandardCharsets.UTF_16 : UTF_8));
        } catch (IOException e) {
            throw new SettingsException("Cannot read " + file + ". Check its permissions.");
        }
    }

    private static Map<String, String> parse(String text) {
        Map<String, String> values = new HashMap<>();
        List<String> lines = text.replace("\uFEFF", "").lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replace('\u00A0', ' ').strip();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            Matcher assignment = ASSIGNMENT.matcher(line);
            if (!assignment.matches()) {
                throw new SettingsException("Line " + (i + 1) + " of .env must look like NAME=value.");
            }
            values.put(assignment.group(1), value(assignment.group(1), assignment.group(2)));
        }
        return values;
    }

    private static String value(String name, String raw) {
        String text = raw.strip();
        Matcher quoted = QUOTED.matcher(text);
        if (quoted.matches()) {
            return quoted.group(1) != null
                    ? quoted.group(1).replaceAll("\\\\([\"\\\\$])", "$1")
                    : requireNonNullElse(quoted.group(2), quoted.group(3));
        }
        if (text.startsWith("\"") || text.startsWith("'")) {
            throw new SettingsException(
                    name + " in .env needs one pair of quotes around its whole value, on one line.");
        }
        return raw.replaceFirst("(?s)\\h#.*", "").strip();
    }
}
