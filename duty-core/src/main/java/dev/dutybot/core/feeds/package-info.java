/** Links through which calendar programs subscribe to the roster. */
@NullMarked
package dev.dutybot.core.feeds;

import org.jspecify.annotations.NullMarked;
