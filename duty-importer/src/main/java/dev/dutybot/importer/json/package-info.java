/** The reader of duty-schedule JSON. */
@NullMarked
package dev.dutybot.importer.json;

import org.jspecify.annotations.NullMarked;
