package dev.dutybot.core.importing;

import static java.util.Objects.requireNonNullElse;

import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Handover;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.Rosters;
import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.team.Team;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** What a file leaves unsaid about when its duties start and end. */
public enum MissingTimes {
    /** Every duty has hours, in a zone that the file or the team supplies. */
    NONE,
    /** Every duty has hours, but nothing says in which zone. */
    ZONE,
    /** Some duties have no hours, and each of their rotas has a handover that they can follow. */
    KNOWN_HANDOVER,
    /** Some duties have no hours, and their rota has no handover. */
    HANDOVER;

    private static final int RECENT_DAYS = 31;

    static MissingTimes of(ImportRequest request, Team team, Rosters rosters) {
        Lineup lineup = rosters.lineup(team.id());
        String defaultRota = requireNonNullElse(request.rota(), lineup.usualRota());
        Set<String> withoutHours = new HashSet<>();
        Set<String> withoutZone = new HashSet<>();
        for (Entry entry : request.schedule().entries()) {
            Hours hours = entry.hours();
            if (entry.kind() == Kind.DUTY && (hours == null || hours.zone() == null)) {
                (hours == null ? withoutHours : withoutZone).add(requireNonNullElse(entry.rota(), defaultRota));
            }
        }
        Predicate<String> hasHandover = rota -> lineup.line(rota)
                .filter(line -> hasChosenHandover(line, team, rosters))
                .isPresent();
        if (!withoutHours.isEmpty()) {
            return withoutHours.stream().allMatch(hasHandover) ? KNOWN_HANDOVER : HANDOVER;
        }
        boolean zoneKnown = team.chosenZone() != null || withoutZone.stream().anyMatch(hasHandover);
        return withoutZone.isEmpty() || zoneKnown ? NONE : ZONE;
    }

    /** A rota whose duties all came with hours was given the usual handover, which nobody chose. */
    private static boolean hasChosenHandover(Lineup.Line line, Team team, Rosters rosters) {
        Optional<Handover> handover = line.handovers().last();
        LocalDate last = line.lastPlanned();
        if (last == null
                || handover.filter(it -> it.equals(Handover.usual(it.zone()))).isEmpty()) {
            return handover.isPresent();
        }
        return rosters.load(team.id(), new Days(last.minusDays(RECENT_DAYS), last)).plan().stream()
                .anyMatch(duty -> duty.rota().equals(line.rota().id()) && duty.hours() == null);
    }
}
