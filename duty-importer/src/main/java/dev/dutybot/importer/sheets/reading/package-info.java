/** A reading as data: a sheet's tables, and the role of each row and column. It is what the owner corrects. */
@NullMarked
package dev.dutybot.importer.sheets.reading;

import org.jspecify.annotations.NullMarked;
