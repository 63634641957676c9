package dev.dutybot.telegram.wording;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.dutybot.core.team.Language;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/** The message templates. The key {@code import.done} is {@code done} in {@code import_en.properties}. */
final class Bundles {
    private static final Map<String, Properties> LOADED = new ConcurrentHashMap<>();

    private Bundles() {}

    static String template(Language language, String key) {
        int dot = key.indexOf('.');
        Properties bundle = LOADED.computeIfAbsent(key.substring(0, dot) + "_" + language.code(), Bundles::load);
        return requireNonNull(bundle.getProperty(key.substring(dot + 1)), key);
    }

    private static Properties load(String name) {
        try (InputStream file = requireNonNull(Bundles.class.getResourceAsStream(name + ".properties"), name)) {
            Properties bundle = new Properties();
            bundle.load(new InputStreamReader(file, UTF_8));
            return bundle;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
