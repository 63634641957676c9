package dev.dutybot.core.feeds;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Whose duties a feed shows. */
public enum Scope {
    PERSONAL,
    TEAM;

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Scope> parse(String code) {
        return Stream.of(values()).filter(it -> it.code().equals(code)).findFirst();
    }
}
