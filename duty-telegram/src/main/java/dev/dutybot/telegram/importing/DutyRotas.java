package dev.dutybot.telegram.importing;

import static java.util.Objects.requireNonNullElse;

import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.schedule.Entry;
import dev.dutybot.core.schedule.Kind;
import dev.dutybot.core.schedule.Names;
import dev.dutybot.core.schedule.Schedule;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Which of the team's rotas a file's duties go to.
 *
 * @param defaultRota takes the duties that name no rota
 */
record DutyRotas(Schedule schedule, Lineup lineup, String defaultRota) {
    String rotaOf(Entry duty) {
        return lineup.presentName(requireNonNullElse(duty.rota(), defaultRota));
    }

    /** The rotas that get such a duty, each as its {@link Names#key}. */
    Set<String> rotasWhere(Predicate<Entry> duty) {
        return schedule.entries().stream()
                .filter(it -> it.kind() == Kind.DUTY && duty.test(it))
                .map(it -> requireNonNullElse(it.rota(), defaultRota))
                .distinct()
                .map(name -> Names.key(lineup.presentName(name)))
                .collect(Collectors.toSet());
    }
}
