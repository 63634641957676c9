package dev.dutybot.core.team;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

public enum Language {
    EN,
    RU;

    /** Reads a language tag such as {@code ru} or {@code en-GB}. */
    public static Optional<Language> parse(String tag) {
        String code = tag.strip().split("[-_]", 2)[0];
        return Stream.of(values())
                .filter(it -> it.name().equalsIgnoreCase(code))
                .findFirst();
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Locale locale() {
        return Locale.forLanguageTag(code());
    }
}
