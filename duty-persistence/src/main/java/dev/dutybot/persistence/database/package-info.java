/** Reaching PostgreSQL: an operator's server or the embedded one, pooled and migrated. */
@NullMarked
package dev.dutybot.persistence.database;

import org.jspecify.annotations.NullMarked;
