/** Proposes readings of a sheet, and weighs them. All guessing about structure is here. */
@NullMarked
package dev.dutybot.importer.sheets.layout;

import org.jspecify.annotations.NullMarked;
