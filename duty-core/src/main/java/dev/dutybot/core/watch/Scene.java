package dev.dutybot.core.watch;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.Roster;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.roster.Shifts;
import dev.dutybot.core.roster.Stretch;
import dev.dutybot.core.team.Access;
import dev.dutybot.core.team.Account;
import dev.dutybot.core.team.AccountId;
import dev.dutybot.core.team.Role;
import dev.dutybot.core.team.Team;
import dev.dutybot.core.team.TeamId;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One look at a team: its roster around now, its members, and what has been said so far. */
public final class Scene {
    private static final Duration AHEAD = Duration.ofDays(9);
    private static final LocalTime MORNING = LocalTime.of(9, 0);

    private final Instant now;
    private final WatchLog.@Nullable Look last;
    private final WatchLog log;
    private final Roster roster;
    private final List<Shift> shifts;
    private final List<Stretch> stretches;
    private final Map<AccountId, Access.Member> members = new LinkedHashMap<>();
    private final Map<String, Instant> marks;
    private Instant next;

    Scene(TeamId team, Instant now, WatchLog.@Nullable Look last, Rosters rosters, Access access, WatchLog log) {
        this.now = now;
        this.last = last;
        this.log = log;
        roster = loadWholeStretches(rosters, team, now);
        shifts = Shifts.of(roster);
        stretches = Stretch.of(shifts).stream()
                .filter(it -> it.start().isBefore(now.plus(AHEAD)))
                .toList();
        access.members(team).forEach(member -> members.put(member.account().id(), member));
        marks = new HashMap<>(log.marks(team));
        LocalDate today = roster.team().dayOf(now);
        Instant morning = morning(roster.team(), today);
        next = morning.isAfter(now) ? morning : morning(roster.team(), today.plusDays(1));
    }

    public Instant now() {
        return now;
    }

    public Team team() {
        return roster.team();
    }

    public Lineup lineup() {
        return roster.lineup();
    }

    /** From a few days back to at least nine days ahead. */
    public List<Shift> shifts() {
        return shifts;
    }

    /** Those that start within nine days. Their ends are exact; one that began days ago may show a later start. */
    public List<Stretch> stretches() {
        return stretches;
    }

    public List<Stretch> current() {
        return stretches.stream().filter(it -> it.contains(now)).toList();
    }

    /** The person's account, while it has a role in the team. */
    public Optional<Account> accountOf(Person person) {
        return Optional.ofNullable(members.get(person.account())).map(Access.Member::account);
    }

    public List<Account> admins() {
        return members.values().stream()
                .filter(it -> it.role() == Role.ADMIN)
                .map(Access.Member::account)
                .toList();
    }

    public boolean teamChanged() {
        return last == null || last.revision() != team().revision();
    }

    /** As of the last look. What fell due meanwhile is not caught up on. */
    public boolean wasSuspended() {
        return last != null && last.suspended();
    }

    /** Whether the instant came since the last look, and not during a suspension. */
    public boolean justPassed(Instant instant) {
        return last != null && !last.suspended() && instant.isAfter(last.at()) && !instant.isAfter(now);
    }

    /** True at one look a day: the first from 09:00 in the team's zone. */
    public boolean isMorning() {
        return justPassed(morning(team(), team().dayOf(now)));
    }

    /** Asks for another look then, unless that has passed. */
    public void lookAgainAt(Instant instant) {
        if (instant.isAfter(now) && instant.isBefore(next)) {
            next = instant;
        }
    }

    /** True the first time that it is called with the key, in any look. */
    public boolean once(String key) {
        if (marks.putIfAbsent(key, now) != null) {
            return false;
        }
        log.mark(team().id(), key, now);
        return true;
    }

    public Optional<Instant> markedAt(String key) {
        return Optional.ofNullable(marks.get(key));
    }

    Instant next() {
        return next;
    }

    private static Instant morning(Team team, LocalDate day) {
        return day.atTime(MORNING).atZone(team.zone()).toInstant();
    }

    private static Roster loadWholeStretches(Rosters rosters, TeamId team, Instant now) {
        Days days = Days.around(now, now.plus(AHEAD));
        for (int more = 10; ; more *= 8) {
            LocalDate last = days.last().plusDays(more);
            Roster roster = rosters.load(team, new Days(days.first(), last));
            Instant horizon = last.atStartOfDay(ZoneOffset.UTC).toInstant();
            boolean allLoaded = roster.lineup().linesInUse().stream()
                    .noneMatch(it -> requireNonNull(it.lastPlanned()).isAfter(last));
            if (allLoaded
                    || Stretch.of(Shifts.of(roster)).stream()
                            .noneMatch(it -> it.start().isBefore(now.plus(AHEAD))
                                    && !it.endExclusive().isBefore(horizon))) {
                return roster;
            }
        }
    }
}
