package dev.dutybot.core.schedule;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong or doubtful in a file.
 *
 * @param code a fixed snake_case word for programs, such as {@code unknown_mark}
 * @param message a sentence for people, in the language of the {@link ReadOptions}
 * @param at a JSON path, or a sheet and cell; null when it concerns the whole file
 * @param line the line in a text file, from 1; 0 when there is none
 * @param column the column in that line, from 1; 0 when there is none
 */
public record Problem(String code, String message, @Nullable String at, int line, int column) implements Serializable {}
