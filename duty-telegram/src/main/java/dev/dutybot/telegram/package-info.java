/** The Telegram bot. {@link dev.dutybot.telegram.Bot} runs the features that it is given. */
@NullMarked
package dev.dutybot.telegram;

import org.jspecify.annotations.NullMarked;
