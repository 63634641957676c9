package dev.dutybot.importer.reading;

import org.jspecify.annotations.Nullable;

/** Where in a file something is, in the terms of {@link dev.dutybot.core.schedule.Problem}. */
public record Place(@Nullable String at, int line, int column) {
    /** The file as a whole. */
    public static final Place FILE = new Place(null, 0, 0);

    /** The place that many characters further along the line. */
    public Place right(int characters) {
        return new Place(at, line, column + characters);
    }
}
