/** Joining a team, and running its people and roles. */
@NullMarked
package dev.dutybot.telegram.team;

import org.jspecify.annotations.NullMarked;
