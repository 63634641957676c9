/** Telling other systems of handovers and roster changes. */
@NullMarked
package dev.dutybot.core.outgoing;

import org.jspecify.annotations.NullMarked;
