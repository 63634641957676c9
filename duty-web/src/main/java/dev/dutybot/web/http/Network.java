package dev.dutybot.web.http;

import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Optional;
import java.util.regex.Pattern;

/** An IP address, or a range of them such as {@code 10.0.0.0/8}. */
public record Network(InetAddress address, int prefix) {
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final Pattern V4 = Pattern.compile("(" + OCTET + "\\.){3}" + OCTET);
    private static final Pattern V6 = Pattern.compile("\\p{XDigit}*:[\\p{XDigit}:.]+");

    public static Optional<Network> parse(String text) {
        String[] parts = text.split("/", 2);
        if (parts.length == 2 && !parts[1].matches("\\d{1,3}")) {
            return Optional.empty();
        }
        return literal(parts[0])
                .map(address -> new Network(address, parts.length == 2 ? Integer.parseInt(parts[1]) : bits(address)))
                .filter(network -> network.prefix() <= bits(network.address()));
    }

    /** Never asks a name server. */
    public static Optional<InetAddress> literal(String text) {
        try {
            if (V6.matcher(text).matches()) {
                return Optional.of(InetAddress.getByName("[" + text + "]"));
            }
            return V4.matcher(text).matches() ? Optional.of(InetAddress.getByName(text)) : Optional.empty();
        } catch (UnknownHostException e) {
            return Optional.empty();
        }
    }

    public boolean contains(InetAddress other) {
        return bits(other) == bits(address) && head(other).equals(head(address));
    }

    private BigInteger head(InetAddress of) {
        return new BigInteger(1, of.getAddress()).shiftRight(bits(of) - prefix);
    }

    private static int bits(InetAddress of) {
        return of.getAddress().length * Byte.SIZE;
    }
}
