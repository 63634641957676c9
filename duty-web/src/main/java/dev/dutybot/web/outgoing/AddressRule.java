package dev.dutybot.web.outgoing;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.outgoing.Addresses.Address;
import dev.dutybot.web.http.Network;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import okhttp3.Dns;
import okhttp3.HttpUrl;

/** Keeps requests to public hosts, and to the networks that the operator allows. */
public final class AddressRule {
    /** For an address that the operator set. */
    public static final AddressRule ANYWHERE = allowing(networks("0.0.0.0/0 ::/0"));

    private static final int MAX_LENGTH = 2000;

    /** Of IPv6 only 2000::/3 is public. That also rules out its forms that wrap an IPv4 address, but for 6to4 and Teredo. */
    private static final List<Network> UNICAST = networks("0.0.0.0/0 2000::/3");

    /** From IANA's registries of special-purpose addresses. */
    private static final List<Network> SPECIAL = networks("""
            0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 192.0.2.0/24
            192.88.99.0/24 192.168.0.0/16 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 224.0.0.0/3
            2001::/23 2001:db8::/32 2002::/16 3fff::/20""");

    /** Resolvers disagree on hosts such as 0177.1 and 0x7f000001, so a number counts only in its plain form. */
    private static final Pattern NUMERIC = Pattern.compile(".*:.*|(.*\\.)?(\\d+|0x\\p{XDigit}*)\\.*");

    private final List<Network> allowed;
    private final Dns resolver;

    AddressRule(List<Network> allowed, Dns resolver) {
        this.allowed = allowed;
        this.resolver = resolver;
    }

    public static AddressRule allowing(List<Network> allowed) {
        return new AddressRule(allowed, Dns.SYSTEM);
    }

    /** Refuses what can be told without the network. */
    public Address accept(String typed) {
        HttpUrl url = typed.strip().matches("(?i)https?://\\S+") && typed.length() <= MAX_LENGTH
                ? HttpUrl.parse(typed.strip())
                : null;
        if (url == null) {
            throw Refusal.BAD_ADDRESS.with(MAX_LENGTH);
        }
        String host = url.host();
        boolean numeric = NUMERIC.matcher(host).matches();
        Optional<InetAddress> known = host.matches("(.*\\.)?localhost\\.?")
                ? Optional.of(InetAddress.getLoopbackAddress())
                : Network.literal(host);
        if (known.map(it -> !permits(it)).orElse(numeric)) {
            throw Refusal.PRIVATE_ADDRESS.with();
        }
        // Some services put the secret in the first part of the host's name.
        return new Address(
                url.toString(), (numeric ? host : host.replaceFirst(".*\\.([^.]+\\.[^.]+\\.?)$", "…$1")) + "/…");
    }

    /** The only addresses that a request to the URL may connect to. One that is not permitted spoils them all. */
    List<InetAddress> resolve(HttpUrl url) throws UnknownHostException, DownloadFailure {
        String host = url.host();
        List<InetAddress> found =
                NUMERIC.matcher(host).matches() ? Network.literal(host).stream().toList() : resolver.lookup(host);
        if (found.isEmpty() || !found.stream().allMatch(this::permits)) {
            throw new DownloadFailure(
                    "The address leads to a host that is not public, which the operator has not allowed.");
        }
        return found;
    }

    private boolean permits(InetAddress address) {
        return within(allowed, address) || (within(UNICAST, address) && !within(SPECIAL, address));
    }

    private static boolean within(List<Network> networks, InetAddress address) {
        return networks.stream().anyMatch(network -> network.contains(address));
    }

    static List<Network> networks(String ranges) {
        return Stream.of(ranges.split("\\s+", -1))
                .map(it -> Network.parse(it).orElseThrow())
                .toList();
    }
}
