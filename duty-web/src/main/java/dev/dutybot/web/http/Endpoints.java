package dev.dutybot.web.http;

import dev.dutybot.core.team.Role;
import io.helidon.http.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The routes, each with the role that it needs. A path may have parts such as {@code {id}}. */
public final class Endpoints {
    private final List<Endpoint> all = new ArrayList<>();

    /** The role is null for a route that takes no credentials. */
    public record Endpoint(
            Method method, String path, @Nullable Role role, Function<Call, Reply> handler) {}

    public void get(String path, Role role, Function<Call, Reply> handler) {
        all.add(new Endpoint(Method.GET, path, role, handler));
    }

    public void post(String path, Role role, Function<Call, Reply> handler) {
        all.add(new Endpoint(Method.POST, path, role, handler));
    }

    public void put(String path, Role role, Function<Call, Reply> handler) {
        all.add(new Endpoint(Method.PUT, path, role, handler));
    }

    public void patch(String path, Role role, Function<Call, Reply> handler) {
        all.add(new Endpoint(Method.PATCH, path, role, handler));
    }

    public void delete(String path, Role role, Function<Call, Reply> handler) {
        all.add(new Endpoint(Method.DELETE, path, role, handler));
    }

    /** For anyone. Its 401 or 404 counts as a failed sign-in, since the path may hold a token. */
    public void open(Method method, String path, Function<Call, Reply> handler) {
        all.add(new Endpoint(method, path, null, handler));
    }

    public List<Endpoint> all() {
        return List.copyOf(all);
    }
}
