/** The running product: the web server and the bot on one installation. */
@NullMarked
package dev.dutybot.app.serving;

import org.jspecify.annotations.NullMarked;
