package dev.dutybot.core.outgoing;

import dev.dutybot.core.team.TeamId;

/** The port to the rule for addresses that a team's admin types. */
public interface Addresses {
    /** Refuses what can be told without the network. Where a name leads is checked at every connection. */
    Address accept(TeamId team, String typed);

    /** The whole of it may be a secret, so only its label is shown, audited or logged. */
    record Address(String whole, String label) {
        @Override
        public String toString() {
            return label;
        }
    }
}
