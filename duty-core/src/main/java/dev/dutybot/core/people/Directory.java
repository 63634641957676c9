package dev.dutybot.core.people;

import static java.util.Objects.requireNonNullElse;

import dev.dutybot.core.Refusal;
import dev.dutybot.core.roster.Likeness;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Everyone in a team, whether they have a roster name, an account or both. Lists are in the order of the names. */
public record Directory(List<Person> people, Map<AccountId, Access.Member> members) {
    public Person person(PersonId id) {
        return people.stream().filter(it -> it.id().equals(id)).findFirst().orElseThrow(Refusal.UNKNOWN_PERSON::with);
    }

    public Access.Member member(AccountId id) {
        return Optional.ofNullable(members.get(id)).orElseThrow(Refusal.NOT_MEMBER::with);
    }

    /** Empty for a name with no account, or with that of somebody whom the settings no longer make an owner. */
    public Optional<Access.Member> memberOf(Person person) {
        return Optional.ofNullable(person.account()).map(members::get);
    }

    public Optional<Person> personOf(AccountId account) {
        return people.stream().filter(it -> account.equals(it.account())).findFirst();
    }

    /** The members who have no roster name. */
    public List<Access.Member> nameless() {
        Set<AccountId> linked =
                people.stream().flatMap(it -> Stream.ofNullable(it.account())).collect(Collectors.toSet());
        return members.values().stream()
                .filter(it -> !linked.contains(it.account().id()))
                .sorted(Comparator.comparing(it -> Names.key(it.account().name())))
                .toList();
    }

    /** The names with no account, the likeliest to be this account's first. */
    public List<Person> namesFor(Account account) {
        return likeliestFirst(
                account.name() + " " + requireNonNullElse(account.username(), ""),
                people.stream().filter(it -> it.account() == null).toList(),
                Person::name);
    }

    /** Equally likely ones keep their order. */
    public static <T> List<T> likeliestFirst(String wanted, List<T> candidates, Function<T, String> name) {
        record Scored<C>(C candidate, double score) {}
        Likeness likeness = new Likeness(wanted);
        return candidates.stream()
                .map(candidate -> {
                    Likeness other = new Likeness(name.apply(candidate));
                    return new Scored<>(candidate, likeness.score(other) + (likeness.isNear(other) ? 1 : 0));
                })
                .sorted(Comparator.comparingDouble(it -> -it.score()))
                .map(Scored::candidate)
                .toList();
    }
}
