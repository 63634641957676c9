/** The bot of an installation with several teams: creating one, and switching between them. */
@NullMarked
package dev.dutybot.telegram.hosting;

import org.jspecify.annotations.NullMarked;
