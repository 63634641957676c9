/** Reads a roster from a spreadsheet: dates its tables, reads their marks and names, and asks about what is left open. */
@NullMarked
package dev.dutybot.importer.sheets;

import org.jspecify.annotations.NullMarked;
