/** Turns workbooks and text into sheets of cells, within the limits. It knows nothing of rosters. */
@NullMarked
package dev.dutybot.importer.table;

import org.jspecify.annotations.NullMarked;
