package dev.dutybot.web.http;

import dev.dutybot.core.team.Role;
import io.helidon.http.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The routes, each with the role that it needs. A path may have parts such as {@code {id}}. */
public final class Endpoints {
    private final List<Endpoint> all;
    private final Door door;
    private final TeamTurns turns;

    public Endpoints() {
        this(new ArrayList<>(), Door.USUAL, new TeamTurns());
    }

    private Endpoints(List<Endpoint> all, Door door, TeamTurns turns) {
        this.turns = turns;
        this.all = all;
        this.door = door;
    }

    /** What a route asks of a caller besides the role. */
    public enum Door {
        USUAL,
        EVEN_IF_SUSPENDED,
        OWNERS
    }

    /** The role is null for a route that takes no credentials. */
    public record Endpoint(
            Method method, String path, @Nullable Role role, Door door, Function<Call, Reply> handler) {}

    /** Adds routes that a suspended team's people can still call. Its keys cannot. */
    public Endpoints evenIfSuspended() {
        return new Endpoints(all, Door.EVEN_IF_SUSPENDED, turns);
    }

    /** Adds routes for the installation's owners alone. */
    public Endpoints forOwners() {
        return new Endpoints(all, Door.OWNERS, turns);
    }

    /** For work that may take much memory or hold the team's lock long: a team gets one such request at a time. */
    public Function<Call, Reply> heavy(Function<Call, Reply> handler) {
        return call -> turns.take(call.team(), () -> handler.apply(call));
    }

    public void get(String path, Role role, Function<Call, Reply> handler) {
        all.add(new Endpoint(Method.GET, path, role, door, handler));
    }

    public void post(String path, Role role, Function<Call, Reply> handler) {
        all.add(new Endpoint(Method.POST, path, role, door, handler));
    }

    public void put(String path, Role role, Function<Call, Reply> handler) {
        all.add(new Endpoint(Method.PUT, path, role, door, handler));
    }

    public void patch(String path, Role role, Function<Call, Reply> handler) {
        all.add(new Endpoint(Method.PATCH, path, role, door, handler));
    }

    public void delete(String path, Role role, Function<Call, Reply> handler) {
        all.add(new Endpoint(Method.DELETE, path, role, door, handler));
    }

    /** For anyone. Its 401 or 404 counts as a failed sign-in, since the path may hold a token. */
    public void open(Method method, String path, Function<Call, Reply> handler) {
        all.add(new Endpoint(method, path, null, door, handler));
    }

    public List<Endpoint> all() {
        return List.copyOf(all);
    }
}
