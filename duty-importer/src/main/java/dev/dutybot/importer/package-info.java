/** The library's entry points: reading and writing schedule files, and reading holiday calendars. */
@NullMarked
package dev.dutybot.importer;

import org.jspecify.annotations.NullMarked;
