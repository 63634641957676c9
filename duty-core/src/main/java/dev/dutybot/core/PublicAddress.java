package dev.dutybot.core;

import java.net.URI;
import java.util.Locale;

/** Where people reach this installation. The base has no final slash, and may have a path. */
public record PublicAddress(URI base) {
    /** Takes the address with or without a final {@code /app}. */
    public static PublicAddress of(URI typed) {
        String path = typed.getRawPath().replaceFirst("/+$", "").replaceFirst("/app$", "");
        return new PublicAddress(
                URI.create(typed.getScheme().toLowerCase(Locale.ROOT) + "://" + typed.getRawAuthority() + path));
    }

    /** The address of a server that has been given no public one. */
    public static PublicAddress listening(String host, int port) {
        String bare = host.replaceAll("[\\[\\]]", "");
        String name = bare.matches("[0.:]+") ? "localhost" : bare;
        return new PublicAddress(URI.create("http://" + (name.contains(":") ? "[" + name + "]" : name) + ":" + port));
    }

    /** The path starts with a slash. */
    public String url(String path) {
        return base + path;
    }

    public boolean isHttps() {
        return base.getScheme().equals("https");
    }
}
