package dev.dutybot.core.schedule;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The one rule for telling whether two spellings are the same name. */
public final class Names {
    /** The longest name that a roster takes, in characters. */
    public static final int MAX_LENGTH = 200;

    private static final Pattern INVISIBLE =
            Pattern.compile("[\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2060\\u2066-\\u2069\\uFEFF\\u00AD\\p{Cs}]");
    private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}]+");

    private Names() {}

    /**
     * {@return the name as it is shown: trimmed, composed, with single spaces and no invisible marks}
     *
     * @param name a name as somebody typed it
     */
    public static String tidy(String name) {
        String visible = INVISIBLE.matcher(name).replaceAll("");
        return Normalizer.normalize(SPACES.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }

    /**
     * {@return a text that is equal for names which differ only in letter case, spacing, Unicode form or ё/е}
     *
     * @param name a name as somebody typed it
     */
    public static String key(String name) {
        return Normalizer.normalize(tidy(name), Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT)
                .replace('ё', 'е')
                .replace('ς', 'σ')
                .replace(" ", "");
    }
}
