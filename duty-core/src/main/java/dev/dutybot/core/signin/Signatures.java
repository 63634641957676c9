package dev.dutybot.core.signin;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.team.Profile;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The port to checking what Telegram signed for this bot. Both take a query string, and neither looks at its age. */
public interface Signatures {
    /** With no bot, nothing is signed. */
    Signatures NONE = new Signatures() {
        @Override
        public Optional<Signed> initData(String query) {
            return Optional.empty();
        }

        @Override
        public Optional<Signed> loginWidget(String query) {
            return Optional.empty();
        }
    };

    Optional<Signed> initData(String query);

    Optional<Signed> loginWidget(String query);

    record Signed(Profile profile, Instant at) {
        private static final Duration CLOCK_SKEW = Duration.ofMinutes(5);

        /** Returns the profile unless the signature is too old, or dated ahead. */
        Profile within(Duration maxAge, Instant now) {
            if (at.isAfter(now.plus(CLOCK_SKEW))) {
                throw Refusal.BAD_CREDENTIALS.with();
            }
            if (at.isBefore(now.minus(maxAge))) {
                throw Refusal.EXPIRED_CREDENTIALS.with();
            }
            return profile;
        }
    }
}
