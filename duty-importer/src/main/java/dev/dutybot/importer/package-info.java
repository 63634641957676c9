/** The library's whole API: one call that reads a schedule file, and the error that it raises. */
@NullMarked
package dev.dutybot.importer;

import org.jspecify.annotations.NullMarked;
