package dev.dutybot.web.api;

import dev.dutybot.core.joining.Inviting;
import dev.dutybot.core.people.Directories;
import dev.dutybot.core.people.Directory;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Roles;
import dev.dutybot.web.http.Area;
import dev.dutybot.web.http.Call;
import dev.dutybot.web.http.Endpoints;
import dev.dutybot.web.http.HttpFailure;
import dev.dutybot.web.http.Reply;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Who has access: roles, and invite links. The last part turns a token into a link, once the bot has a name. */
public record MemberRoutes(
        Directories directories, Roles roles, Inviting inviting, Supplier<Optional<UnaryOperator<String>>> inviteUrl)
        implements Area {
    @Override
    public void addTo(Endpoints routes) {
        routes.get("/api/members", Role.ADMIN, this::list);
        routes.put("/api/members/{id}", Role.ADMIN, this::setRole);
        routes.post("/api/people/{id}/invite", Role.ADMIN, this::invite);
        routes.delete("/api/people/{id}/invite", Role.ADMIN, call -> {
            inviting.revoke(call.actor(), call.team(), new PersonId(call.id()));
            return Reply.empty(204);
        });
    }

    private Reply list(Call call) {
        Directory directory = directories.of(call.actor(), call.team());
        List<Access.Member> members = directory.members().values().stream()
                .sorted(Comparator.comparing(it -> Names.key(it.account().name())))
                .toList();
        return Reply.json(Reply.array(
                members,
                it -> Reply.object()
                        .put("id", it.account().id().value())
                        .put("name", it.account().name())
                        .put("username", it.account().username())
                        .put("role", it.role().code())
                        .put("owner", it.owner())
                        .put(
                                "person_id",
                                directory
                                        .personOf(it.account().id())
                                        .map(person -> person.id().value())
                                        .orElse(null))));
    }

    private Reply setRole(Call call) {
        if (call.id() < 1) {
            throw HttpFailure.badParameter("id", "must be a Telegram user's id");
        }
        Optional<Role> role = Role.parse(call.json("role").oneOf("role", "user", "admin", "none"));
        HttpFailure.blaming(
                "id", () -> roles.set(call.actor(), call.team(), new AccountId(call.id()), role.orElse(null)));
        return Reply.empty(204);
    }

    private Reply invite(Call call) {
        UnaryOperator<String> url = inviteUrl
                .get()
                .orElseThrow(
                        () -> HttpFailure.of(409, "no_bot", "An invite leads to the bot, which is not connected."));
        Inviting.Issued issued = inviting.issue(call.actor(), call.team(), new PersonId(call.id()));
        return Reply.json(Reply.object()
                .put("url", url.apply(issued.token()))
                .put(
                        "expires_at",
                        issued.expiresAt().truncatedTo(ChronoUnit.SECONDS).toString()));
    }
}
