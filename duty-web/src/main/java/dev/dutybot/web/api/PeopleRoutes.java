package dev.dutybot.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.core.Refusal;
import dev.dutybot.core.people.Contacts;
import dev.dutybot.core.people.Links;
import dev.dutybot.core.people.Merges;
import dev.dutybot.core.people.Naming;
import dev.dutybot.core.people.Removals;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Role;
import dev.dutybot.web.http.Area;
import dev.dutybot.web.http.Call;
import dev.dutybot.web.http.Endpoints;
import dev.dutybot.web.http.HttpFailure;
import dev.dutybot.web.http.Reply;
import java.util.Optional;
import java.util.function.Function;

/** The names on a roster. */
public record PeopleRoutes(Contacts contacts, Naming naming, Links links, Merges merges, Removals removals)
        implements Area {
    @Override
    public void addTo(Endpoints routes) {
        routes.get(
                "/api/people",
                Role.USER,
                call -> Reply.json(Reply.array(contacts.of(call.actor(), call.team()), PeopleRoutes::json)));
        routes.post(
                "/api/people", Role.ADMIN, call -> named(call, name -> naming.add(call.actor(), call.team(), name)));
        routes.patch(
                "/api/people/{id}",
                Role.ADMIN,
                call -> named(call, name -> naming.rename(call.actor(), call.team(), person(call), name)));
        routes.delete("/api/people/{id}", Role.ADMIN, this::remove);
        routes.put("/api/people/{id}/account", Role.ADMIN, this::link);
        routes.delete(
                "/api/people/{id}/account",
                Role.ADMIN,
                call -> show(call, links.unlink(call.actor(), call.team(), person(call))));
        routes.post("/api/people/{id}/merge", Role.ADMIN, this::merge);
    }

    private Reply named(Call call, Function<String, Person> change) {
        String name = call.json("name").text("name");
        return show(call, HttpFailure.blaming("name", () -> change.apply(name)));
    }

    private Reply link(Call call) {
        AccountId account = new AccountId(call.json("account_id").number("account_id"));
        return show(call, links.link(call.actor(), call.team(), person(call), account));
    }

    private Reply merge(Call call) {
        call.query().allowOnly();
        PersonId into = new PersonId(call.json("into_id").number("into_id"));
        return show(
                call,
                HttpFailure.blaming("into_id", () -> merges.merge(call.actor(), call.team(), person(call), into))
                        .into());
    }

    private Reply remove(Call call) {
        call.query().allowOnly("dry_run");
        Removals.Removal removal = call.query().flag("dry_run")
                ? removals.preview(call.actor(), call.team(), person(call))
                : removals.remove(call.actor(), call.team(), person(call));
        return Reply.json(Reply.object().put("name", removal.person().name()).put("shifts", removal.shifts()));
    }

    private Reply show(Call call, Person person) {
        return Reply.json(json(contacts.of(call.actor(), call.team()).stream()
                .filter(it -> it.person().id().equals(person.id()))
                .findFirst()
                .orElseThrow(Refusal.UNKNOWN_PERSON::with)));
    }

    private static PersonId person(Call call) {
        return new PersonId(call.id());
    }

    private static ObjectNode json(Contacts.Contact contact) {
        Optional<Account> account = Optional.ofNullable(contact.account());
        AccountId linked = contact.person().account();
        return Reply.object()
                .put("id", contact.person().id().value())
                .put("name", contact.person().name())
                .put("account_id", linked == null ? null : linked.value())
                .put("username", account.map(Account::username).orElse(null))
                .put("phone", account.map(Account::phone).orElse(null))
                .put("message_url", account.map(PeopleRoutes::messageUrl).orElse(null));
    }

    private static String messageUrl(Account account) {
        return account.username() == null
                ? "tg://user?id=" + account.id().value()
                : "https://t.me/" + account.username();
    }
}
