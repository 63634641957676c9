/** The people of a sheet or a calendar: the owner's answers about names, and the names that do not look right. */
@NullMarked
package dev.dutybot.importer.names;

import org.jspecify.annotations.NullMarked;
