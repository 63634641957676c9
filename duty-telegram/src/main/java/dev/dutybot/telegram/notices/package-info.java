/** Reminders, handovers and warnings: their words and their buttons. */
@NullMarked
package dev.dutybot.telegram.notices;

import org.jspecify.annotations.NullMarked;
