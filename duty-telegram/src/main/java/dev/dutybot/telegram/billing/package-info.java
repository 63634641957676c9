/** The paid plan in Telegram Stars. */
@NullMarked
package dev.dutybot.telegram.billing;

import org.jspecify.annotations.NullMarked;
