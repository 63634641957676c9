/** Core's storage ports on PostgreSQL, behind {@link dev.dutybot.persistence.Storage}. */
@NullMarked
package dev.dutybot.persistence;

import org.jspecify.annotations.NullMarked;
