/** Finds the cells that name days, and gives each its date. */
@NullMarked
package dev.dutybot.importer.sheets.days;

import org.jspecify.annotations.NullMarked;
