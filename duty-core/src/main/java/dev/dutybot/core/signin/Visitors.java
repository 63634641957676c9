package dev.dutybot.core.signin;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.Tokens;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Profile;
import dev.dutybot.core.team.Profiles;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamId;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells who sent a request. Nothing is remembered, so a removed role or key stops working on the next one. */
public final class Visitors {
    private final Seats seats;
    private final Signatures signatures;
    private final Profiles profiles;
    private final Access access;
    private final Duration initDataMaxAge;

    public Visitors(Seats seats, Signatures signatures, Profiles profiles, Access access, Duration initDataMaxAge) {
        this.seats = seats;
        this.signatures = signatures;
        this.profiles = profiles;
        this.access = access;
        this.initDataMaxAge = initDataMaxAge;
    }

    public Visitor identify(Credential credential, @Nullable String slug, Instant now) {
        String secret = credential.secret();
        Optional<Visitor> visitor = switch (credential.kind()) {
            case KEY -> seats.ofKey(Tokens.hash(secret), slug);
            case COOKIE -> seats.ofSession(Tokens.hash(secret), now, slug).map(it -> visitor(it, slug));
            case INIT_DATA ->
                signatures.initData(secret).map(signed -> launched(signed.within(initDataMaxAge, now), slug));
        };
        return visitor.orElseThrow(Refusal.BAD_CREDENTIALS::with);
    }

    /** Launch data may be a day old, so it introduces a new account and never rewrites a known one. */
    private Visitor launched(Profile profile, @Nullable String slug) {
        return visitor(
                seats.ofAccount(profile.id(), slug).orElseGet(() -> {
                    profiles.seen(profile);
                    return seats.ofAccount(profile.id(), slug).orElseThrow();
                }),
                slug);
    }

    private Visitor visitor(Seats.OfAccount found, @Nullable String slug) {
        boolean owner = access.isOwner(found.id(), found.proofs());
        Role role = owner ? Role.ADMIN : found.role();
        if (role == null && slug == null) {
            // A former owner may have chosen a team in which they now have no role.
            return new Visitor(
                    new Actor.User(found.id()),
                    access.home(found.id())
                            .map(it -> new Visitor.Seat(
                                    it.team().id(),
                                    it.team().revision(),
                                    it.team().tenancy().suspended(),
                                    it.role(),
                                    false))
                            .orElse(null));
        }
        TeamId team = found.team();
        return new Visitor(
                new Actor.User(found.id()),
                team == null || role == null
                        ? null
                        : new Visitor.Seat(team, found.revision(), found.suspended(), role, owner));
    }
}
