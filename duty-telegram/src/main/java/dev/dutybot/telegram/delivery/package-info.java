/** Moving updates from Telegram through the inbox, and letters from the outbox to Telegram. */
@NullMarked
package dev.dutybot.telegram.delivery;

import org.jspecify.annotations.NullMarked;
