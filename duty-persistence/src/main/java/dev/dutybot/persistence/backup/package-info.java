/** The whole database as one file, and back. */
@NullMarked
package dev.dutybot.persistence.backup;

import org.jspecify.annotations.NullMarked;
