/** Reads iCalendar files as calendar programs really write them. */
@NullMarked
package dev.dutybot.importer.ics;

import org.jspecify.annotations.NullMarked;
