package dev.dutybot.web.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.core.operating.Overview;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.RosterViews;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.roster.Stretch;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Accounts;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.web.http.Area;
import dev.dutybot.web.http.Call;
import dev.dutybot.web.http.Endpoints;
import dev.dutybot.web.http.Reply;
import dev.dutybot.web.json.JsonBody;
import dev.dutybot.web.json.ShiftJson;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** The caller, their team and their own duties. */
public record MeRoutes(
        Access access, Accounts accounts, RosterViews views, Overview overview, Supplier<Optional<String>> botUsername)
        implements Area {
    private static final Duration AHEAD = Duration.ofDays(366);

    @Override
    public void addTo(Endpoints routes) {
        routes.evenIfSuspended().get("/api/me", Role.USER, this::me);
        routes.get("/api/me/duties", Role.USER, this::duties);
    }

    private Reply me(Call call) {
        Team team = access.requireEvenIfSuspended(call.actor(), call.team(), Role.USER);
        Optional<Lineup> lineup = access.isShutOut(call.actor(), team)
                ? Optional.empty()
                : Optional.of(views.lineup(call.actor(), call.team()));
        Optional<Account> account = accountOf(call).flatMap(accounts::find);
        Language language = account.map(it -> it.preferences().language())
                .or(() -> account.map(Account::language))
                .orElse(team.language());
        ObjectNode me = Reply.object()
                .put("now", call.now().truncatedTo(ChronoUnit.SECONDS).toString())
                .put("via", call.via().code())
                .put("role", call.role().code())
                .put("owner", account.filter(access.owners()::include).isPresent())
                .put("operator_view", account.filter(overview::isOfferedTo).isPresent())
                .put("language", language.code())
                .put("zone", zone(account.map(it -> it.preferences().zone()).orElse(team.zone())))
                .put("bot_username", botUsername.get().orElse(null))
                .putNull("account")
                .putNull("person");
        account.ifPresent(it -> me.putObject("account")
                .put("id", it.id().value())
                .put("name", it.name())
                .put("username", it.username()));
        accountOf(call)
                .flatMap(id -> lineup.flatMap(it -> it.personOf(id)))
                .ifPresent(
                        it -> me.putObject("person").put("id", it.id().value()).put("name", it.name()));
        me.set(
                "team",
                team(team)
                        .put("zone", zone(team.zone()))
                        .put("language", team.language().code())
                        .put("revision", team.revision()));
        me.set("teams", Reply.array(account.map(access::teamsOf).orElse(List.of(team)), MeRoutes::team));
        me.set(
                "rotas",
                Reply.array(lineup.map(Lineup::lines).orElse(List.of()), line -> rota(line, team.dayOf(call.now()))));
        return Reply.json(me);
    }

    private Reply duties(Call call) {
        long limit = call.query().number("limit", 1, 100).orElse(5L);
        Instant now = call.now();
        List<Shift> own = accountOf(call).stream()
                .flatMap(account ->
                        views.shifts(call.actor(), call.team(), Days.around(now, now.plus(AHEAD)), null).stream()
                                .filter(shift -> account.equals(shift.person().account())))
                .toList();
        List<Stretch> coming = Stretch.of(own).stream()
                .filter(it -> it.endExclusive().isAfter(now))
                .limit(limit)
                .toList();
        return Reply.json(JsonBody.array(coming, it -> ShiftJson.running(it, it.contains(now) ? now : it.start())));
    }

    private static Optional<AccountId> accountOf(Call call) {
        return call.actor() instanceof Actor.User user ? Optional.of(user.id()) : Optional.empty();
    }

    private static ObjectNode team(Team team) {
        return Reply.object()
                .put("slug", team.slug())
                .put("name", team.name())
                .put("suspended", team.tenancy().suspended());
    }

    private static ObjectNode rota(Lineup.Line line, LocalDate today) {
        ObjectNode rota = Reply.object()
                .put("name", line.rota().name())
                .put("last_planned", Objects.toString(line.lastPlanned(), null))
                .putNull("handover");
        line.handovers()
                .on(today)
                .or(line.handovers()::last)
                .ifPresent(it -> rota.putObject("handover")
                        .put("text", it.toString())
                        .put("start", it.start().toString())
                        .put("end", Objects.toString(it.end(), null))
                        .put("zone", zone(it.zone())));
        line.rota().workingDays().stream()
                .map(DayOfWeek::getValue)
                .sorted()
                .forEach(rota.putArray("working_days")::add);
        return rota;
    }

    /** Browsers know +03:00 and UTC, but neither UTC+03:00 nor Z. */
    private static String zone(ZoneId zone) {
        return zone.normalized().equals(ZoneOffset.UTC)
                ? "UTC"
                : zone.getId().replaceFirst("^(UTC|GMT|UT)(?=[+-])", "");
    }
}
