package dev.dutybot.app.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.net.URLEncoder;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The signed {@code initData} that Telegram hands to a Mini App. */
public final class LaunchData {
    private LaunchData() {}

    public static String sign(String token, SimulatedUser user, Instant now) {
        Map<String, String> fields = new TreeMap<>(Map.of(
                "auth_date", String.valueOf(now.getEpochSecond()),
                "user",
                        JsonNodeFactory.instance
                                .objectNode()
                                .put("id", user.id())
                                .put("first_name", user.name())
                                .put("language_code", "en")
                                .toString()));
        String signed = fields.entrySet().stream()
                .map(it -> it.getKey() + "=" + it.getValue())
                .collect(Collectors.joining("\n"));
        fields.put("hash", HexFormat.of().formatHex(hmac(hmac("WebAppData".getBytes(UTF_8), token), signed)));
        return fields.entrySet().stream()
                .map(it -> it.getKey() + "=" + URLEncoder.encode(it.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
    }

    private static byte[] hmac(byte[] key, String text) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key, "HmacSHA256"));
            return mac.doFinal(text.getBytes(UTF_8));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java runtime has HMAC-SHA256", e);
        }
    }
}
