/** Calendar feeds and holidays over HTTP. */
@NullMarked
package dev.dutybot.web.feeds;

import org.jspecify.annotations.NullMarked;
