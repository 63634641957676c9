package dev.dutybot.importer.reading;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.MessageFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One language's messages. Not a ResourceBundle, which in a named module always falls back to the default locale. */
public final class Wording {
    private static final int DAYS_NAMED = 5;
    private static final int QUOTE_LENGTH = 40;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}]");
    private static final Wording ENGLISH = new Wording("en");
    private static final Wording RUSSIAN = new Wording("ru");

    private final Locale locale;
    private final Properties patterns = new Properties();

    private Wording(String language) {
        locale = Locale.forLanguageTag(language);
        String name = "messages_" + language + ".properties";
        try (InputStream bundle = Objects.requireNonNull(Wording.class.getResourceAsStream(name), name)) {
            patterns.load(new InputStreamReader(bundle, StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Wording of(Locale language) {
        return language.getLanguage().equals("ru") ? RUSSIAN : ENGLISH;
    }

    /** A file's own text, made short and printable enough to stand in a message. */
    public static String excerpt(String text) {
        String shown = text.codePointCount(0, text.length()) > QUOTE_LENGTH
                ? text.substring(0, text.offsetByCodePoints(0, QUOTE_LENGTH)) + "…"
                : text;
        return UNPRINTABLE.matcher(shown).replaceAll(" ");
    }

    /** An argument that is a {@link Supplier} is asked for its value now. */
    public String say(Message message, Object... arguments) {
        Object[] values = Arrays.stream(arguments)
                .map(argument -> argument instanceof Supplier<?> later ? later.get() : argument)
                .toArray();
        String pattern = Objects.requireNonNull(patterns.getProperty(message.key()), message.key());
        return new MessageFormat(pattern, locale).format(values);
    }

    public String date(LocalDate date) {
        return DateTimeFormatter.ofPattern(say(Message.DATE_LABEL), locale).format(date);
    }

    Set<String> keys() {
        return patterns.stringPropertyNames();
    }

    /** The first few of them. */
    public static String days(List<LocalDate> days) {
        return days.stream().limit(DAYS_NAMED).map(LocalDate::toString).collect(Collectors.joining(", "))
                + (days.size() > DAYS_NAMED ? "…" : "");
    }
}
