package dev.dutybot.web.archive;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.core.cover.Swap;
import dev.dutybot.core.exporting.Export;
import dev.dutybot.core.groups.Group;
import dev.dutybot.core.leaving.TeamRecords;
import dev.dutybot.core.roster.Absence;
import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Duty;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.Roster;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamOptions;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The objects in an archive's files. Each field is named here, so nothing that is stored gets in unasked. */
final class ArchiveJson {
    private ArchiveJson() {}

    static ObjectNode team(Team team, TeamRecords.Setup setup) {
        TeamOptions options = team.options();
        ObjectNode json = object().put("slug", team.slug())
                .put("name", team.name())
                .put("zone", team.zone().getId())
                .put("language", team.language().code())
                .put(
                        "confirm_minutes",
                        options.confirmWithin() == null
                                ? null
                                : options.confirmWithin().toMinutes())
                .put("digest_day", options.digestDay() == null ? null : weekday(options.digestDay()))
                .put("gap_warnings", options.gapWarnings())
                .put("swap_approval", options.swapApproval())
                .put("weeks_ahead", setup.weeksAhead())
                .put("holiday_calendar", setup.holidayCalendar());
        setup.noticeAddresses().forEach(json.putArray("notice_addresses")::add);
        return json;
    }

    static ObjectNode rota(Lineup.Line line) {
        ObjectNode json = object().put("name", line.rota().name());
        line.rota().workingDays().stream()
                .sorted()
                .map(ArchiveJson::weekday)
                .forEachOrdered(json.putArray("working_days")::add);
        ArrayNode handovers = json.putArray("handovers");
        line.handovers()
                .byFirstDay()
                .forEach((day, it) -> handovers
                        .addObject()
                        .put("from", day.toString())
                        .put("start", it.start().toString())
                        .put("end", text(it.end()))
                        .put("zone", it.zone().getId()));
        return json;
    }

    static ObjectNode person(Person person) {
        return object().put("id", person.id().value())
                .put("name", person.name())
                .put(
                        "account_id",
                        person.account() == null ? null : person.account().value())
                .put("removed", person.removed());
    }

    static ObjectNode member(Access.Member member) {
        Account account = member.account();
        return object().put("account_id", account.id().value())
                .put("name", account.name())
                .put("username", account.username())
                .put("phone", account.phone())
                .put("role", member.role().code());
    }

    static ObjectNode group(Group group) {
        return object().put("chat_id", group.chat()).put("topic", group.topic()).put("title", group.title());
    }

    static ObjectNode absence(Absence absence, Lineup lineup) {
        return named(object(), "person", absence.person(), lineup)
                .put("date", absence.day().toString())
                .put("kind", absence.kind().code())
                .put("imported", absence.imported());
    }

    static Stream<ObjectNode> covers(Roster roster) {
        Lineup lineup = roster.lineup();
        Map<Long, Duty> duties = roster.plan().stream().collect(Collectors.toMap(Duty::id, it -> it));
        return roster.covers().stream().map(cover -> {
            Duty duty = Objects.requireNonNull(duties.get(cover.duty()));
            ObjectNode json = object().put("shift_id", String.valueOf(duty.id()))
                    .put("rota", lineup.line(duty.rota()).rota().name())
                    .put("date", duty.day().toString())
                    .put("start", text(cover.start()))
                    .put("end", text(cover.endExclusive()));
            named(json, "person", cover.person(), lineup);
            return named(json, "cover_for", duty.person(), lineup);
        });
    }

    static ObjectNode swap(Swap swap, Lineup lineup) {
        ObjectNode json =
                object().put("id", swap.id()).put("state", swap.state().code());
        named(json, "asker", swap.asker(), lineup);
        named(json, "colleague", swap.colleague(), lineup);
        named(json, "taker", swap.taker(), lineup);
        pieces(json.putArray("given"), swap.given(), lineup);
        pieces(json.putArray("returned"), swap.returned(), lineup);
        return json;
    }

    static ObjectNode rosterFile(String name, Days days, Export export) {
        ObjectNode json = object().put("file", name)
                .put("from", days.first().toString())
                .put("to", days.last().toString())
                .put("handover", text(export.handover()));
        ArrayNode warnings = json.putArray("warnings");
        export.file().warnings().forEach(it -> warnings.add(it.message()));
        return json;
    }

    private static void pieces(ArrayNode into, List<Swap.Piece> pieces, Lineup lineup) {
        pieces.forEach(it -> into.addObject()
                .put(
                        "rota",
                        lineup.find(it.rota()).map(line -> line.rota().name()).orElse(null))
                .put("date", it.day().toString())
                .put("start", it.start().toString())
                .put("end", it.endExclusive().toString()));
    }

    private static ObjectNode named(ObjectNode json, String field, @Nullable PersonId person, Lineup lineup) {
        return json.put(field, person == null ? null : lineup.person(person).name())
                .put(field + "_id", person == null ? null : person.value());
    }

    private static String weekday(DayOfWeek day) {
        return day.name().toLowerCase(Locale.ROOT);
    }

    private static @Nullable String text(@Nullable Object value) {
        return value == null ? null : value.toString();
    }

    private static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }
}
