/** The log: one line an event on standard error, with secrets masked. */
@NullMarked
package dev.dutybot.app.logging;

import org.jspecify.annotations.NullMarked;
