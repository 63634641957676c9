/** The roster in people's own calendars. */
@NullMarked
package dev.dutybot.telegram.feeds;

import org.jspecify.annotations.NullMarked;
