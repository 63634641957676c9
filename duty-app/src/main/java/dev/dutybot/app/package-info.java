/** The program's entry point. */
@NullMarked
package dev.dutybot.app;

import org.jspecify.annotations.NullMarked;
