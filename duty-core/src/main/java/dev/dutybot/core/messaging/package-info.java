/** The durable state of conversations: what came in, what must go out, and what is awaited. */
@NullMarked
package dev.dutybot.core.messaging;

import org.jspecify.annotations.NullMarked;
