package dev.dutybot.core;

/**
 * Where people reach this installation.
 *
 * @param origin the scheme in lower case, the host and any port
 * @param prefix the path under which a proxy serves it, with no final slash; usually empty
 */
public record PublicAddress(String origin, String prefix) {
    /** The address of a server that has been given no public one. */
    public static PublicAddress listening(String host, int port) {
        String bare = host.replaceAll("[\\[\\]]", "");
        String name = bare.matches("[0.:]+") ? "localhost" : bare;
        return new PublicAddress("http://" + (name.contains(":") ? "[" + name + "]" : name) + ":" + port, "");
    }

    /** The path starts with a slash. */
    public String url(String path) {
        return origin + prefix + path;
    }

    public boolean isHttps() {
        return origin.startsWith("https:");
    }
}
