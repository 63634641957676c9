package dev.dutybot.core.watch;

import static java.util.Objects.requireNonNull;

import dev.dutybot.core.roster.Days;
import dev.dutybot.core.roster.Lineup;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.roster.Shift;
import dev.dutybot.core.team.TeamOptions;
import java.time.LocalDate;
import java.util.List;

/** Once a day: the weekly digest on its day, and warnings of uncovered days and of a roster that is running out. */
public final class MorningRound implements Watcher {
    private final Notices notices;

    public MorningRound(Notices notices) {
        this.notices = notices;
    }

    @Override
    public void look(Scene scene) {
        if (!scene.isMorning()) {
            return;
        }
        LocalDate today = scene.team().dayOf(scene.now());
        Days week = new Days(today, today.plusDays(6));
        List<Shift> shifts = scene.shifts().stream()
                .filter(shift -> week.contains(shift.date()))
                .toList();
        TeamOptions options = scene.team().options();
        if (today.getDayOfWeek() == options.digestDay() && !shifts.isEmpty()) {
            notices.digest(scene.team(), week, shifts);
        }
        if (options.gapWarnings()) {
            scene.lineup().linesInUse().forEach(line -> warn(scene, line, week, shifts));
        }
    }

    private void warn(Scene scene, Lineup.Line line, Days week, List<Shift> shifts) {
        Rota rota = line.rota();
        LocalDate last = requireNonNull(line.lastPlanned());
        List<LocalDate> empty = week.stream()
                .filter(day -> rota.workingDays().contains(day.getDayOfWeek())
                        && line.handovers().on(day).isPresent())
                .filter(day -> shifts.stream()
                        .noneMatch(shift ->
                                rota.equals(shift.rota()) && shift.date().equals(day)))
                .toList();
        List<LocalDate> gaps = empty.stream()
                .filter(day ->
                        !day.isAfter(last) && scene.once("gap " + rota.id().value() + " " + day))
                .toList();
        if (!gaps.isEmpty()) {
            tellAdmins(scene, new Notice.Gaps(rota, gaps));
        }
        boolean over = empty.contains(week.first()) && week.first().isAfter(last);
        // A rota that ended weeks ago was meant to.
        if (empty.stream().anyMatch(last::isBefore)
                && last.plusWeeks(2).isAfter(week.first())
                && scene.once("end " + rota.id().value() + " " + last + " " + over)) {
            tellAdmins(scene, new Notice.RunningOut(rota, last, over));
        }
    }

    private void tellAdmins(Scene scene, Notice notice) {
        scene.admins().forEach(admin -> notices.tell(scene.team(), admin, notice));
    }
}
