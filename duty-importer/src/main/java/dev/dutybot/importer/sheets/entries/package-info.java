/** Applies a reading to the cells. It guesses nothing: what the reading leaves open is asked. */
@NullMarked
package dev.dutybot.importer.sheets.entries;

import org.jspecify.annotations.NullMarked;
