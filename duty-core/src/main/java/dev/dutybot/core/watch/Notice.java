package dev.dutybot.core.watch;

import dev.dutybot.core.roster.Person;
import dev.dutybot.core.roster.Rota;
import dev.dutybot.core.roster.Stretch;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that a person is told without having asked. */
public sealed interface Notice {

    record Reminder(Stretch stretch) implements Notice {}

    record Begun(Stretch stretch) implements Notice {}

    record Ended(Stretch stretch, List<Stretch> next) implements Notice {}

    record Note(Person author, String text) implements Notice {}

    /** To a note's author, when those on duty have no account. */
    record NoteUndelivered(List<Person> to) implements Notice {}

    /** To admins. The stretches share a rota and a start. */
    record Unconfirmed(List<Stretch> stretches) implements Notice {}

    record Changed(List<Change> changes) implements Notice {}

    /** Without a before it is new; without an after it is gone. The rota is null when it has been deleted. */
    record Change(@Nullable Rota rota, WatchLog.@Nullable Slot before, WatchLog.@Nullable Slot after) {}

    /** To admins. */
    record Gaps(Rota rota, List<LocalDate> days) implements Notice {}

    /** To admins. */
    record RunningOut(Rota rota, LocalDate lastDay, boolean over) implements Notice {}

    /** To admins. */
    record Suspended() implements Notice {}

    /** To admins. */
    record Resumed() implements Notice {}
}
