/** What every feature of the bot is made of: incoming turns, their routes, and outgoing messages. */
@NullMarked
package dev.dutybot.telegram.chat;

import org.jspecify.annotations.NullMarked;
