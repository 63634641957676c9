package dev.dutybot.importer.reading;

import dev.dutybot.core.schedule.Question;
import dev.dutybot.core.schedule.SheetPicture;
import java.util.List;
import java.util.Optional;

/** What a reader can show of its work, as {@link dev.dutybot.core.schedule.Inspection} describes it. Most formats have little. */
public interface Workings {
    Workings NONE = new Workings() {};

    default Optional<String> reading() {
        return Optional.empty();
    }

    default Optional<String> shape() {
        return Optional.empty();
    }

    default Optional<String> cellOf(int entry) {
        return Optional.empty();
    }

    default List<Question> otherReadings() {
        return List.of();
    }

    default List<SheetPicture> sheets(int mostCells) {
        return List.of();
    }
}
