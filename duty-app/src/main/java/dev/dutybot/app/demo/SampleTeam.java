package dev.dutybot.app.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dutybot.app.simulator.BotApiSimulator;
import dev.dutybot.app.simulator.SimulatedGroup;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.app.wiring.ImporterFiles;
import dev.dutybot.app.wiring.Installation;
import dev.dutybot.core.importing.ImportRequest;
import dev.dutybot.core.importing.ScheduleFiles;
import dev.dutybot.core.roster.PersonId;
import dev.dutybot.core.roster.TypedHandover;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.schedule.ReadOptions;
import dev.dutybot.core.schedule.Schedule;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Actor;
import dev.dutybot.core.team.Language;
import dev.dutybot.core.team.Profile;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Six people with a roster around today, each linked to a simulated account, and their group. */
final class SampleTeam {
    static final long OWNER = 1001;

    private static final List<String> NAMES =
            List.of("Anna Orlova", "Ben Carter", "Chloé Martin", "Daniel Weber", "Elif Kaya", "Farid Aliev");
    private static final int DAYS_BACK = 40;
    private static final int DAYS_AHEAD = 60;

    private final List<SimulatedUser> users = new ArrayList<>();
    private final BotApiSimulator telegram;
    private final SimulatedGroup group;
    private volatile @Nullable NewGroup newGroup;

    /** A group that the visitor has added the bot to, as the founder of a further team would. */
    record NewGroup(SimulatedGroup chat, SimulatedUser owner) {}

    SampleTeam(BotApiSimulator telegram) {
        this.telegram = telegram;
        // No usernames: a link to one would lead to whoever really has it.
        NAMES.forEach(name -> users.add(telegram.user(OWNER + users.size(), name, null, "en")));
        group = telegram.supergroup("Platform team", admin());
        users.stream().skip(1).forEach(group::join);
    }

    SimulatedUser admin() {
        return users.get(0);
    }

    SimulatedUser member() {
        return users.get(1);
    }

    SimulatedGroup group() {
        return group;
    }

    Optional<NewGroup> newGroup() {
        return Optional.ofNullable(newGroup);
    }

    /** Does what a Telegram client does with a {@code startgroup} link. Each time takes a fresh group. */
    void addBotToNewGroup(SimulatedUser owner) {
        SimulatedGroup chat = telegram.supergroup("New group", owner);
        newGroup = new NewGroup(chat, owner);
        chat.addBot(owner);
        chat.letBotPin(true);
    }

    void moveIn(Installation duty) {
        Team team = duty.storage().ofTeams().teams().find(Team.MAIN).orElseThrow();
        LocalDate today = team.dayOf(duty.clock().instant());
        Schedule schedule = ((ScheduleFiles.Read)
                        new ImporterFiles().read(file(today, -DAYS_BACK, DAYS_AHEAD), ReadOptions.defaults()))
                .schedule();
        // One transaction, so that the bot first sees the team whole and has no changes to report.
        duty.storage().transactions().run(() -> {
            duty.team().setup().rename(Actor.OPERATOR, team.id(), group.title());
            duty.roster()
                    .imports()
                    .apply(
                            Actor.OPERATOR,
                            team.id(),
                            new ImportRequest(schedule, null, TypedHandover.parse("09:00"), false));
            Map<String, PersonId> people = duty.storage().ofRosters().people().spellings(team.id());
            for (SimulatedUser user : users) {
                AccountId account = duty.team()
                        .profiles()
                        .seen(new Profile(new AccountId(user.id()), user.name(), null, Language.EN))
                        .id();
                duty.team()
                        .roles()
                        .set(Actor.OPERATOR, team.id(), account, user.id() == OWNER ? Role.ADMIN : Role.USER);
                duty.team().profiles().setPhone(account, "+1 202 555 010" + (user.id() - OWNER));
                duty.people()
                        .links()
                        .link(Actor.OPERATOR, team.id(), requireNonNull(people.get(Names.key(user.name()))), account);
            }
            users.forEach(user -> user.says("/start"));
        });
        group.addBot(admin());
        group.letBotPin(true);
    }

    /** A schedule that differs from the roster over the coming fortnight, for trying an import. */
    static byte[] revisedFile(LocalDate today) {
        return file(today.plusDays(2), 0, 13);
    }

    /** Turns of one or two days, with the admin's on day 0 and the member's next. */
    private static byte[] file(LocalDate dayZero, int firstDay, int lastDay) {
        int[] turns = {0, 1, 1, 2, 3, 3, 4, 5, 5, 2, 4, 0, 1, 3, 2, 2, 5, 4, 4, 0};
        ObjectNode file = new ObjectMapper().createObjectNode();
        file.putObject("meta").put("start_date", dayZero.plusDays(firstDay).toString());
        ArrayNode rows = file.putArray("schedule");
        for (int person = 0; person < NAMES.size(); person++) {
            StringJoiner cells = new StringJoiner(";");
            for (int day = firstDay; day <= lastDay; day++) {
                int inCycle = Math.floorMod(day, turns.length);
                boolean vacation = (person == 5 && day >= -2 && day <= 3) || (person == 3 && day >= 14 && day <= 20);
                boolean unavailable = person == 2 && inCycle == 6;
                cells.add(turns[inCycle] == person ? "В" : vacation ? "О" : unavailable ? "Н" : "");
            }
            rows.addObject().put("name", NAMES.get(person)).put("duty", cells.toString());
        }
        return file.toString().getBytes(UTF_8);
    }
}
