package dev.dutybot.core.exporting;

import dev.dutybot.core.roster.Handover;
import dev.dutybot.core.schedule.FileFormat;
import dev.dutybot.core.schedule.WrittenFile;
import org.jspecify.annotations.Nullable;

/**
 * A range of the roster as a file.
 *
 * @param handover the one to import it with; null when the file needs none
 * @param covers how many shifts are in it under the name of the person who stands in
 */
public record Export(
        String fileName,
        FileFormat format,
        WrittenFile file,
        @Nullable Handover handover,
        long covers) {}
