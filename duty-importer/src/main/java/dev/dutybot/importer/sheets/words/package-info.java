/** Reads one cell's text as a day, a month, a heading, hours or names. Nothing here looks at the cells around it. */
@NullMarked
package dev.dutybot.importer.sheets.words;

import org.jspecify.annotations.NullMarked;
