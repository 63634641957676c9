/** The ways into a team: asking, an invite, and the first owner's link. */
@NullMarked
package dev.dutybot.core.joining;

import org.jspecify.annotations.NullMarked;
