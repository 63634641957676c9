/** Requests that Duty makes to other servers. */
@NullMarked
package dev.dutybot.web.outgoing;

import org.jspecify.annotations.NullMarked;
