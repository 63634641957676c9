/** The command line: one class for each command, listed in {@link Commands}. */
@NullMarked
package dev.dutybot.app.cli;

import org.jspecify.annotations.NullMarked;
