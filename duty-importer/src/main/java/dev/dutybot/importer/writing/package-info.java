/** The writers of schedule files. */
@NullMarked
package dev.dutybot.importer.writing;

import org.jspecify.annotations.NullMarked;
