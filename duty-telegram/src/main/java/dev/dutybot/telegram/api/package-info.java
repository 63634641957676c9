/** Calls to the Bot API, and what its errors mean. */
@NullMarked
package dev.dutybot.telegram.api;

import org.jspecify.annotations.NullMarked;
