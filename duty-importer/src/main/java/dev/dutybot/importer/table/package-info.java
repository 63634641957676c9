/** Turns CSV text and XLSX workbooks into sheets of text cells, within the limits. It knows nothing of rosters. */
@NullMarked
package dev.dutybot.importer.table;

import org.jspecify.annotations.NullMarked;
