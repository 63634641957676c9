/** What happens as time passes and the roster changes: reminders, handovers and warnings. */
@NullMarked
package dev.dutybot.core.watch;

import org.jspecify.annotations.NullMarked;
