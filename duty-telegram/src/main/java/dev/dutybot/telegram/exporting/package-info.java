/** Sending the roster as a file. */
@NullMarked
package dev.dutybot.telegram.exporting;

import org.jspecify.annotations.NullMarked;
