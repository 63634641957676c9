/** What a schedule file says, before it meets a team's roster. */
@NullMarked
package dev.dutybot.core.schedule;

import org.jspecify.annotations.NullMarked;
