/** Reads a spreadsheet: cuts it into tables, proposes a reading, applies it and audits the result. */
@NullMarked
package dev.dutybot.importer.sheets;

import org.jspecify.annotations.NullMarked;
