package dev.dutybot.core.outgoing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.Tokens;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** An admin adds, tests and removes the addresses that get the team's notices. */
public final class OutgoingNotices {
    private static final int MOST_ADDRESSES = 10;

    private final TeamEdits edits;
    private final Access access;
    private final Rosters rosters;
    private final Addresses addresses;
    private final Destinations destinations;
    private final Dispatch dispatch;

    public OutgoingNotices(
            TeamEdits edits,
            Access access,
            Rosters rosters,
            Addresses addresses,
            Destinations destinations,
            Dispatch dispatch) {
        this.edits = edits;
        this.access = access;
        this.rosters = rosters;
        this.addresses = addresses;
        this.destinations = destinations;
        this.dispatch = dispatch;
    }

    /** Adapters show the result's secret here, and never again. */
    public Destination add(Actor actor, TeamId team, String typed, Destination.Format format) {
        return edits.call(actor, team, Role.ADMIN, edit -> {
            Addresses.Address address = addresses.accept(team, typed);
            List<Destination> others = destinations.of(team);
            if (others.stream().anyMatch(it -> it.address().equals(address))) {
                throw Refusal.ADDRESS_EXISTS.with();
            }
            if (others.size() >= MOST_ADDRESSES) {
                throw Refusal.TOO_MANY_ADDRESSES.with(MOST_ADDRESSES);
            }
            if (others.isEmpty()) {
                destinations.setAnnounced(team, Announced.read(rosters, team, edit.now()));
            }
            Destination added =
                    destinations.add(team, address, format, format == Destination.Format.JSON ? secret() : null);
            edit.record("add_notice_address", Map.of(), describe(added));
            return added;
        });
    }

    public List<Destination> list(Actor actor, TeamId team) {
        access.require(actor, team, Role.ADMIN);
        return destinations.of(team);
    }

    /** Queues a test notice behind any that wait, and tries them now. The list shows how it went. */
    public void test(Actor actor, TeamId team, long id) {
        edits.run(actor, team, Role.ADMIN, edit -> {
            Destination destination = find(team, id);
            dispatch.announce(edit.team(), List.of(destination), edit.now(), new Event.Trial());
            dispatch.hurry(destination);
        });
    }

    public void remove(Actor actor, TeamId team, long id) {
        edits.run(actor, team, Role.ADMIN, edit -> {
            edit.record("remove_notice_address", describe(find(team, id)), Map.of());
            destinations.remove(team, id);
        });
    }

    private Destination find(TeamId team, long id) {
        return destinations.of(team).stream()
                .filter(it -> it.id() == id)
                .findFirst()
                .orElseThrow(Refusal.UNKNOWN_ADDRESS::with);
    }

    /** In the form that the libraries for Standard Webhooks take. */
    private static String secret() {
        return "whsec_" + Base64.getEncoder().encodeToString(Tokens.random().getBytes(UTF_8));
    }

    private static Map<String, String> describe(Destination destination) {
        return Map.of(
                "address",
                destination.address().label(),
                "format",
                destination.format().code());
    }
}
