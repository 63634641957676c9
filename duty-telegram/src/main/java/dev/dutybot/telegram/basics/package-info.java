/** Finding one's way around the bot, and one's own account. */
@NullMarked
package dev.dutybot.telegram.basics;

import org.jspecify.annotations.NullMarked;
