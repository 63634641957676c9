package dev.dutybot.persistence.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.postgresql.Driver;

/**
 * A database URL, taken apart. The driver gets credentials and options as properties, because it quotes the URL in
 * its errors and its log.
 */
record DatabaseUrl(String hosts, String database, Map<String, String> options) {
    private static final Pattern SCHEME = Pattern.compile("(?is)(jdbc:)?postgres(?:ql)?(?:\\+\\w+)?://(.*)");
    private static final Pattern HOST = Pattern.compile("(?:[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(\\d{1,5}))?");
    private static final Map<String, String> DRIVER_NAMES = Map.of(
            "connect_timeout", "connectTimeout",
            "application_name", "ApplicationName",
            "channel_binding", "channelBinding");

    static DatabaseUrl parse(String text) {
        if (text.strip().matches("(?is)(jdbc:)?sqlite[:+].*")) {
            throw new DatabaseException("DATABASE_URL names an SQLite file, but Duty keeps its data in PostgreSQL. "
                    + "To move over, remove DATABASE_URL to use the built-in database, then import your schedule "
                    + "files again; the SQLite file is left as it is.");
        }
        Matcher url = SCHEME.matcher(text.strip());
        if (!url.matches()) {
            throw malformed();
        }
        String rest = url.group(2);
        Map<String, String> options = new HashMap<>();
        int at = endOfCredentials(rest);
        if (at >= 0) {
            String[] credentials = rest.substring(0, at).split(":", 2);
            options.put("user", decode(credentials[0]));
            if (credentials.length > 1) {
                options.put("password", decode(credentials[1]));
            }
        }
        String[] placeAndQuery = rest.substring(at + 1).split("\\?", 2);
        if (placeAndQuery.length > 1) {
            // A plus is a space in a JDBC URL's query, and a plus everywhere else.
            options.putAll(query(url.group(1) == null ? placeAndQuery[1] : placeAndQuery[1].replace('+', ' ')));
        }
        String[] place = placeAndQuery[0].split("/", 2);
        String hosts = requireNonNullElse(options.remove("host"), place[0].isEmpty() ? "localhost" : place[0]);
        String port = options.remove("port");
        if (port != null) {
            hosts = hosts.replaceFirst(":\\d+$", "") + ":" + port;
        }
        if (!areHosts(hosts)) {
            throw malformed();
        }
        String database = requireNonNullElse(options.remove("dbname"), place.length > 1 ? decode(place[1]) : "");
        return new DatabaseUrl(
                hosts, database.isEmpty() ? options.getOrDefault("user", "") : database, Map.copyOf(options));
    }

    /** People paste passwords unescaped, so an at sign may stand in the password as well as in the query. */
    private static int endOfCredentials(String rest) {
        String head = rest.split("\\?", 2)[0];
        if (head.contains("@")) {
            return head.lastIndexOf('@');
        }
        String hosts = head.split("/", 2)[0];
        return hosts.isEmpty() || areHosts(hosts) ? -1 : rest.lastIndexOf('@');
    }

    private static boolean areHosts(String hosts) {
        return Arrays.stream(hosts.split(",", -1))
                .map(HOST::matcher)
                .allMatch(host -> host.matches() && (host.group(1) == null || isPort(host.group(1))));
    }

    private static boolean isPort(String digits) {
        int port = Integer.parseInt(digits);
        return port > 0 && port <= 65_535;
    }

    private static Map<String, String> query(String query) {
        Map<String, String> options = new HashMap<>();
        for (String pair : query.split("&", -1)) {
            String[] option = pair.split("=", 2);
            if (!pair.isEmpty()) {
                options.put(
                        DRIVER_NAMES.getOrDefault(option[0], option[0]), option.length > 1 ? decode(option[1]) : "");
            }
        }
        return options;
    }

    private static String decode(String text) {
        return URLDecoder.decode(text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
    }

    private static DatabaseException malformed() {
        return new DatabaseException("DATABASE_URL must look like postgres://user:password@host:5432/database.");
    }

    Connection connect() throws SQLException {
        Properties properties = new Properties();
        properties.setProperty("ApplicationName", "duty");
        properties.setProperty("connectTimeout", "5");
        properties.setProperty("loginTimeout", "10");
        properties.setProperty("tcpKeepAlive", "true");
        options.forEach(properties::setProperty);
        String url = "jdbc:postgresql://" + hosts + "/" + URLEncoder.encode(database, UTF_8);
        return requireNonNull(new Driver().connect(url, properties));
    }

    String mask(String text) {
        String password = options.getOrDefault("password", "");
        return password.isEmpty() ? text : text.replace(password, "***");
    }

    @Override
    public String toString() {
        return hosts + "/" + database;
    }
}
