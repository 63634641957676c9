package dev.dutybot.web.outgoing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HexFormat;
import java.util.List;
import okhttp3.HttpUrl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing here connects or asks a name server: the resolver is a table. */
class AddressRuleTest {
    private final AddressRule rule = resolvingTo();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "127.0.0.1",
                "127.1",
                "2130706433",
                "0x7f000001",
                "0x7F.0.0.1",
                "0177.0.0.1",
                "127.0.0.1.",
                "１２７。０。０。１",
                "%31%32%37.0.0.1",
                "0",
                "0.0.0.0",
                "10.1.2.3",
                "172.31.255.255",
                "192.168.0.1",
                "169.254.1.1",
                "100.64.0.1",
                "198.19.0.1",
                "224.0.0.1",
                "255.255.255.255",
                "[::]",
                "[::1]",
                "[0:0:0:0:0:0:0:1]",
                "[::ffff:127.0.0.1]",
                "[::ffff:a00:1]",
                "[::10.0.0.1]",
                "[64:ff9b::a00:1]",
                "[2002:a00:1::]",
                "[2001::1]",
                "[fe80::1]",
                "[fd00::1]",
                "[fec0::1]",
                "[ff02::1]",
                "team.example@10.0.0.1"
            })
    void aHostThatIsNotPublicIsRefusedInAnySpelling(String host) {
        assertThatThrownBy(() -> rule.accept("http://" + host + "/a")).hasMessage("private_address");
        assertThatThrownBy(() -> rule.resolve(HttpUrl.get("http://" + host))).hasMessageContaining("not public");
    }

    @ParameterizedTest
    @ValueSource(strings = {"172.32.0.1", "100.128.0.1", "[2600::1]"})
    void aPublicHostPasses(String host) throws Exception {
        assertThat(rule.resolve(HttpUrl.get(rule.accept("https://" + host).whole())))
                .containsExactly(InetAddress.getByName(host));
    }

    @Test
    void aNamePassesOnlyIfAllItsAddressesDo() throws Exception {
        HttpUrl url = HttpUrl.get("https://hooks.example");
        InetAddress open = InetAddress.getByName("172.32.0.1");
        InetAddress mapped =
                Inet6Address.getByAddress(null, HexFormat.of().parseHex("00000000000000000000ffff7f000001"), 0);
        assertThat(resolvingTo(open).resolve(url)).containsExactly(open);
        for (InetAddress closed : List.of(mapped, InetAddress.getByName("10.0.0.1"))) {
            assertThatThrownBy(() -> resolvingTo(open, closed).resolve(url)).hasMessageContaining("not public");
        }
        assertThatThrownBy(() -> rule.accept("http://LocalHost:80/")).hasMessage("private_address");
    }

    @Test
    void theOperatorAllowsOneNetworkAndNotTheRest() {
        AddressRule office = new AddressRule(AddressRule.networks("10.1.0.0/16"), host -> List.of());
        assertThat(office.accept("http://10.1.2.3/a").label()).isEqualTo("10.1.2.3/…");
        assertThatThrownBy(() -> office.accept("http://10.2.0.1/")).hasMessage("private_address");
    }

    @Test
    void aLabelHoldsNoSecretAndOnlyWebAddressesCount() {
        assertThat(rule.accept(" https://a:key@key.hooks.example/key?key ")).hasToString("…hooks.example/…");
        for (String typed :
                List.of("", "hooks.example", "file:///a", "https://a b", "https://a.example/" + "a".repeat(2000))) {
            assertThatThrownBy(() -> rule.accept(typed)).hasMessage("bad_address");
        }
    }

    private static AddressRule resolvingTo(InetAddress... addresses) {
        return new AddressRule(List.of(), host -> {
            if (!host.equals("hooks.example")) {
                throw new UnknownHostException(host);
            }
            return List.of(addresses);
        });
    }
}
