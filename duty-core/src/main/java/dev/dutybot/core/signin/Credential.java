package dev.dutybot.core.signin;

import java.util.Locale;

/** What a request offers as proof of who sent it. */
public record Credential(Kind kind, String secret) {
    public enum Kind {
        INIT_DATA,
        KEY,
        COOKIE;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Override
    public String toString() {
        return "Credential[" + kind + "]";
    }
}
