package dev.dutybot.app.settings;

import dev.dutybot.web.http.Network;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The networks, besides the public ones, to which an address that a team's admin types may lead. */
public record OutgoingSettings(List<Network> allowed) {
    static OutgoingSettings from(Values values) {
        return new OutgoingSettings(values.parsed(
                        "ALLOWED_PRIVATE_NETWORKS",
                        "a comma list of addresses or ranges, such as 10.0.0.0/8",
                        OutgoingSettings::networks)
                .orElse(List.of()));
    }

    private static Optional<List<Network>> networks(String text) {
        List<Optional<Network>> all =
                Stream.of(text.split("[,\\s]+", 0)).map(Network::parse).toList();
        return all.contains(Optional.<Network>empty())
                ? Optional.empty()
                : Optional.of(all.stream().flatMap(Optional::stream).toList());
    }
}
