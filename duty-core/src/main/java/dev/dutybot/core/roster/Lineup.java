package dev.dutybot.core.roster;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A team's people and rotas, the rotas in the order of their creation. */
public record Lineup(Map<PersonId, Person> people, List<Line> lines) {

    /**
     * A rota with its timing.
     *
     * @param lastPlanned the last day on which it has a duty, or null when it has none
     */
    public record Line(
            Rota rota, Handovers handovers, @Nullable LocalDate lastPlanned) {}

    public Person person(PersonId id) {
        return requireNonNull(people.get(id));
    }

    /** Refuses unless the person is in this team and has not left it. */
    public Person present(PersonId id) {
        return Optional.ofNullable(people.get(id))
                .filter(it -> !it.removed())
                .orElseThrow(Refusal.UNKNOWN_PERSON::with);
    }

    public Optional<Person> personOf(AccountId account) {
        return people.values().stream()
                .filter(person -> account.equals(person.account()))
                .findFirst();
    }

    public Optional<Person> personOf(Actor actor) {
        return actor instanceof Actor.User user ? personOf(user.id()) : Optional.empty();
    }

    /** Refuses unless the actor is linked to a name. */
    public Person self(Actor actor) {
        return personOf(actor).orElseThrow(Refusal.NOT_ON_ROSTER::with);
    }

    public Line line(RotaId id) {
        return find(id).orElseThrow();
    }

    public Optional<Line> find(RotaId id) {
        return lines.stream().filter(it -> it.rota().id().equals(id)).findFirst();
    }

    /** For an id that came from outside. */
    public Line require(RotaId id) {
        return find(id).orElseThrow(() -> Refusal.UNKNOWN_ROTA.with("#" + id.value()));
    }

    /** Where duties go that name no rota: {@code main}, under whatever name it has now. Never some other rota. */
    public String usualRota() {
        return line(Rota.MAIN).map(it -> it.rota().name()).orElse(Rota.MAIN);
    }

    /** The rota that has the name, or else one that had it. */
    public Optional<Line> line(String name) {
        return lines.stream()
                .filter(it -> it.rota().isNamed(name))
                .findFirst()
                .or(() -> lines.stream()
                        .filter(it -> it.rota().formerNames().contains(Names.key(name)))
                        .findFirst());
    }

    /** What the rota of that name, or former name, is called now. */
    public String presentName(String name) {
        return line(name).map(it -> it.rota().name()).orElse(name);
    }

    /** The rotas that have ever had a duty. */
    public List<Line> linesInUse() {
        return lines.stream().filter(it -> it.lastPlanned() != null).toList();
    }

    /** How many people are on the roster now. */
    public int headcount() {
        return (int) people.values().stream().filter(it -> !it.removed()).count();
    }
}
