package dev.dutybot.persistence.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * What a backup holds. The file is a zip with each table in COPY's text format under {@code tables/}, and this as
 * {@code manifest.properties}.
 *
 * @param schema the number of the last migration that the tables have been through
 */
record Manifest(int schema, Map<String, Table> tables, Map<String, Long> sequences) {
    static final String NAME = "manifest.properties";

    private static final int FORMAT = 1;
    private static final Pattern IDENTIFIERS = Pattern.compile("\\w+(,\\w+)*");

    record Table(List<String> columns, String sha256) {}

    static String entry(String table) {
        return "tables/" + table + ".tsv";
    }

    byte[] bytes() {
        StringBuilder text = new StringBuilder("duty.backup=" + FORMAT + "\nschema=" + schema + "\n");
        tables.forEach((name, it) ->
                text.append("table." + name + "=" + it.sha256() + " " + String.join(",", it.columns()) + "\n"));
        sequences.forEach((name, value) -> text.append("sequence." + name + "=" + value + "\n"));
        return text.toString().getBytes(UTF_8);
    }

    /** Throws an IllegalArgumentException for anything but a manifest: its names end up in SQL. */
    static Manifest parse(byte[] bytes) throws IOException {
        Properties fields = new Properties();
        fields.load(new StringReader(new String(bytes, UTF_8)));
        if (Integer.parseInt(fields.getProperty("duty.backup", "")) > FORMAT) {
            throw new BackupFailure(
                    "newer_backup", "That backup is in the format of a newer Duty. Upgrade Duty first.");
        }
        Map<String, Table> tables = new TreeMap<>();
        Map<String, Long> sequences = new TreeMap<>();
        for (String key : fields.stringPropertyNames()) {
            String[] value = fields.getProperty(key).split(" ", -1);
            if (key.matches("table\\.\\w+")
                    && value.length == 2
                    && IDENTIFIERS.matcher(value[1]).matches()) {
                tables.put(key.substring("table.".length()), new Table(List.of(value[1].split(",", -1)), value[0]));
            } else if (key.matches("sequence\\.\\w+")) {
                sequences.put(key.substring("sequence.".length()), Long.valueOf(value[0]));
            } else if (!key.equals("duty.backup") && !key.equals("schema")) {
                throw new IllegalArgumentException(key);
            }
        }
        return new Manifest(Integer.parseInt(fields.getProperty("schema", "")), tables, sequences);
    }
}
