/** Telegram's signatures, and the ways from a chat to the calendar. */
@NullMarked
package dev.dutybot.telegram.signin;

import org.jspecify.annotations.NullMarked;
