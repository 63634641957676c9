package dev.dutybot.web.miniapp;

import io.helidon.http.HeaderNames;
import io.helidon.http.Method;
import io.helidon.http.Status;
import io.helidon.webserver.http.HttpRules;
import io.helidon.webserver.http.ServerRequest;
import io.helidon.webserver.http.ServerResponse;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Serves the front end's folder NAME at {@code /NAME}, and its hashed files under {@code /NAME/assets}. */
public final class Page {
    /** Nothing inline and nothing from another host. A page adds whom it frames and who may frame it. */
    public static final String OWN_HOST_ONLY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
                    + " connect-src 'self'; base-uri 'none'; form-action 'self'";

    private static final Pattern FILE_NAME = Pattern.compile("[\\w-]+(\\.[\\w-]+)+");

    private final String name;
    private final String policy;
    private final Asset index;
    private final Map<String, Asset> assets = new ConcurrentHashMap<>();

    public Page(String name, String contentSecurityPolicy) {
        this.name = name;
        this.policy = contentSecurityPolicy;
        this.index = Asset.read(name + "/index.html")
                .orElseThrow(() -> new IllegalStateException("The page " + name + " is missing from this build"));
    }

    public void addTo(HttpRules routes) {
        for (Method method : new Method[] {Method.GET, Method.HEAD}) {
            routes.route(method, "/" + name + "/assets/{file}", this::asset)
                    .route(method, "/" + name, this::index)
                    .route(method, "/" + name + "/", this::index);
        }
    }

    /** Sends whoever opens the bare address here. */
    public void addAsHomeTo(HttpRules routes) {
        addTo(routes);
        routes.get(
                "/",
                (request, response) -> response.status(Status.FOUND_302)
                        .header(HeaderNames.LOCATION, name)
                        .send());
    }

    private void index(ServerRequest request, ServerResponse response) {
        // The page's addresses are relative, and a final slash would shift them all.
        if (request.prologue().uriPath().rawPath().endsWith("/")) {
            String query = request.query().rawValue();
            response.status(Status.FOUND_302)
                    .header(HeaderNames.LOCATION, "../" + name + (query.isEmpty() ? "" : "?" + query))
                    .send();
            return;
        }
        response.header("Content-Security-Policy", policy).header("Referrer-Policy", "strict-origin");
        index.send(request, response, "no-cache");
    }

    private void asset(ServerRequest request, ServerResponse response) {
        String file = request.path().pathParameters().get("file");
        Asset asset = FILE_NAME.matcher(file).matches()
                ? assets.computeIfAbsent(
                        file,
                        it -> Asset.read(name + "/" + name + "/assets/" + it).orElse(null))
                : null;
        if (asset == null) {
            response.status(Status.NOT_FOUND_404).send();
        } else {
            asset.send(request, response, "public, max-age=31536000, immutable");
        }
    }
}
