package dev.dutybot.telegram.signin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dutybot.core.Tokens;
import dev.dutybot.core.signin.Signatures;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Profile;
import dev.dutybot.telegram.api.Call;
import java.net.URLDecoder;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Checks a Mini App's launch data and the Login Widget's fields. They differ in the key, and in where the user is. */
public final class BotSignatures implements Signatures {
    private static final String HMAC = "HmacSHA256";
    private static final Pattern NUMBER = Pattern.compile("[1-9]\\d{0,15}");

    private static final int MOST_LAUNCHES = 5_000;

    /** A Mini App sends the same launch data with every request. Its age and its user's rights are checked elsewhere. */
    private final Map<String, Signed> launchesByHash = new ConcurrentHashMap<>();

    private final byte[] miniAppKey;
    private final byte[] widgetKey;

    public BotSignatures(String token) {
        miniAppKey = hmac("WebAppData".getBytes(UTF_8), token);
        widgetKey = HexFormat.of().parseHex(Tokens.hash(token));
    }

    @Override
    public Optional<Signed> initData(String query) {
        if (launchesByHash.size() > MOST_LAUNCHES) {
            launchesByHash.clear();
        }
        return Optional.ofNullable(launchesByHash.computeIfAbsent(
                Tokens.hash(query), hash -> launch(query).orElse(null)));
    }

    private Optional<Signed> launch(String query) {
        return verified(query, miniAppKey).flatMap(fields -> {
            JsonNode user = Call.parse(fields.getOrDefault("user", "{}"));
            return signed(fields, name -> user.path(name).asText(""));
        });
    }

    @Override
    public Optional<Signed> loginWidget(String query) {
        return verified(query, widgetKey).flatMap(fields -> signed(fields, name -> fields.getOrDefault(name, "")));
    }

    private static Optional<Signed> signed(Map<String, String> fields, UnaryOperator<String> user) {
        String id = user.apply("id");
        String date = fields.getOrDefault("auth_date", "");
        if (!NUMBER.matcher(id).matches() || !NUMBER.matcher(date).matches()) {
            return Optional.empty();
        }
        String username = user.apply("username");
        Profile profile = new Profile(
                new AccountId(Long.parseLong(id)),
                user.apply("first_name") + " " + user.apply("last_name"),
                username.isEmpty() ? null : username,
                Language.parse(user.apply("language_code")).orElse(null));
        return Optional.of(new Signed(profile, Instant.ofEpochSecond(Long.parseLong(date))));
    }

    /** Every field but the hash is signed, also those that Telegram may add later. */
    private static Optional<Map<String, String>> verified(String query, byte[] key) {
        Map<String, String> fields = new TreeMap<>();
        try {
            for (String pair : query.split("&", -1)) {
                String[] parts = pair.split("=", 2);
                if (parts.length < 2
                        || fields.put(URLDecoder.decode(parts[0], UTF_8), URLDecoder.decode(parts[1], UTF_8)) != null) {
                    return Optional.empty();
                }
            }
            byte[] hash = HexFormat.of().parseHex(requireNonNullElse(fields.remove("hash"), ""));
            StringJoiner text = new StringJoiner("\n");
            fields.forEach((name, value) -> text.add(name + "=" + value));
            return MessageDigest.isEqual(hmac(key, text.toString()), hash) ? Optional.of(fields) : Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static byte[] hmac(byte[] key, String text) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(key, HMAC));
            return mac.doFinal(text.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java runtime has " + HMAC, e);
        }
    }
}
