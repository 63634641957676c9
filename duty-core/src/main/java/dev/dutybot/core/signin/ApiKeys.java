package dev.dutybot.core.signin;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.Tokens;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.TeamEdits;
import dev.dutybot.core.team.TeamId;
import dev.dutybot.core.team.TypedName;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;

/** Keys for programs. A key belongs to its team, and outlives the admin who made it. */
public final class ApiKeys {
    /** Lets secret scanners know a key, and keeps one from starting with a dash. */
    private static final String PREFIX = "duty_";

    private final TeamEdits edits;
    private final Access access;
    private final Keys keys;

    public ApiKeys(TeamEdits edits, Access access, Keys keys) {
        this.edits = edits;
        this.access = access;
        this.keys = keys;
    }

    /** The only time that the secret is known. */
    public record Created(Keys.Key key, String secret) {
        @Override
        public String toString() {
            return "Created[" + key + "]";
        }
    }

    public Created create(Actor actor, TeamId team, String typed, Role role) {
        return edits.call(actor, team, Role.ADMIN, edit -> {
            String name = TypedName.accept(typed);
            String secret = PREFIX + Tokens.random();
            Keys.Key key =
                    keys.add(team, Tokens.hash(secret), name, role, edit.now().truncatedTo(ChronoUnit.SECONDS));
            edit.record("create_key", Map.of(), describe(key));
            return new Created(key, secret);
        });
    }

    public List<Keys.Key> list(Actor actor, TeamId team) {
        access.require(actor, team, Role.ADMIN);
        return keys.of(team);
    }

    public Keys.Key revoke(Actor actor, TeamId team, long id) {
        return edits.call(actor, team, Role.ADMIN, edit -> {
            Keys.Key key = keys.delete(team, id).orElseThrow(Refusal.UNKNOWN_KEY::with);
            edit.record("revoke_key", describe(key), Map.of());
            return key;
        });
    }

    private static Map<String, String> describe(Keys.Key key) {
        return Map.of(
                "key",
                String.valueOf(key.id()),
                "name",
                key.name(),
                "role",
                key.role().code());
    }
}
