package dev.dutybot.importer.sheets.words;

import dev.dutybot.core.schedule.Hours;
import dev.dutybot.core.schedule.Meaning;
import org.jspecify.annotations.Nullable;

/** One thing that a cell says of a person's day. */
public record Activity(Meaning meaning, @Nullable Hours hours) {}
