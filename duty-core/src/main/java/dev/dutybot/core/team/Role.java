package dev.dutybot.core.team;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

public enum Role {
    USER,
    ADMIN;

    public static Optional<Role> parse(String code) {
        return Stream.of(values())
                .filter(it -> it.name().equalsIgnoreCase(code))
                .findFirst();
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean includes(Role needed) {
        return this == ADMIN || needed == USER;
    }
}
