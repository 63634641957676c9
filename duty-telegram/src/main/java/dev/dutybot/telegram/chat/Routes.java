package dev.dutybot.telegram.chat;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dutybot.telegram.api.Call;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the bot answers to. The names of buttons and steps are stored, so a released one keeps its meaning. */
public final class Routes {
    private final Map<String, Command> commands = new LinkedHashMap<>();
    private final Map<String, Predicate<Caller>> listings = new HashMap<>();
    private final Map<String, String> aliases = new HashMap<>();
    private final Map<String, Route> buttons = new HashMap<>();
    private final Map<String, BiConsumer<Turn, String>> starts = new LinkedHashMap<>();
    private final Map<String, Route> steps = new HashMap<>();
    private final Map<String, Consumer<Turn>> groupEvents = new LinkedHashMap<>();
    private final Map<String, Route> fields = new LinkedHashMap<>();
    private final Map<Predicate<Incoming>, Route> guesses = new LinkedHashMap<>();

    private final List<Consumer<Incoming>> followers = new ArrayList<>();
    private @Nullable Function<Incoming, Call> checkout;
    private @Nullable Consumer<Incoming> payment;

    /** Where a command works. */
    public enum Place {
        PRIVATE,
        GROUP,
        ANYWHERE
    }

    /** Gets a button's arguments or a dialogue's data. */
    public interface Handler {
        void handle(Turn turn, List<String> arguments);
    }

    /** Its description is {@code command.NAME} in the bundles. */
    public record Command(String name, Audience audience, Place place, Consumer<Turn> handler) {}

    record Route(Audience audience, Handler handler) {}

    public void command(String name, Audience audience, Place place, Consumer<Turn> handler) {
        add(commands, name, new Command(name, audience, place, handler));
    }

    /** Leaves a command out of help and menus for callers who have no use for it. It works for them all the same. */
    public void listOnlyFor(String command, Predicate<Caller> callers) {
        add(listings, command, callers);
    }

    /** Lists a command wherever another is listed. */
    public void listLike(String command, String other) {
        listOnlyFor(command, caller -> isListed(other, caller));
    }

    /** Another name for a command, left out of help and menus. */
    public void alias(String alias, String command) {
        add(aliases, alias, command);
    }

    /** Takes {@code /start PREFIX…} in private, from anyone. The handler gets what follows the prefix. */
    public void start(String prefix, BiConsumer<Turn, String> handler) {
        if (starts.keySet().stream().anyMatch(it -> it.startsWith(prefix) || prefix.startsWith(it))) {
            throw new IllegalStateException("Two routes take /start " + prefix);
        }
        starts.put(prefix, handler);
    }

    public Optional<Consumer<Turn>> findStart(String payload) {
        return starts.entrySet().stream()
                .filter(it -> payload.startsWith(it.getKey()))
                .findFirst()
                .map(it -> turn ->
                        it.getValue().accept(turn, payload.substring(it.getKey().length())));
    }

    public void button(String action, Audience audience, Handler handler) {
        add(buttons, action, new Route(audience, handler));
    }

    /** Takes the next private message of someone whose dialogue is at this step. */
    public void step(String name, Audience audience, Handler handler) {
        add(steps, name, new Route(audience, handler));
    }

    /** Takes a private message that has this field, such as {@code contact}, when no dialogue awaits it. */
    public void messageWith(String field, Audience audience, Consumer<Turn> handler) {
        add(fields, field, new Route(audience, (turn, none) -> handler.accept(turn)));
    }

    /**
     * Takes a private message that looks meant for it and that nothing else takes. As that is only a guess, somebody
     * outside the audience is not refused: for them the route does not exist.
     */
    public void messageLike(Predicate<Incoming> looks, Audience audience, Consumer<Turn> handler) {
        guesses.put(looks, new Route(audience, (turn, none) -> handler.accept(turn)));
    }

    /** Takes an update of that kind from a group when it has the field, whoever caused it. */
    public void groupEvent(String kind, String field, Consumer<Turn> handler) {
        add(groupEvents, kind + " " + field, handler);
    }

    /** Gives the call that answers a checkout. It may be asked twice, so it changes nothing. */
    public void checkout(Function<Incoming, Call> answer) {
        checkout = answer;
    }

    /** Takes every payment and refund, whoever it is from and whatever they were in the middle of. */
    public void payment(Consumer<Incoming> handler) {
        payment = handler;
    }

    Call answerCheckout(Incoming incoming) {
        return requireNonNull(checkout).apply(incoming);
    }

    void takePayment(Incoming incoming) {
        requireNonNull(payment).accept(incoming);
    }

    /** Runs in the update's transaction, after its route. */
    public void afterEachUpdate(Consumer<Incoming> follower) {
        followers.add(follower);
    }

    void follow(Incoming incoming) {
        followers.forEach(follower -> follower.accept(incoming));
    }

    /** In the order in which they were added. */
    public List<Command> commands() {
        return List.copyOf(commands.values());
    }

    public boolean isListed(String command, Caller caller) {
        return listings.getOrDefault(command, anyone -> true).test(caller);
    }

    Optional<Command> findCommand(String name) {
        return Optional.ofNullable(commands.get(aliases.getOrDefault(name, name)));
    }

    Optional<Route> findButton(String action) {
        return Optional.ofNullable(buttons.get(action));
    }

    Optional<Route> findStep(String name) {
        return Optional.ofNullable(steps.get(name));
    }

    Optional<Consumer<Turn>> findGroupEvent(Incoming incoming) {
        return incoming.body()
                .propertyStream()
                .flatMap(field -> Stream.ofNullable(groupEvents.get(incoming.kind() + " " + field.getKey())))
                .findFirst();
    }

    Optional<Route> findFor(JsonNode message) {
        return fields.entrySet().stream()
                .filter(it -> message.has(it.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    Optional<Route> guessFor(Incoming incoming, Caller caller) {
        return guesses.entrySet().stream()
                .filter(it ->
                        it.getValue().audience().admits(caller) && it.getKey().test(incoming))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static <T> void add(Map<String, T> routes, String name, T route) {
        if (routes.put(name, route) != null) {
            throw new IllegalStateException("Two routes are named " + name);
        }
    }
}
